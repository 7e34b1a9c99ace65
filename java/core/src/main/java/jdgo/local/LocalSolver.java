package jdgo.local;

/** A method of local search. It starts at the problem's best point, and leaves its result there. */
@FunctionalInterface
interface LocalSolver {
  /** Descends with a first step of about {@code radius}. Only the SQP reads {@code central}. */
  void minimize(LocalProblem problem, double radius, boolean central);

  /** The solver for a value of the option {@code localsearch}. */
  static LocalSolver named(String name) {
    switch (name) {
      case "sqp":
        return Sqp::minimize;
      case "neldermead":
        return (problem, radius, central) -> NelderMead.minimize(problem, radius);
      case "bobyqa":
        return Bobyqa::minimize;
      case "gaussnewton":
        return GaussNewton::minimize;
      default:
        throw new IllegalArgumentException("No local solver is called " + name);
    }
  }
}
