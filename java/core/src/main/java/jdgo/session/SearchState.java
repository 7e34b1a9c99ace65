package jdgo.session;

/** What a search wants of its caller. */
public enum SearchState {
  /** Nothing: it is working. */
  BUSY,
  /** Answers to points. */
  POINTS,
  /** To know whether to go on after an iteration. */
  ITERATION,
  /** Nothing more: it has ended. */
  DONE
}
