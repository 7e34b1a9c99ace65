package jdgo.evaluation;

/** What a source is asked about a point. */
public enum RequestedOutputs {
  OBJECTIVE,
  CONSTRAINTS,
  BOTH;

  /** The request for these parts, at least one of which is wanted. */
  public static RequestedOutputs of(boolean objective, boolean constraints) {
    return !constraints ? OBJECTIVE : objective ? BOTH : CONSTRAINTS;
  }

  /** Whether the objective is wanted. */
  public boolean wantsObjective() {
    return this != CONSTRAINTS;
  }

  /** Whether the constraints are wanted. */
  public boolean wantsConstraints() {
    return this != OBJECTIVE;
  }
}
