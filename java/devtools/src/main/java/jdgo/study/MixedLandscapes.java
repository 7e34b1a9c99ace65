package jdgo.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.MixedVariables;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/** Mixed problems on which DIRECT_auto's discrete search was tuned, beside the library's suite. */
final class MixedLandscapes {
  private MixedLandscapes() {}

  static List<MixedCase> all(SplitMix64 random) {
    return Arrays.asList(
        bbob(10, 6, 2, random),
        bbob(8, 5, 3, random),
        bbob(17, 6, 2, random),
        bbob(21, 4, 2, random),
        bbob(3, 8, 0, random),
        branches(random),
        knapsack(random),
        column(random));
  }

  /** A BBOB function with some variables on a grid of 16 values, less its continuous minimum. */
  private static MixedCase bbob(int function, int discrete, int real, SplitMix64 random) {
    Instance instance =
        Library.named("BBOB_f" + function + "/i" + (1 + (int) (100 * random.uniform())))
            .at(discrete + real);
    MixedVariables variables =
        new MixedVariables()
            .listed(discrete, MixedVariables.multiples(0.625, -8, 7))
            .real(real, -5, 5);
    return MixedCase.of(
        "grid-f" + function,
        variables,
        0,
        0,
        (x, g, h) -> instance.problem().objective().value(x) - instance.fMin());
  }

  /** Each choice of three categories moves the minimum of the other variables, and has a price. */
  private static MixedCase branches(SplitMix64 random) {
    double[][] choices = new double[15][];
    Arrays.setAll(choices, k -> random.point(new double[6]));
    return MixedCase.of(
        "branches",
        new MixedVariables().category(3, 5).integer(3, 0, 30).real(2, 0, 30),
        0,
        0,
        (x, g, h) -> {
          double sum = 0;
          double[] gap = Arrays.copyOfRange(x, 3, 8);
          for (int c = 0; c < 3; c++) {
            double[] choice = choices[5 * c + (int) x[c] - 1];
            sum += choice[5];
            Arrays.setAll(gap, j -> gap[j] - 10 * choice[j]);
          }
          return sum + StrictMath.log1p(Vectors.dot(gap, gap) / 5);
        });
  }

  private static MixedCase knapsack(SplitMix64 random) {
    double[] weights = random.point(new double[12]);
    double[] gains = random.point(new double[12]);
    return MixedCase.of(
        "knapsack",
        new MixedVariables().integer(12, 0, 6),
        1,
        0,
        (x, g, h) -> {
          g[0] = Vectors.dot(weights, x) - 10;
          return -IntStream.range(0, 12)
              .mapToDouble(j -> (gains[j] + weights[j]) * Math.sqrt(x[j]))
              .sum();
        });
  }

  /** Three tubes in compression, each with a material, a wall gauge and a diameter. */
  private static MixedCase column(SplitMix64 random) {
    double[][] materials = {{210, 350, 7.8}, {70, 240, 6}, {110, 800, 20}, {45, 150, 5}};
    double[] loads = random.point(new double[3]);
    return MixedCase.of(
        "columns",
        new MixedVariables()
            .category(3, 4)
            .listed(3, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6)
            .real(3, 10, 150),
        7,
        0,
        (x, g, h) -> {
          double cost = 0;
          g[6] = -1;
          for (int i = 0; i < 3; i++) {
            double[] material = materials[(int) x[i] - 1];
            double load = 2e4 + 1e5 * loads[i];
            double area = Math.PI * x[3 + i] * x[6 + i];
            g[i] = load / (area * material[1]) - 1;
            g[3 + i] =
                load
                        * 4e6
                        / (Math.PI * Math.PI * material[0] * 1e3 * area * x[6 + i] * x[6 + i] / 8)
                    - 1;
            g[6] += load * 2 / (material[0] * area) / 12;
            cost += material[2] * area * (1 + x[6 + i] / 100);
          }
          return cost;
        });
  }
}
