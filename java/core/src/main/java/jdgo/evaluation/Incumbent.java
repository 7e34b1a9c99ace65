package jdgo.evaluation;

/** The best point of a run, and how long ago it last gained. */
public final class Incumbent {
  private final double leastGain;

  /** The best point that the search has seen. Search decisions depend on this one. */
  private volatile Sample own;

  /** The best point of a prior or a journal that the search has not seen. */
  private volatile Sample other;

  private double valueAtGain = Double.POSITIVE_INFINITY;
  private volatile long evaluationsAtGain;
  private boolean ofFront;

  /**
   * A gain is a fall of the feasible value, over any number of steps, by more than {@code
   * leastGain}.
   */
  Incumbent(int dimension, double leastGain) {
    this.leastGain = leastGain;
    this.own = Sample.none(dimension);
    this.other = own;
  }

  Sample own() {
    return own;
  }

  /** Takes a point that beats {@link #own}, found with this many evaluations. */
  void improve(Sample better, long evaluations) {
    own = better;
    if (!ofFront && better.isFeasible() && valueAtGain - better.value() > leastGain) {
      valueAtGain = better.value();
      evaluationsAtGain = evaluations;
    }
  }

  /**
   * Takes the hypervolume that a front has gained so far. From now on, only that counts as a gain.
   */
  public void noteFront(double gained, long evaluations) {
    if (!ofFront || valueAtGain + gained > leastGain) {
      valueAtGain = -gained;
      evaluationsAtGain = evaluations;
    }
    ofFront = true;
  }

  /** Takes a point that beats {@link #reported}, and that must not steer the search. */
  void report(Sample better) {
    other = better;
  }

  /** The point that the run reports: the best of all that it knows. */
  public Sample reported() {
    Sample best = own;
    return best.losesTo(other.value(), other.violation()) ? other : best;
  }

  /** The number of evaluations at the last gain; 0 before the first. */
  public long evaluationsAtGain() {
    return evaluationsAtGain;
  }
}
