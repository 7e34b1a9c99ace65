package jdgo.selection;

import jdgo.partition.Geometry;
import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * The selection of glbSolve and its descendants. The <i>pivot</i> is the group that reaches the aim
 * with the flattest slope. The candidates under the chord from the largest group to the pivot are
 * scanned for their hull. They come by falling size, then in the order of arrival.
 */
public final class GlbSolveSelection implements Selection {
  /** The aim is never nearer to the record than this. */
  private static final double LEAST_GAIN = 1e-8;

  /** How the candidates under the chord become points, and when their scan ends. */
  public enum Scan {
    /** A point for each candidate, so a tie is never deleted; the scan can end early. */
    SHORT,
    /** A point for all candidates whose size and score agree to 12 decimals. */
    MERGED,
    /** Merged, without the two steps that close the ring, where only rounding can delete. */
    OPEN
  }

  private final SizeGroups groups;
  private final Candidates candidates;
  private final ImprovementTarget aim;
  private final Scan scan;
  private GroupFilter shortlist;
  private SizeCutoff reach = (toPivot, pivotScore) -> toPivot;
  private boolean staysInReach;

  /** An entry for each distinct score under the chord, by falling size, and its scanned point. */
  private final IntList entryGroups = new IntList();

  private final DoubleList entryScores = new DoubleList();
  private final IntList entryPoints = new IntList();

  private final IntList sorted = new IntList();
  private final GlbSolveHullScan ring = new GlbSolveHullScan();
  private final IntList tied = new IntList();

  private final IntList listed = new IntList();
  private final SupportingLine chord = new SupportingLine();

  /** A candidate may lie {@code slack} above the chord. Large values round by more than that. */
  public GlbSolveSelection(
      SizeGroups groups, Candidates candidates, ImprovementTarget aim, Scan scan, double slack) {
    this.groups = groups;
    this.candidates = candidates;
    this.aim = aim;
    this.scan = scan;
    this.shortlist = new AllGroups(groups, candidates);
    chord.raise(slack);
  }

  /** Lets {@code other} decide how far the selection reaches. The chord still ends at the pivot. */
  public GlbSolveSelection reaching(SizeCutoff other) {
    reach = other;
    return this;
  }

  /**
   * Where nothing is under the chord, scans the groups within reach rather than all. A reach that
   * passes a pivot in the largest group needs this, because then there is no chord.
   */
  public GlbSolveSelection neverBeyondReach() {
    staysInReach = true;
    return this;
  }

  /** Makes an {@link Scan#OPEN} chord over all groups pass over those that cannot matter. */
  public GlbSolveSelection prunedBy(GroupMinimumIndex index) {
    shortlist = new PrunedGroups(groups, candidates, index);
    return this;
  }

  @Override
  public void select(IntList picks) {
    int first = aim.firstPosition.getAsInt();
    double record = aim.record.getAsDouble();
    double gain = Math.max(aim.epsilon.getAsDouble() * aim.scale.applyAsDouble(record), LEAST_GAIN);
    int pivot = shortlist.pivot(first, record, gain);
    int largest = groups.at(first);
    int firstRank = groups.rank(largest);
    int ranks = reach.ranks(groups.rank(pivot) - firstRank, candidates.least(pivot));
    if (ranks <= 1) {
      candidates.collect(largest, picks);
      if (first + 1 < groups.count() && groups.rank(groups.at(first + 1)) == firstRank + ranks) {
        candidates.collect(groups.at(first + 1), picks);
      }
      return;
    }
    chord.draw(
        groups.size(pivot),
        candidates.least(pivot),
        groups.size(largest),
        candidates.least(largest));
    if (!gather(first, firstRank + ranks)) {
      // Rounding has dropped even the chord's own ends.
      chord.remove();
      gather(first, staysInReach ? firstRank + ranks : Integer.MAX_VALUE);
    }
    scanEntries();
    pickSurvivors(picks);
  }

  private boolean isUnder(int group, double score) {
    return chord.covers(groups.size(group), score);
  }

  /** Lists the entries under the chord up to a rank, and returns whether there are any. */
  private boolean gather(int first, int lastRank) {
    entryGroups.clear();
    entryScores.clear();
    listed.clear();
    shortlist.list(first, lastRank, chord, listed);
    for (int k = 0; k < listed.size(); k++) {
      int group = listed.get(k);
      if (!isUnder(group, candidates.least(group))) {
        continue;
      }
      candidates.distinct(group, entryScores);
      for (int entry = entryGroups.size(); entry < entryScores.size(); entry++) {
        if (isUnder(group, entryScores.get(entry))) {
          entryScores.set(entryGroups.size(), entryScores.get(entry));
          entryGroups.add(group);
        }
      }
      entryScores.truncate(entryGroups.size());
    }
    return !entryGroups.isEmpty();
  }

  private void scanEntries() {
    sorted.clear();
    for (int entry = entryGroups.size() - 1; entry >= 0; entry--) {
      entryScores.set(entry, asScanned(entryScores.get(entry)));
      int place = sorted.size();
      while (scan != Scan.SHORT && place > 0 && precedes(entry, sorted.get(place - 1))) {
        place--;
      }
      sorted.insert(place, entry);
    }
    ring.clear();
    entryPoints.reach(entryGroups.size(), 0);
    for (int k = 0; k < sorted.size(); k++) {
      int entry = sorted.get(k);
      double size = scannedSize(entry);
      if (scan == Scan.SHORT && candidates.isTied(entryGroups.get(entry))) {
        // Two copies of a point act like any greater number of them.
        ring.add(size, entryScores.get(entry));
      }
      if (scan == Scan.SHORT || !ring.endsWith(size, entryScores.get(entry))) {
        ring.add(size, entryScores.get(entry));
      }
      entryPoints.set(entry, ring.size() - 1);
    }
    ring.scan(scan);
  }

  private double asScanned(double number) {
    return scan == Scan.SHORT ? number : Geometry.round(number, Candidates.MERGING_SCALE);
  }

  private double scannedSize(int entry) {
    return asScanned(groups.size(entryGroups.get(entry)));
  }

  private boolean precedes(int entry, int other) {
    double size = scannedSize(entry);
    double otherSize = scannedSize(other);
    return size < otherSize
        || (size == otherSize && entryScores.get(entry) < entryScores.get(other));
  }

  private void pickSurvivors(IntList picks) {
    int end = 0;
    while (end < entryGroups.size()) {
      int first = end;
      int group = entryGroups.get(first);
      boolean any = false;
      for (; end < entryGroups.size() && entryGroups.get(end) == group; end++) {
        any |= ring.survives(entryPoints.get(end));
      }
      tied.clear();
      if (any) {
        candidates.collect(group, tied);
      }
      for (int k = 0; k < tied.size(); k++) {
        double score = candidates.score(tied.get(k));
        if (isUnder(group, score) && survives(asScanned(score), first, end)) {
          picks.add(tied.get(k));
        }
      }
    }
  }

  private boolean survives(double scannedScore, int firstEntry, int endEntry) {
    for (int entry = firstEntry; entry < endEntry; entry++) {
      if (entryScores.get(entry) == scannedScore) {
        return ring.survives(entryPoints.get(entry));
      }
    }
    return false;
  }
}
