package jdgo.external;

/** Why one run of a command gave no value, in words that continue a sentence. */
final class NoValueException extends Exception {
  private static final long serialVersionUID = 1L;

  NoValueException(String cause) {
    super(cause, null, false, false);
  }
}
