package jdgo.selection;

import jdgo.partition.SizeGroups;
import jdgo.ranking.Candidates;
import jdgo.store.DoubleList;
import jdgo.store.IntList;

/**
 * Jones's potentially optimal regions: the candidates on the lower right convex hull of the points
 * (size, score) whose lower bound reaches the {@link ImprovementTarget}. They are listed from
 * largest to smallest, then by arrival. The result can be empty; see {@link #orLargest}.
 *
 * <p>A candidate is on the hull if the steepest slope from a smaller group does not exceed the
 * flattest slope to a larger one. One pass builds the hull. Only where rounding could change the
 * answer is a candidate compared with all groups.
 */
public final class ConvexHullSelection implements Selection {
  /**
   * The reference toolbox's value for an infinite slope. If slopes exceed it, the largest boxes are
   * not selected.
   */
  private static final double STEEPEST = 1.976e14;

  /** Rounding could reverse the order of slopes that agree to this relative tolerance. */
  private static final double CLOSE = 1e-9;

  private final SizeGroups groups;
  private final Candidates candidates;
  private final ImprovementTarget target;

  /** The groups that take part, by falling size. */
  private final IntList members = new IntList();

  private final DoubleList sizes = new DoubleList();
  private final DoubleList scores = new DoubleList();

  /** The members on the hull, and the slope from each to the one before. */
  private final IntList chain = new IntList();

  private final DoubleList slopes = new DoubleList();
  private final IntList tied = new IntList();

  private final Threshold hullTest =
      new Threshold() {
        @Override
        boolean test(int member, double score) {
          return isOnHull(member, score);
        }
      };

  private final Threshold targetTest =
      new Threshold() {
        @Override
        boolean test(int member, double score) {
          return reachesTarget(member, score, upper(member, score));
        }
      };

  private int first;
  private double least;
  private double incumbent;
  private double scale;
  private double epsilon;

  /** The hull of these candidates. */
  public ConvexHullSelection(SizeGroups groups, Candidates candidates, ImprovementTarget target) {
    this.groups = groups;
    this.candidates = candidates;
    this.target = target;
  }

  /**
   * This selection or, if it picks nothing, the candidates of the largest group that it considered.
   */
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
    first = target.firstPosition.getAsInt();
    incumbent = target.incumbent.getAsDouble();
    scale = target.scale.applyAsDouble(incumbent);
    epsilon = target.epsilon.getAsDouble();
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
      // A group that scores above a larger one has a negative slope, so it cannot reach the target.
      // The exception is a score that is already below an outdated incumbent value.
      if (score <= least || score < incumbent) {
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
    boolean reachesTarget = reachesTarget(member, score, upper * (1 - CLOSE));
    // If the slope is 0 at the least score, no slope to a larger group is flatter and no slope from
    // a smaller group is positive.
    boolean clearlyOnHull = upper > 0 ? lower < upper * (1 - CLOSE) : upper == 0 && score == least;
    if (clearlyOnHull && reachesTarget == reachesTarget(member, score, upper * (1 + CLOSE))) {
      return reachesTarget;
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
    hullTest.reset(member);
    targetTest.reset(member);
    int kept = 0;
    for (int k = 0; k < tied.size(); k++) {
      double score = candidates.score(tied.get(k));
      if (all || hullTest.holds(score)) {
        // As in the reference toolbox, if the r-th candidate on the hull passes, the r-th of all
        // candidates is picked.
        if (all || targetTest.holds(score)) {
          picks.add(tied.get(kept));
        }
        kept++;
      }
    }
  }

  /**
   * A test that passes for low scores and fails for high ones. It caches the bracket, so few scores
   * need testing.
   */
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
    return reachesTarget(member, score, upper(member, score)) && isOnHull(member, score);
  }

  private boolean isOnHull(int member, double score) {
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

  /** Whether the line of this slope reaches the target at size 0. */
  private boolean reachesTarget(int member, double score, double slope) {
    double drop = sizes.get(member) * slope;
    return incumbent == 0
        ? score - drop <= 0
        : (incumbent - score) / scale + drop / scale >= epsilon;
  }
}
