package jdgo.partition;

/** How a region's value follows from the samples in it. Samples without a value are left out. */
public enum ValueAggregation {
  /** The value at the centre. */
  CENTRE,
  /** The least value. */
  LEAST,
  /** The mean of the values. */
  MEAN,
  /** Halfway between the value at the centre and the least. */
  BLEND;

  /** The score of a region with a sample at its centre. */
  double of(double centre, double least, double mean) {
    switch (this) {
      case CENTRE:
        return centre;
      case LEAST:
        return least;
      case MEAN:
        return mean;
      default:
        return MEAN.ofPair(centre, least);
    }
  }

  /** The least or the mean of two samples. */
  double ofPair(double first, double second) {
    if (this == LEAST || Math.max(first, second) == Double.POSITIVE_INFINITY) {
      return Math.min(first, second);
    }
    double mean = (first + second) / 2;
    return Double.isInfinite(mean) ? first / 2 + second / 2 : mean;
  }
}
