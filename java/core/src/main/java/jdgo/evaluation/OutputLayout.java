package jdgo.evaluation;

import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** The lengths of the constraint function's g and h. A host reveals them with its first answer. */
public final class OutputLayout {
  private int inequalities;
  private int equalities;
  private boolean known;

  /** The length of g; 0 while it is unknown. */
  public int inequalities() {
    return inequalities;
  }

  /** The length of h; 0 while it is unknown. */
  public int equalities() {
    return equalities;
  }

  /** Both lengths together. */
  public int width() {
    return inequalities + equalities;
  }

  /** Whether the lengths have been fixed. */
  public boolean isKnown() {
    return known;
  }

  /** Whether these lengths agree with what is known. */
  public boolean admits(int g, int h) {
    return !known || (g == inequalities && h == equalities);
  }

  /** Fixes the lengths, or refuses them if they were fixed otherwise. */
  public void fix(int g, int h) {
    if (!known) {
      inequalities = g;
      equalities = h;
      known = true;
    } else if (!admits(g, h)) {
      throw new DgoException(
          "constraint",
          "The constraints came as "
              + lengths(g, h)
              + ", but earlier as "
              + lengths(inequalities, equalities)
              + ": return as many at every point, with NaN for one that cannot be computed.");
    }
  }

  private static String lengths(int g, int h) {
    return Formatting.count(g, "value") + " of g and " + h + " of h";
  }
}
