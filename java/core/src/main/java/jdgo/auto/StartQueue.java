package jdgo.auto;

import jdgo.evaluation.Archive;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.Heap;

/**
 * Candidates for the start of a local search, best first: the feasible centres of the partition,
 * and the feasible points that the run knew before it began.
 */
final class StartQueue implements PartitionObserver {
  /**
   * A known point covers this fraction of the cube's diagonal at first, and less with more
   * searches.
   */
  private static final double COVER = 0.12;

  private final RunContext run;
  private final Partition partition;

  /** A region by its number, or an archive row r as -1 - r. */
  private final Heap waiting;

  /** A queue of the regions that a new partition will get. */
  StartQueue(RunContext run, Partition partition) {
    this.run = run;
    this.partition = partition;
    this.waiting = new Heap(run.arena());
    partition.observe(this);
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    if (batch.violation(sample) == 0) {
      waiting.push(batch.value(sample), region);
    }
  }

  /** Adds the points that the archive holds now. */
  void addArchive() {
    Archive archive = run.evaluator().archive();
    for (int row = 0; row < archive.size(); row++) {
      if (archive.violation(row) == 0 && archive.isAllowed(row)) {
        waiting.push(archive.value(row), -1 - row);
      }
    }
  }

  /** The distance within which a known point marks its basin as explored. */
  double radius(KnownBasins basins) {
    int n = run.space().dimension();
    return COVER * Math.sqrt(n) * StrictMath.pow(1.0 + basins.searches(), -1.0 / n);
  }

  /** Removes and returns the best candidate that no known point covers; null if there is none. */
  Sample next(KnownBasins basins) {
    double radius = radius(basins);
    double[] x = run.space().newPoint();
    double[] centre = new double[partition.dimension()];
    while (!waiting.isEmpty()) {
      double value = waiting.topKey();
      int item = waiting.top();
      waiting.pop();
      if (item >= 0) {
        partition.centre(item, centre);
        run.space().toUser(centre, x);
      } else {
        run.evaluator().archive().point(-1 - item, x);
      }
      if (!basins.cover(run.space().toUnit(x), value, radius)) {
        return new Sample(x, value, 0, new double[0]);
      }
    }
    return null;
  }
}
