package jdgo.ranking;

import jdgo.partition.Partition;

/** Candidates whose scores are the values of a ranking, made finite. */
abstract class ValueCandidates implements Candidates {
  final Partition partition;
  final ValueRanking ranking;

  ValueCandidates(Partition partition, ValueRanking ranking) {
    this.partition = partition;
    this.ranking = ranking;
  }

  @Override
  public final double least(int group) {
    return ranking.finite(ranking.least(group));
  }

  @Override
  public final double score(int region) {
    return ranking.finite(ranking.value(region));
  }
}
