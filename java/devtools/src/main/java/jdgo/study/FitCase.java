package jdgo.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.library.Instance;
import jdgo.library.NistProblem;
import jdgo.model.Problem;

/** A fit of the study, with the sum of squares that counts as solving it. */
public final class FitCase {
  public final Problem problem;
  public final double target;

  /** The variables on a log scale, from 0. */
  public final int[] logarithmic;

  /** The certified standard errors, or none. */
  final double[] stderr;

  FitCase(Problem problem, double target, boolean onLogScales, double... stderr) {
    this.problem = problem;
    this.target = target;
    this.stderr = stderr;
    double[] lower = problem.bounds().lower();
    double[] upper = problem.bounds().upper();
    this.logarithmic =
        IntStream.range(0, lower.length)
            .filter(j -> onLogScales && lower[j] * upper[j] > 0)
            .toArray();
  }

  /** The fits of a set: nist, nist-log, more-wild, networks or rounded-networks. */
  public static List<FitCase> of(String set) {
    List<FitCase> cases = new ArrayList<>();
    if (set.startsWith("nist")) {
      for (NistProblem nist : NistProblem.all()) {
        Instance instance = nist.at(nist.defaultDimension());
        cases.add(
            new FitCase(
                instance.problem(),
                Math.max(instance.target(), 1.0001 * instance.fMin()),
                set.equals("nist-log"),
                nist.stderr()));
      }
    } else if (set.endsWith("networks")) {
      for (int seed = 1; seed <= 20; seed++) {
        cases.add(ReactionNetwork.fit(seed, set.startsWith("rounded")));
      }
    } else {
      cases.addAll(MoreWild.all());
    }
    return cases;
  }

  /** The residuals at a point, for a peer. */
  public double[] residuals(double[] x) {
    double[] out = new double[problem.objectiveLength()];
    problem.vectorFunction().get().evaluate(x, out);
    return out;
  }
}
