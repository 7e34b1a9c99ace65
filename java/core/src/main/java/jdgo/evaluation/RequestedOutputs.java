package jdgo.evaluation;

/** Which of the user's functions a backend must call at a point. */
public enum RequestedOutputs {
  OBJECTIVE,
  CONSTRAINTS,
  BOTH;

  /** The request for these functions, at least one of which is wanted. */
  public static RequestedOutputs of(boolean objective, boolean constraints) {
    return !constraints ? OBJECTIVE : objective ? BOTH : CONSTRAINTS;
  }

  /** Whether this output is wanted. */
  public boolean wants(OutputKind output) {
    return this != (output == OutputKind.F ? CONSTRAINTS : OBJECTIVE);
  }
}
