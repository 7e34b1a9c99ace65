package jdgo.direct;

import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.store.IntList;

/**
 * Divides a child of each divided region again in the same iteration, for as long as a rule names
 * one. All selected regions go on together, round by round, so that the batches stay large.
 */
public final class RepeatedDivision implements IterationHook, PartitionObserver {
  /** Decides after each division. It may search locally, but must not divide. */
  @FunctionalInterface
  public interface Rule {
    /**
     * The child to divide next, or {@link Partition#NONE}.
     *
     * @param children those of one division, in the order of their arrival
     * @param round 1 after the division of a selected region, 2 after that of its child, and so on
     */
    int next(IntList children, int round);
  }

  private final DirectSearch search;
  private final Rule rule;

  /** The regions that arrived, with {@link Partition#NONE} before those of each division. */
  private final IntList arrivals = new IntList();

  private final IntList children = new IntList();
  private final IntList picks = new IntList();

  private RepeatedDivision(DirectSearch search, Rule rule) {
    this.search = search;
    this.rule = rule;
  }

  /** Adds the hook to a search that has not started. */
  public static void attach(DirectSearch search, Rule rule) {
    RepeatedDivision hook = new RepeatedDivision(search, rule);
    search.with(hook).partition().get().observe(hook);
  }

  @Override
  public void leave(int region, int group) {
    arrivals.add(Partition.NONE);
  }

  @Override
  public void arrive(int region, int group) {
    arrivals.add(region);
  }

  @Override
  public void afterStart() {
    arrivals.clear();
  }

  @Override
  public void afterDividing() {
    for (int round = 1; pick(round); round++) {
      search.divide(picks);
    }
  }

  private boolean pick(int round) {
    picks.clear();
    arrivals.add(Partition.NONE);
    for (int k = 0; k < arrivals.size(); k++) {
      if (arrivals.get(k) != Partition.NONE) {
        children.add(arrivals.get(k));
      } else if (!children.isEmpty()) {
        int next = rule.next(children, round);
        if (next != Partition.NONE) {
          picks.add(next);
        }
        children.clear();
      }
    }
    arrivals.clear();
    return !picks.isEmpty();
  }
}
