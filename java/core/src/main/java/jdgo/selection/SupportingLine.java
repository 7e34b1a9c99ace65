package jdgo.selection;

/** A line in the (size, score) plane, raised by a slack. It is mutable, to avoid allocation. */
final class SupportingLine {
  private double slope;
  private double intercept;
  private double slack;

  /** Draws it through two points. The order of this arithmetic decides close calls. */
  void draw(double size, double score, double otherSize, double otherScore) {
    slope = (otherScore - score) / (otherSize - size);
    intercept = score - slope * size;
  }

  void raise(double by) {
    slack = by;
  }

  /** Lifts it above every score. */
  void remove() {
    slope = 0;
    intercept = Double.POSITIVE_INFINITY;
  }

  double slope() {
    return slope;
  }

  double at(double size) {
    return (slope * size + intercept) + slack;
  }

  boolean covers(double size, double score) {
    return score <= at(size);
  }
}
