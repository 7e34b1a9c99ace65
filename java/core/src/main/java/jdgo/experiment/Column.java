package jdgo.experiment;

import java.util.Locale;

/**
 * The columns of a run, in the order of a new file. They are a stored format: a later release may
 * add one, but must then read the files that lack it.
 */
enum Column {
  ALGORITHM(Type.TEXT),
  PROBLEM(Type.TEXT),
  N(Type.COUNT),
  SOLVED(Type.FLAG),
  EVALUATIONS(Type.COUNT),
  F_MIN(Type.OPTIONAL_NUMBER),
  SECONDS(Type.NUMBER),
  ITERATIONS(Type.OPTIONAL_COUNT),
  FIRST_HIT(Type.OPTIONAL_COUNT),
  STOP(Type.TEXT),
  NOTE(Type.OPTIONAL_TEXT),
  CLASS(Type.TEXT),
  TARGET(Type.NUMBER),
  TOL(Type.NUMBER),
  MAXEVALS(Type.NUMBER),
  MAXTIME(Type.OPTIONAL_NUMBER),
  OPTIONS(Type.OPTIONAL_TEXT),
  /** Last and of fixed length, so that a truncated row is always detected. */
  BOUNDS(Type.DIGEST);

  /** What a cell holds. An optional number that is missing is NaN. */
  enum Type {
    TEXT,
    OPTIONAL_TEXT,
    DIGEST,
    FLAG,
    COUNT,
    OPTIONAL_COUNT,
    NUMBER,
    OPTIONAL_NUMBER
  }

  private final Type type;

  Column(Type type) {
    this.type = type;
  }

  Type type() {
    return type;
  }

  /** The name in the header, in JSON and in a host. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether its values are text, and not numbers. */
  boolean isText() {
    return type == Type.TEXT || type == Type.OPTIONAL_TEXT || type == Type.DIGEST;
  }
}
