package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * Jones's potentially optimal regions: the candidates on the lower right hull of (size, score) that
 * promise to reach the aim. They come by falling size, then in the order of arrival. The result can
 * be empty; see {@link #orLargest}.
 *
 * <p>A candidate is <i>kept</i> if the steepest slope from a smaller group does not exceed the
 * flattest slope to a larger one. One pass finds the groups that can be; only a close call is
 * decided against all groups.
 */
public final class ConvexHullSelection implements Selection {
  /** Stands for infinity in the reference toolbox. Beyond it, the largest boxes are passed over. */
  private static final double STEEPEST = 1.976e14;

  /** Slopes that agree to this share may be in either order, but for rounding. */
  private static final double CLOSE = 1e-9;

  private final SizeGroups groups;
  private final Candidates candidates;
  private final ImprovementTarget aim;

  /** The groups that take part, by falling size. */
  private final IntList members = new IntList();

  private final DoubleList sizes = new DoubleList();
  private final DoubleList scores = new DoubleList();

  /** The members on the hull, and the slope from each to the one before. */
  private final IntList chain = new IntList();

  private final DoubleList slopes = new DoubleList();
  private final IntList tied = new IntList();

  private final Threshold keeping =
      new Threshold() {
        @Override
        boolean test(int member, double score) {
          return isKept(member, score);
        }
      };

  private final Threshold promising =
      new Threshold() {
        @Override
        boolean test(int member, double score) {
          return promises(member, score, upper(member, score));
        }
      };

  private int first;
  private double least;
  private double record;
  private double scale;
  private double epsilon;

  /** The hull of these candidates. */
  public ConvexHullSelection(SizeGroups groups, Candidates candidates, ImprovementTarget aim) {
    this.groups = groups;
    this.candidates = candidates;
    this.aim = aim;
  }

  /** This hull, or where it is empty the candidates of the largest group that it saw. */
  public Selection orLargest() {
    return picks -> {
      select(picks);
      if (picks.isEmpty()) {
        candidates.collect(groups.at(first), picks);
      }
    };
  }

  @Override
  public void select(IntList picks) {
    first = aim.firstPosition.getAsInt();
    record = aim.record.getAsDouble();
    scale = aim.scale.applyAsDouble(record);
    epsilon = aim.epsilon.getAsDouble();
    buildChain();
    for (int link = 0; link < chain.size(); link++) {
      if (leaderPasses(link)) {
        pickFrom(chain.get(link), picks);
      }
    }
  }

  private void buildChain() {
    members.clear();
    sizes.clear();
    scores.clear();
    chain.clear();
    slopes.clear();
    least = Double.POSITIVE_INFINITY;
    for (int position = first; position < groups.count(); position++) {
      int group = groups.at(position);
      double score = candidates.least(group);
      if (Double.isNaN(score)) {
        continue;
      }
      members.add(group);
      sizes.add(groups.size(group));
      scores.add(score);
      // A group that scores above a larger one has a falling slope, and so promises nothing, unless
      // the record is older than the scores and it is below that already.
      if (score <= least || score < record) {
        least = Math.min(least, score);
        link(members.size() - 1);
      }
    }
  }

  private void link(int member) {
    double slope = STEEPEST;
    while (!chain.isEmpty()) {
      slope = slope(chain.last(), member, scores.get(member));
      if (chain.size() == 1 || !(slope > slopes.get(chain.size() - 1))) {
        break;
      }
      chain.pop();
    }
    slopes.truncate(chain.size());
    slopes.add(slope);
    chain.add(member);
  }

  /** The slope between a member's least score and {@code score} at the size of {@code own}. */
  private double slope(int other, int own, double score) {
    return (scores.get(other) - score) / (sizes.get(other) - sizes.get(own));
  }

  private boolean leaderPasses(int link) {
    int member = chain.get(link);
    double score = scores.get(member);
    double upper = slopes.get(link);
    double lower = link + 1 < chain.size() ? slopes.get(link + 1) : 0;
    boolean promises = promises(member, score, upper * (1 - CLOSE));
    // On a plateau at the least score no slope from above is flatter, and none from below rises.
    boolean clearlyKept = upper > 0 ? lower < upper * (1 - CLOSE) : upper == 0 && score == least;
    if (clearlyKept && promises == promises(member, score, upper * (1 + CLOSE))) {
      return promises;
    }
    return passes(member, score);
  }

  private void pickFrom(int member, IntList picks) {
    tied.clear();
    candidates.collect(members.get(member), tied);
    double greatest = scores.get(member);
    for (int k = 0; k < tied.size(); k++) {
      greatest = Math.max(greatest, candidates.score(tied.get(k)));
    }
    boolean all = greatest == scores.get(member) || passes(member, greatest);
    keeping.reset(member);
    promising.reset(member);
    int kept = 0;
    for (int k = 0; k < tied.size(); k++) {
      double score = candidates.score(tied.get(k));
      if (all || keeping.holds(score)) {
        // The reference toolbox gives the verdict on the r-th kept candidate to the r-th of all.
        if (all || promising.holds(score)) {
          picks.add(tied.get(kept));
        }
        kept++;
      }
    }
  }

  /** A test of a member's scores that only gets harder as they rise, so few need to be tried. */
  private abstract static class Threshold {
    private int member;
    private double passed;
    private double failed;

    abstract boolean test(int ofMember, double score);

    final void reset(int ofMember) {
      member = ofMember;
      passed = Double.NEGATIVE_INFINITY;
      failed = Double.POSITIVE_INFINITY;
    }

    final boolean holds(double score) {
      if (score > passed && score < failed) {
        if (test(member, score)) {
          passed = score;
        } else {
          failed = score;
        }
      }
      return score <= passed;
    }
  }

  private boolean passes(int member, double score) {
    return promises(member, score, upper(member, score)) && isKept(member, score);
  }

  private boolean isKept(int member, double score) {
    double lower = member + 1 < members.size() ? Double.NEGATIVE_INFINITY : -STEEPEST;
    for (int smaller = member + 1; smaller < members.size(); smaller++) {
      lower = Math.max(lower, slope(smaller, member, score));
    }
    return lower - upper(member, score) <= 0;
  }

  private double upper(int member, double score) {
    double upper = member > 0 ? Double.POSITIVE_INFINITY : STEEPEST;
    for (int larger = 0; larger < member; larger++) {
      upper = Math.min(upper, slope(larger, member, score));
    }
    return upper;
  }

  /** Whether the line of this slope reaches the aim at size 0. */
  private boolean promises(int member, double score, double slope) {
    double drop = sizes.get(member) * slope;
    return record == 0 ? score - drop <= 0 : (record - score) / scale + drop / scale >= epsilon;
  }
}
