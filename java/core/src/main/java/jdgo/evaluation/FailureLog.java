package jdgo.evaluation;

import jdgo.text.Formatting;

/** Counts the points that have no value, by cause. */
public final class FailureLog {
  private long count;
  private long errors;
  private String firstError;
  private long complex;
  private double[] firstComplex;

  void add(RawBatch batch, int i) {
    count++;
    if (batch.error(i) != null && errors++ == 0) {
      firstError = batch.error(i);
    }
    if (batch.isComplex(i) && complex++ == 0) {
      firstComplex = batch.point(i);
    }
  }

  /** The number of points without a value. */
  public long count() {
    return count;
  }

  /** Warns of errors and complex values. With {@code all}, no point of the run had a value. */
  public void warn(Notices notices, boolean all) {
    String error = errors == 0 ? "" : " The first error was: " + firstError;
    String complexValues =
        complex == 0
            ? ""
            : "The function or its constraints gave a complex number at "
                + Formatting.count(complex, "point")
                + ", first at x = "
                + Formatting.vector(firstComplex)
                + ". Such a point has no value. The usual cause is"
                + " sqrt, log or ^ of a negative number.";
    if (all) {
      notices.warn(
          "novalue",
          ("Every point failed: the objective gave no finite value, so f_min is NaN."
                  + error
                  + " "
                  + complexValues)
              .trim());
      return;
    }
    if (errors > 0) {
      notices.warn(
          "skipped",
          "The objective failed with an error at "
              + Formatting.count(errors, "point")
              + ", which the search skipped."
              + error);
    }
    if (complex > 0) {
      notices.warn("complex", complexValues);
    }
  }
}
