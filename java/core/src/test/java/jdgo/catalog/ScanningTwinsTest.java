package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import jdgo.driver.Driver;
import jdgo.evaluation.RunContext;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.search.Strategy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The indices must sample the very points that plain scans do, on problems made to tie. */
class ScanningTwinsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 40);
  private static final int BUDGET = Integer.getInteger("budget", 700);

  @ParameterizedTest
  @EnumSource(HullTwin.Rule.class)
  void hullsDecideAsScans(HullTwin.Rule rule) {
    String[] names = {"DIRECT_L1", "DIRECT_Barrier", "subDIRECT_Barrier", "DIRECT_NAS"};
    compare(Catalog.named(names[rule.ordinal()]), run -> new HullTwin(run, rule));
  }

  @ParameterizedTest
  @EnumSource(FrontsTwin.Rule.class)
  void frontsDecideAsScans(FrontsTwin.Rule rule) {
    String[] names = {"DIRECT_GLc", "DIRECT_GLce", "DIRECT_GLh"};
    compare(Catalog.named(names[rule.ordinal()]), run -> new FrontsTwin(run, rule));
  }

  private static void compare(Algorithm algorithm, Function<RunContext, Strategy> recipe) {
    Algorithm twin = Algorithm.named("twin").scope(algorithm.scope()).build(recipe);
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial expected = new Trial(twin, seed);
      Trial actual = new Trial(algorithm, seed);
      String where = algorithm + ", seed " + seed;
      for (int k = 0; k < Math.min(expected.points.size(), actual.points.size()); k++) {
        assertArrayEquals(expected.points.get(k), actual.points.get(k), where + ", point " + k);
      }
      assertEquals(expected.points.size(), actual.points.size(), where);
      assertEquals(expected.result.iterations(), actual.result.iterations(), where);
      assertEquals(expected.result.stop(), actual.result.stop(), where);
    }
  }

  /** A run on the problem and with the options that a seed stands for. */
  private static final class Trial {
    final List<double[]> points = new ArrayList<>();
    final Result result;
    private final SplittableRandom random;

    Trial(Algorithm algorithm, int seed) {
      random = new SplittableRandom(seed);
      int n = 1 + random.nextInt(4);
      double[] lower = new double[n];
      double[] upper = new double[n];
      boolean symmetric = random.nextBoolean();
      for (int j = 0; j < n; j++) {
        lower[j] = symmetric ? -3 : random.nextDouble(-6, -1);
        upper[j] = symmetric ? 3 : random.nextDouble(1, 6);
      }
      Options options = options();
      int variables = random.nextInt(10);
      if (variables == 0) {
        options = options.integers(0);
      } else if (variables == 1) {
        options = options.with(Option.INTEGERS, true);
      } else if (variables == 2) {
        lower[0] = 0.01;
        options = options.logScale(0);
      } else if (variables == 3) {
        lower[0] = 1;
        upper[0] = 400;
        options = options.logScale(0).integers(0);
      } else if (variables == 4 && n > 1) {
        lower[0] = 0.5;
        upper[0] = 0.5;
      }
      Objective constraint = constraint(bowl(n, symmetric));
      Problem problem =
          Problem.of(objective(bowl(n, symmetric)), Bounds.of(lower, upper))
              .withConstraints(
                  1,
                  0,
                  (x, g, h) -> {
                    points.add(x.clone());
                    g[0] = constraint.value(x);
                  });
      result = Driver.minimize(algorithm, problem, options);
    }

    private Options options() {
      int step = 1 + random.nextInt(8);
      return Options.defaults()
          .maxEvals(BUDGET)
          .maxIts(BUDGET / 4)
          .with(Option.EPT, oneOf(0, 0, 1e-8, 0.05))
          .with(Option.EP, oneOf(1e-4, 1e-4, 0, 0.1))
          .with(Option.PERT, oneOf(1e-6, 1e-6, 0, 1e-14, 3))
          .with(Option.PENALTY, oneOf(1000, 1, 0))
          .with(Option.SUB, new double[] {step, step + random.nextInt(9), 20});
    }

    private double oneOf(double... choices) {
      return choices[random.nextInt(choices.length)];
    }

    private Objective bowl(int n, boolean symmetric) {
      double common = oneOf(0, 1, 2);
      double[] centre = random.doubles(n, -2.5, 2.5).map(c -> symmetric ? common : c).toArray();
      return x -> {
        double sum = 0;
        for (int j = 0; j < n; j++) {
          sum += (x[j] - centre[j]) * (x[j] - centre[j]);
        }
        return sum;
      };
    }

    private Objective objective(Objective bowl) {
      double scale = oneOf(1, 1, 1, 1, 1e-13, 1e-20, 1e-300, 1e300, 1e17);
      double offset = oneOf(0, 0, -4, 1, 1e9);
      Objective[] shapes = {
        bowl,
        x -> bowl.value(x) + 3 * StrictMath.sin(5 * x[0]),
        x -> Math.floor(bowl.value(x)),
        x -> 0,
        x -> x[x.length - 1],
        x -> StrictMath.sin(7 * x[0]) > -0.1 ? Double.NaN : bowl.value(x),
        x -> 1.7e308 * StrictMath.cos(bowl.value(x)) / Math.max(1, scale)
      };
      Objective shape = shapes[random.nextInt(shapes.length)];
      return x -> scale * shape.value(x) + offset;
    }

    private Objective constraint(Objective bowl) {
      double level = oneOf(1, 4, 9);
      double scale = oneOf(1, 1, 1, 1e-4, 1e-300, 1e300);
      Objective[] shapes = {
        x -> 0,
        x -> bowl.value(x) - level,
        x -> level - bowl.value(x),
        x -> bowl.value(x) > level ? 1 : 0,
        x -> Math.abs(bowl.value(x) - level) - 0.3,
        x -> 0.7 - x[0],
        x -> x[0] < 0.2 ? Double.NaN : bowl.value(x) - level,
        x -> StrictMath.cos(3 * bowl.value(x)),
        x -> 1 + bowl.value(x)
      };
      Objective shape = shapes[random.nextInt(shapes.length)];
      return x -> scale * shape.value(x);
    }
  }
}
