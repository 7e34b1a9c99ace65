package jdgo.selection;

import static jdgo.partition.Partition.NONE;
import static jdgo.ranking.GroupMinimumIndex.ANY_SIZE;

import java.util.function.DoubleBinaryOperator;
import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.store.IntList;

/**
 * Lists only the groups on or near the hull, at a cost that follows their number and not that of
 * all groups. It serves a chord over all groups whose scan is {@link GlbSolveSelection.Scan#OPEN}.
 *
 * <p>That scan can drop its first point, and points off the hull have a say in that. But it does so
 * only until it meets a point below the lines from all earlier ones to the last. So up to there
 * every group is listed. The rest is a true hull, which is found by splitting each of its chords at
 * the point farthest below.
 */
@SuppressWarnings("UnnecessaryLambda") // A method reference would allocate at every query.
final class PrunedGroups implements GroupFilter {
  /** More than ties, and the rounding of sizes and scores to 12 decimals, can move two points. */
  private static final double BLUR = 8e-12;

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final SizeGroups groups;
  private final Candidates candidates;
  private final GroupMinimumIndex index;
  private final SupportingLine edge = new SupportingLine();

  /** The listed groups that are larger than the last one of the list, the nearest on top. */
  private final IntList ahead = new IntList();

  private SupportingLine chord;
  private double record;
  private double gain;

  private final DoubleBinaryOperator fromAim =
      (score, size) -> GroupFilter.slopeFromAim(record, gain, score, size);
  private final DoubleBinaryOperator offChord = (score, size) -> chord.covers(size, score) ? 0 : 1;
  private final DoubleBinaryOperator overEdge = (score, size) -> score - edge.at(size);

  PrunedGroups(SizeGroups groups, Candidates candidates, GroupMinimumIndex index) {
    this.groups = groups;
    this.candidates = candidates;
    this.index = index;
  }

  @Override
  public int pivot(int first, double best, double leastGain) {
    record = best;
    gain = leastGain;
    int pivot = index.cheapest(fromAim, NO_LIMIT, 0, ANY_SIZE);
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
      double blur = drawEdge(steepest, last);
      double height = candidates.least(group) - edge.at(groups.size(group));
      if (height < -blur && groups.size(group) - previous > BLUR) {
        return;
      }
      steepest = height < 0 ? group : steepest;
    }
  }

  private void listHull(int last, IntList listed) {
    // Points whose size rounds to the last one's lie on the hull's upright end, however high.
    double upright = Math.max(groups.size(listed.last()), groups.size(last) - BLUR);
    int group = listed.last() == last ? NONE : last;
    while (group != NONE) {
      ahead.add(group);
      group = index.outermost(true, offChord, 1, upright, groups.size(group));
    }
    while (!ahead.isEmpty()) {
      double blur = drawEdge(listed.last(), ahead.last());
      double from = groups.size(listed.last());
      double to = groups.size(ahead.last());
      int between =
          blur < NO_LIMIT
              ? index.cheapest(overEdge, blur, from, to)
              : index.outermost(false, offChord, 1, from, to);
      if (between == NONE) {
        listed.add(ahead.pop());
      } else {
        ahead.add(between);
      }
    }
  }

  /** Draws the edge between two groups, and returns how far from it a point is clearly off it. */
  private double drawEdge(int smaller, int larger) {
    double score = candidates.least(smaller);
    edge.draw(groups.size(smaller), score, groups.size(larger), candidates.least(larger));
    // The intercept is in the sum so that its overflow shows.
    return BLUR * (1 + Math.abs(edge.slope()) + Math.abs(edge.at(0)));
  }
}
