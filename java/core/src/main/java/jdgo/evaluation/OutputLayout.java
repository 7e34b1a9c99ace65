package jdgo.evaluation;

import jdgo.model.DgoException;
import jdgo.text.Formatting;

/**
 * The length of each {@link OutputKind} of a problem. A host's functions do not declare their
 * lengths, so the first answer fixes them.
 */
public final class OutputLayout {
  /** The most numbers that one output may have. */
  public static final int MAX_LENGTH = 1_000_000;

  /** With more objectives, nearly every point is on the front, and hypervolumes get expensive. */
  private static final int MAX_OBJECTIVES = 4;

  private static final int UNKNOWN = -1;

  private boolean ofObjectives;

  /** What fixed the lengths, for messages. */
  private String origin = "earlier";

  private final int[] lengths = {UNKNOWN, UNKNOWN, UNKNOWN};

  /** The length of an output; 0 while it is unknown. */
  public int length(OutputKind output) {
    return Math.max(0, lengths[output.index]);
  }

  /** The length of g. */
  public int inequalities() {
    return length(OutputKind.G);
  }

  /** The length of h. */
  public int equalities() {
    return length(OutputKind.H);
  }

  /** Whether the lengths of g and h have been fixed. */
  public boolean isKnown() {
    return lengths[OutputKind.G.index] != UNKNOWN;
  }

  /** Whether this length agrees with what is known. */
  public boolean admits(OutputKind output, int length) {
    return lengths[output.index] == length || lengths[output.index] == UNKNOWN;
  }

  /** Whether these numbers agree with what is known. One NaN or Inf may stand for any f. */
  public boolean admits(OutputKind output, double[] numbers) {
    return admits(output, numbers.length)
        || (output == OutputKind.F && numbers.length == 1 && !Double.isFinite(numbers[0]));
  }

  /** Fixes a length, or refuses it if it was fixed otherwise. */
  public void fix(OutputKind output, int length) {
    if (length == lengths[output.index]) {
      return;
    }
    if (ofObjectives
        && output == OutputKind.F
        && lengths[output.index] == UNKNOWN
        && (length < 2 || length > MAX_OBJECTIVES)) {
      throw new DgoException(
          "objective",
          "There "
              + (length == 1 ? "is " : "are ")
              + Formatting.count(length, "objective")
              + ", but a front takes 2 to 4: "
              + (length < 2
                  ? "use fmindirect or DIRECT_auto for one."
                  : "combine some, or make them constraints. To fit data, use lsqdirect."));
    }
    if (length > MAX_LENGTH) {
      throw new DgoException(
          output == OutputKind.F ? "objective" : "constraint",
          output.letter()
              + " has "
              + Formatting.count(length, "value")
              + ", and the limit is 1,000,000: combine some of them.");
    }
    if (!admits(output, length)) {
      throw new DgoException(
          output == OutputKind.F ? "objective" : "constraint",
          (output == OutputKind.F ? "The objective" : "The constraints")
              + " came as "
              + Formatting.count(length, "value")
              + " of "
              + output.letter()
              + ", but "
              + origin
              + " as "
              + length(output)
              + ": return as many at every point, with NaN for one that cannot be computed.");
    }
    lengths[output.index] = length;
  }

  /** Refuses a length of f that a front cannot have, once it is known. */
  void expectObjectives() {
    ofObjectives = true;
  }

  /** Notes that the lengths come from this option, and not from an earlier evaluation. */
  public void setOrigin(String option) {
    origin = "in " + option;
  }

  /** Fixes the lengths of g and h. */
  public void fix(int inequalities, int equalities) {
    fix(OutputKind.G, inequalities);
    fix(OutputKind.H, equalities);
  }
}
