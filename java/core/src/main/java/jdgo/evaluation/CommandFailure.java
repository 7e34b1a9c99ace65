package jdgo.evaluation;

import jdgo.model.DgoException;

/**
 * A command ran and gave no value. The point counts as failed whatever {@code onerror} says, the
 * run goes on, and a resumed run does not try the point again.
 */
public final class CommandFailure extends DgoException {
  private static final long serialVersionUID = 1L;

  /** A journal stores only the message, so its first words identify this kind of failure. */
  private static final String OPENING = "The command failed: ";

  /** A failure with this cause, which continues a sentence. */
  public CommandFailure(String cause) {
    super("command", OPENING + cause);
  }

  /** Whether a point's error is the message of such a failure. */
  public static boolean isToldBy(String error) {
    return error.startsWith(OPENING);
  }
}
