package jdgo.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.library.MixedVariables;
import jdgo.library.Suites;
import jdgo.model.Model;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.numeric.SplitMix64;
import jdgo.space.Space;
import jdgo.store.DoubleList;

/** A mixed problem of the study, with the views of it that the peers in Python need. */
public final class MixedCase {
  public final Problem problem;
  public final Options options;
  private final Space space;

  MixedCase(Problem problem, Options options) {
    this.problem = problem;
    this.options = options;
    this.space = new Space(problem.bounds(), options);
  }

  static MixedCase of(
      String name, MixedVariables variables, int inequalities, int equalities, Model model) {
    return new MixedCase(
        Problem.ofModel(model, inequalities, equalities, variables.bounds()).named(name),
        variables.options());
  }

  /** The set "mixed", which is the library's suite, or "tuning" or "fresh" for a seed. */
  public static List<MixedCase> set(String name, long seed) {
    if (name.equals("mixed")) {
      List<MixedCase> cases = new ArrayList<>();
      Suites.named(name).forEach(one -> cases.add(new MixedCase(one.problem(), one.options())));
      return cases;
    }
    SplitMix64 random = new SplitMix64(seed);
    return name.equals("tuning") ? MixedLandscapes.all(random) : MixedDesigns.all(random);
  }

  /** For each variable {kind, least, greatest}. The kinds are 0 real, 1 level and 2 category. */
  public double[][] variables() {
    return IntStream.range(0, space.dimension())
        .mapToObj(space::axis)
        .map(
            axis ->
                new double[] {
                  axis.isCategory() ? 2 : axis.isDiscrete() ? 1 : 0,
                  axis.firstLevel(),
                  axis.lastLevel()
                })
        .toArray(double[][]::new);
  }

  /**
   * The value and then the constraints at a point of levels, with an equality as two inequalities.
   */
  public double[] outputs(double[] levels) {
    double[] x = new double[levels.length];
    Arrays.setAll(x, j -> space.axis(j).value(levels[j]));
    double[] g = new double[problem.inequalities()];
    double[] h = new double[problem.equalities()];
    problem.constraints().ifPresent(constraints -> constraints.evaluate(x, g, h));
    DoubleList outputs = new DoubleList();
    outputs.add(problem.objective().value(x));
    outputs.addAll(g);
    Arrays.stream(h).forEach(one -> outputs.addAll(one, -one));
    return outputs.toArray(0);
  }

  /** The same problem with the choices of each category listed in a random order. */
  MixedCase reordered(SplitMix64 random) {
    double[][] orders = new double[space.dimension()][];
    for (int j = 0; j < orders.length; j++) {
      if (space.axis(j).isCategory()) {
        double[] keys = random.point(new double[(int) space.axis(j).upper()]);
        orders[j] =
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> keys[k]))
                .mapToDouble(k -> k + 1)
                .toArray();
      }
    }
    Model model =
        (listed, g, h) -> {
          double[] x = new double[listed.length];
          Arrays.setAll(x, j -> orders[j] == null ? listed[j] : orders[j][(int) listed[j] - 1]);
          problem.constraints().ifPresent(constraints -> constraints.evaluate(x, g, h));
          return problem.objective().value(x);
        };
    return new MixedCase(
        Problem.ofModel(model, problem.inequalities(), problem.equalities(), problem.bounds())
            .named(problem.name()),
        options);
  }
}
