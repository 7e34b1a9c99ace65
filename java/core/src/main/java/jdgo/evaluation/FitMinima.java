package jdgo.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The points at which the local searches of a fit have ended: the lowest few, without residuals.
 */
public final class FitMinima {
  /** Sums of squares that differ by less than this fraction count as equal. */
  private static final double EQUAL = 1e-4;

  private static final int KEPT = 200;

  private static final class End {
    final Sample sample;
    final boolean converged;
    final boolean flat;
    final double resolution;

    End(Sample sample, boolean converged, boolean flat, double resolution) {
      this.flat = flat;
      this.sample = new Sample(sample.x(), sample.value(), 0, new double[0]);
      this.converged = converged;
      this.resolution = resolution;
    }
  }

  /** In ascending order of value. */
  private final List<End> ends = new ArrayList<>();

  /**
   * Records the end of a search, if it is feasible.
   *
   * @param flat whether some variable has no effect there
   * @param resolution the difference in value that noise and rounding can explain there
   */
  public void add(Sample end, boolean converged, boolean flat, double resolution) {
    if (end.isFeasible()) {
      ends.add(new End(end, converged, flat, resolution));
      ends.sort(Comparator.comparingDouble(known -> known.sample.value()));
      ends.subList(Math.min(KEPT, ends.size()), ends.size()).clear();
    }
  }

  /** The greatest value that counts as equal to one as low as any search has reached. */
  public double upperEqual(double value) {
    return value * (1 + EQUAL) + resolution();
  }

  /** The difference in value that noise and rounding can explain at the lowest end. */
  public double resolution() {
    return ends.isEmpty() ? 0 : ends.get(0).resolution;
  }

  /** How many searches have ended at this lowest value. */
  public long hits(double value) {
    return ends.stream().filter(end -> end.sample.value() <= upperEqual(value)).count();
  }

  /** Whether some variable has no effect at the lowest end, as on a plateau. */
  public boolean isLowestFlat() {
    return !ends.isEmpty() && ends.get(0).flat;
  }

  /** The number of different values at which searches have ended. */
  public int levels() {
    int levels = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (End end : ends) {
      if (end.sample.value() > last) {
        levels++;
        last = upperEqual(end.sample.value() * (levels == 1 ? 1 : 1.01));
      }
    }
    return levels;
  }

  /** The local minima with values up to a limit, lowest first. One may be there several times. */
  public List<Sample> upTo(double limit) {
    return ends.stream()
        .filter(end -> end.converged && end.sample.value() <= limit)
        .map(end -> end.sample)
        .collect(Collectors.toList());
  }
}
