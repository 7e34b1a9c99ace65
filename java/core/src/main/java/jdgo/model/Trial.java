package jdgo.model;

/** A point that a search wants evaluated, and the id by which its value is told. */
public final class Trial {
  private final long id;
  private final double[] x;

  /** A trial. Only jDGO needs to make one. */
  public Trial(long id, double[] x) {
    this.id = id;
    this.x = x.clone();
  }

  /**
   * A number that no other point of the search has. A search resumed from a journal gives the same.
   */
  public long id() {
    return id;
  }

  /** A copy of the point. */
  public double[] x() {
    return x.clone();
  }
}
