package jdgo.auto;

import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.search.Method;
import jdgo.space.Space;
import jdgo.store.Heap;

/** Searches locally from the best sample of a partition that lies in no known basin. */
public final class PartitionMultistart implements Method, PartitionObserver {
  /** A landmark covers this share of the diagonal at first. Each search takes its part of that. */
  private static final double COVER = 0.1;

  private final Space space;
  private final Partition partition;
  private final LocalSearchRunner descents;
  private final Heap waiting;
  private final double[] centre;

  private PartitionMultistart(RunContext run, Partition partition, LocalSearchRunner descents) {
    this.space = run.space();
    this.partition = partition;
    this.descents = descents;
    this.waiting = new Heap(run.arena());
    this.centre = new double[partition.dimension()];
  }

  /** The basins of a partition that has no region yet. */
  public static PartitionMultistart of(
      RunContext run, Partition partition, LocalSearchRunner descents) {
    PartitionMultistart basins = new PartitionMultistart(run, partition, descents);
    partition.observe(basins);
    return basins;
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    if (batch.violation(sample) == 0) {
      waiting.push(batch.value(sample), region);
    }
  }

  @Override
  public long turn() {
    int n = centre.length;
    KnownBasins landmarks = descents.landmarks();
    double radius = COVER * Math.sqrt(n) * StrictMath.pow(1.0 + landmarks.searches(), -1.0 / n);
    while (!waiting.isEmpty()) {
      double value = waiting.topKey();
      partition.centre(waiting.top(), centre);
      waiting.pop();
      if (!landmarks.cover(centre, value, radius)) {
        Sample start = new Sample(space.toUser(centre), value, 0, new double[0]);
        boolean isNew = landmarks.isNewBasin(centre, value);
        return KnownBasins.TEST_POINTS + (isNew ? descents.from(start, radius / 2) : 0);
      }
    }
    return 0;
  }
}
