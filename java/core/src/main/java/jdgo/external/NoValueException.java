package jdgo.external;

/** One run of a command gave no value. The message is a clause, such as "its output is empty". */
final class NoValueException extends Exception {
  private static final long serialVersionUID = 1L;

  NoValueException(String cause) {
    super(cause, null, false, false);
  }
}
