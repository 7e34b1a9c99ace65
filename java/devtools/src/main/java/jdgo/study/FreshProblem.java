package jdgo.study;

import java.util.ArrayList;
import java.util.List;
import jdgo.library.Instance;
import jdgo.library.Suites;
import jdgo.model.Problem;

/** One problem of the study, with its set and the value that solves it. */
public final class FreshProblem {
  public final String set;
  public final Problem problem;
  public final double target;

  private FreshProblem(String set, Problem problem, double target) {
    this.set = set;
    this.problem = problem;
    this.target = target;
  }

  /** The shifted and the rotated variants of a seed, and its landscapes. */
  public static List<FreshProblem> all(long seed) {
    List<FreshProblem> all = new ArrayList<>();
    for (String set : new String[] {"shifted", "rotated"}) {
      for (Instance instance : Suites.named("box-" + set, seed)) {
        all.add(new FreshProblem(set, instance.problem(), instance.target()));
      }
    }
    for (Problem problem : Landscapes.of(seed)) {
      all.add(new FreshProblem("landscapes", problem, 0));
    }
    return all;
  }
}
