package jdgo.selection;

import jdgo.partition.Geometry;
import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.ranking.GroupMinimumIndex;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * The selection of glbSolve and its descendants. The <i>pivot</i> is the group whose line to the
 * {@link ImprovementTarget} at size 0 has the least slope. The <i>chord</i> is the line from the
 * pivot to the largest group. The candidates on or under the chord go through a {@link
 * GlbSolveHullScan}, and those that remain are listed from largest to smallest, then by arrival.
 */
public final class GlbSolveSelection implements Selection {
  /** The target is at least this far below the incumbent value. */
  private static final double MIN_IMPROVEMENT = 1e-8;

  /** How the candidates under the chord become points, and when their scan ends. */
  public enum Scan {
    /** A point for each candidate, so a tie is never deleted; the scan can end early. */
    SHORT,
    /** A point for all candidates whose size and score agree to 12 decimals. */
    MERGED,
    /**
     * As MERGED, but stops before the two steps that wrap around the list, in which only rounding
     * could delete a point.
     */
    OPEN
  }

  private final SizeGroups groups;
  private final Candidates candidates;
  private final ImprovementTarget target;
  private final Scan scan;
  private GroupFilter filter;
  private SizeCutoff cutoff = (toPivot, pivotScore) -> toPivot;
  private boolean staysWithinCutoff;

  /** An entry for each distinct score under the chord, by falling size, and its scanned point. */
  private final IntList entryGroups = new IntList();

  private final DoubleList entryScores = new DoubleList();
  private final IntList entryPoints = new IntList();

  private final IntList sorted = new IntList();
  private final GlbSolveHullScan hullScan = new GlbSolveHullScan();
  private final IntList tied = new IntList();

  private final IntList listed = new IntList();
  private final SupportingLine chord = new SupportingLine();

  /**
   * A candidate may lie {@code slack} above the chord. The rounding error of large values can
   * exceed that.
   */
  public GlbSolveSelection(
      SizeGroups groups, Candidates candidates, ImprovementTarget target, Scan scan, double slack) {
    this.groups = groups;
    this.candidates = candidates;
    this.target = target;
    this.scan = scan;
    this.filter = new AllGroups(groups, candidates);
    chord.raise(slack);
  }

  /**
   * Lets {@code other} decide the smallest size that is selected. The chord still ends at the
   * pivot.
   */
  public GlbSolveSelection withCutoff(SizeCutoff other) {
    cutoff = other;
    return this;
  }

  /**
   * If nothing is under the chord, scans only the groups up to the cutoff rather than all. This is
   * needed if the cutoff can lie beyond the pivot: when the pivot is the largest group, there is no
   * chord.
   */
  public GlbSolveSelection neverBeyondCutoff() {
    staysWithinCutoff = true;
    return this;
  }

  /**
   * Skips the groups that cannot affect the result. Only for an {@link Scan#OPEN} scan of all
   * groups.
   */
  public GlbSolveSelection prunedBy(GroupMinimumIndex index) {
    filter = new PrunedGroups(groups, candidates, index);
    return this;
  }

  @Override
  public void select(IntList picks) {
    int first = target.firstPosition.getAsInt();
    double incumbent = target.incumbent.getAsDouble();
    double gain =
        Math.max(
            target.epsilon.getAsDouble() * target.scale.applyAsDouble(incumbent), MIN_IMPROVEMENT);
    int pivot = filter.pivot(first, incumbent, gain);
    int largest = groups.at(first);
    int firstRank = groups.rank(largest);
    int ranks = cutoff.ranks(groups.rank(pivot) - firstRank, candidates.least(pivot));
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
      gather(first, staysWithinCutoff ? firstRank + ranks : Integer.MAX_VALUE);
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
    filter.list(first, lastRank, chord, listed);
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
    hullScan.clear();
    entryPoints.reach(entryGroups.size(), 0);
    for (int k = 0; k < sorted.size(); k++) {
      int entry = sorted.get(k);
      double size = scannedSize(entry);
      if (scan == Scan.SHORT && candidates.isTied(entryGroups.get(entry))) {
        // Two copies of a point act like any greater number of them.
        hullScan.add(size, entryScores.get(entry));
      }
      if (scan == Scan.SHORT || !hullScan.endsWith(size, entryScores.get(entry))) {
        hullScan.add(size, entryScores.get(entry));
      }
      entryPoints.set(entry, hullScan.size() - 1);
    }
    hullScan.scan(scan);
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
        any |= hullScan.survives(entryPoints.get(end));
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
        return hullScan.survives(entryPoints.get(entry));
      }
    }
    return false;
  }
}
