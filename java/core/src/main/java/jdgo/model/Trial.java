package jdgo.model;

/**
 * A point that a search wants evaluated, and the id by which its value is told. Only jDGO
 * implements this, and releases may add to it.
 */
public interface Trial {
  /**
   * A number that no other point of the search has. A search resumed from a journal gives the same.
   */
  long id();

  /** A copy of the point. */
  double[] x();
}
