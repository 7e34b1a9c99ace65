package jdgo.search;

import java.util.Optional;
import jdgo.partition.Partition;

/**
 * A strategy that is built around a search on a partition, and takes its stopping tests from that.
 */
public interface PartitionStrategy extends Strategy {
  /** The search on the partition. */
  Strategy partitionSearch();

  @Override
  default Optional<Partition> partition() {
    return partitionSearch().partition();
  }

  @Override
  default boolean exhausted() {
    return partitionSearch().exhausted();
  }

  @Override
  default int depth() {
    return partitionSearch().depth();
  }

  @Override
  default boolean converged(double tolX) {
    return partitionSearch().converged(tolX);
  }
}
