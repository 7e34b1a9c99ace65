package jdgo.selection;

import static jdgo.partition.Partition.NONE;
import static jdgo.ranking.GroupMinimumIndex.ANY_SIZE;

import java.util.function.DoubleBinaryOperator;
import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.store.IntList;

/**
 * Lists only the groups on or near the hull, in time that depends on their number rather than on
 * the number of all groups. It is valid for a {@link GlbSolveSelection.Scan#OPEN} scan of all
 * groups.
 *
 * <p>That scan can delete its first point, and whether it does depends on points that are not on
 * the hull. It can do so only until it meets a point that is below the lines from all earlier
 * points to the last point. So every group up to there is listed. The rest is a true convex hull,
 * found as in Quickhull: each edge is split at the point farthest below it.
 */
@SuppressWarnings("UnnecessaryLambda") // A method reference would allocate at every query.
final class PrunedGroups implements GroupFilter {
  /**
   * A bound on how far the tie tolerance and the rounding to 12 decimals can move two points
   * relative to each other.
   */
  private static final double TOLERANCE = 8e-12;

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final SizeGroups groups;
  private final Candidates candidates;
  private final GroupMinimumIndex index;
  private final SupportingLine edge = new SupportingLine();

  /** A stack of groups that are still to be listed, with the smallest on top. */
  private final IntList ahead = new IntList();

  private SupportingLine chord;
  private double incumbent;
  private double gain;

  private final DoubleBinaryOperator fromTarget =
      (score, size) -> GroupFilter.slopeFromTarget(incumbent, gain, score, size);
  private final DoubleBinaryOperator offChord = (score, size) -> chord.covers(size, score) ? 0 : 1;
  private final DoubleBinaryOperator overEdge = (score, size) -> score - edge.at(size);

  PrunedGroups(SizeGroups groups, Candidates candidates, GroupMinimumIndex index) {
    this.groups = groups;
    this.candidates = candidates;
    this.index = index;
  }

  @Override
  public int pivot(int first, double best, double leastGain) {
    incumbent = best;
    gain = leastGain;
    int pivot = index.cheapest(fromTarget, NO_LIMIT, 0, ANY_SIZE);
    return pivot == NONE ? groups.at(first) : pivot;
  }

  @Override
  public void list(int first, int lastRank, SupportingLine line, IntList listed) {
    chord = line;
    double from = Math.nextDown(index.sizeOfRank(lastRank));
    double to = Math.nextUp(groups.size(groups.at(first)));
    int last = index.outermost(true, offChord, 1, from, to);
    if (last != NONE) {
      listUntilSettled(from, last, listed);
      listHull(last, listed);
      listed.reverse();
    }
  }

  private void listUntilSettled(double from, int last, IntList listed) {
    double to = Math.nextUp(groups.size(last));
    int group = index.outermost(false, offChord, 1, from, to);
    int steepest = group;
    listed.add(group);
    while (group != last) {
      double previous = groups.size(group);
      group = index.outermost(false, offChord, 1, previous, to);
      listed.add(group);
      double margin = drawEdge(steepest, last);
      double height = candidates.least(group) - edge.at(groups.size(group));
      if (height < -margin && groups.size(group) - previous > TOLERANCE) {
        return;
      }
      steepest = height < 0 ? group : steepest;
    }
  }

  private void listHull(int last, IntList listed) {
    // Points whose size rounds to the last one's lie on the hull's vertical end, however high.
    double vertical = Math.max(groups.size(listed.last()), groups.size(last) - TOLERANCE);
    int group = listed.last() == last ? NONE : last;
    while (group != NONE) {
      ahead.add(group);
      group = index.outermost(true, offChord, 1, vertical, groups.size(group));
    }
    while (!ahead.isEmpty()) {
      double margin = drawEdge(listed.last(), ahead.last());
      double from = groups.size(listed.last());
      double to = groups.size(ahead.last());
      int between =
          margin < NO_LIMIT
              ? index.cheapest(overEdge, margin, from, to)
              : index.outermost(false, offChord, 1, from, to);
      if (between == NONE) {
        listed.add(ahead.pop());
      } else {
        ahead.add(between);
      }
    }
  }

  /**
   * Sets {@link #edge} to the line between two groups, and returns the height within which a point
   * may count as on it.
   */
  private double drawEdge(int smaller, int larger) {
    double score = candidates.least(smaller);
    edge.draw(groups.size(smaller), score, groups.size(larger), candidates.least(larger));
    // The intercept is in the sum so that its overflow shows.
    return TOLERANCE * (1 + Math.abs(edge.slope()) + Math.abs(edge.at(0)));
  }
}
