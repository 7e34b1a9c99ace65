package jdgo.bridge;

import jdgo.driver.Driver;
import jdgo.evaluation.RunContext;
import jdgo.host.protocol.Matrix;
import jdgo.model.Option;
import jdgo.partition.Partition;
import jdgo.partition.Simplices;
import jdgo.store.DoubleList;

/** The final partition of a run in two variables that keeps its samples, for {@code dgo.plot}. */
final class PartitionSnapshot {
  /** No picture shows more, and a host's Java heap is small. */
  private static final int MOST_REGIONS = 250_000;

  private volatile Matrix regions;

  /** The outline of an execution that has yet to run. */
  PartitionSnapshot(Driver execution) {
    RunContext run = execution.state();
    if (run.options().get(Option.SAMPLES) && run.spec().bounds().dimension() == 2) {
      execution.inspect(this::trace);
    }
  }

  /**
   * A column for each region: a box's lowest and highest corner, or a triangle's three vertices.
   * Null if there is no outline.
   */
  Matrix regions() {
    return regions;
  }

  private void trace(Partition partition) {
    int points = partition instanceof Simplices ? 3 : 2;
    DoubleList cells = new DoubleList();
    int count = 0;
    for (int region = 0; region < partition.regions(); region++) {
      if (partition.group(region) != Partition.NONE) {
        if (++count > MOST_REGIONS) {
          return;
        }
        double[][] corners = partition.corners(region);
        for (int k = 0; k < points; k++) {
          // With one variable fixed, a simplex has two vertices.
          cells.addAll(corners[Math.min(k, corners.length - 1)]);
        }
      }
    }
    regions = Matrix.ofColumns(2 * points, cells.toArray(0));
  }
}
