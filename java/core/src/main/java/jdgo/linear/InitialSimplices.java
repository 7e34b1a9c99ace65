package jdgo.linear;

import java.util.function.Supplier;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.partition.CubeTriangulation;
import jdgo.partition.Triangulation;
import jdgo.text.Formatting;

/** Makes the initial triangulation of a run, or refuses the run if that has too many simplices. */
public final class InitialSimplices {
  /** The memory that an initial simplex takes in its table and in its group's heap. */
  private static final double BYTES_PER_SIMPLEX = 32;

  /** An initial sample of at most this many points is accepted under any budget. */
  private static final double SMALL_START = 1024;

  /** Which points of the initial simplices are sampled before the first iteration. */
  public enum StartUp {
    CENTRES,
    VERTICES;

    double points(double vertices, double simplices) {
      return this == CENTRES ? simplices : vertices;
    }
  }

  private InitialSimplices() {}

  /** The n! simplices of the box. */
  public static Supplier<Triangulation> ofBox(RunContext run, StartUp startUp) {
    int n = run.space().dimension();
    double simplices = CubeTriangulation.simplices(n);
    String need = "A box of " + n + " free variables is covered by " + n + "! simplices";
    if (n > CubeTriangulation.MAX_DIMENSION) {
      throw new DgoException("memory", need + ", which no run can hold. " + cure(run));
    }
    if (!run.arena().holds(simplices * BYTES_PER_SIMPLEX)) {
      throw new DgoException(
          "memory",
          need
              + ", which take "
              + Formatting.bytes(simplices * BYTES_PER_SIMPLEX)
              + " where "
              + Formatting.bytes((double) run.arena().room())
              + " are free. "
              + cure(run));
    }
    checkBudget(run, startUp.points(Math.scalb(1.0, n), simplices));
    Triangulation triangulation = new CubeTriangulation(run.space());
    return () -> triangulation;
  }

  private static String cure(RunContext run) {
    return run.spec().isConstrained()
        ? "Use DIRECT_GLce, which starts with one box."
        : "Use BIRECT or DIRECT_GL, which start with one box.";
  }

  /**
   * Refuses a run whose budget covers less than half of a large initial sample: it would see only
   * part of the region.
   */
  static void checkBudget(RunContext run, double points) {
    double budget = run.options().get(Option.MAXEVALS);
    if (points > Math.max(SMALL_START, 2 * budget) && !run.options().get(Option.FINISHITERATION)) {
      throw new DgoException(
          "option",
          "OPTS.maxevals is "
              + Formatting.number(budget)
              + ", but the first simplices alone need "
              + Formatting.count((long) points, "evaluation")
              + ", so the search would never begin. Raise maxevals, or change the algorithm. "
              + cure(run));
    }
  }
}
