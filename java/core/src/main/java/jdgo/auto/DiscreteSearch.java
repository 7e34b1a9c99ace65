package jdgo.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.discrete.DiscreteTrustRegion;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.search.Scheduler;
import jdgo.space.Space;
import org.hipparchus.util.Precision;

/**
 * Decides where the searches of {@link DiscreteTrustRegion} start: at a new incumbent, at the best
 * design with each choice of a category, and else at or near a good point, or anywhere.
 */
final class DiscreteSearch implements Method {
  private static final double RADIUS = 0.2;
  private static final double INCUMBENT_RADIUS = 0.1;
  private static final double SOLVER_RADIUS = 0.05;
  private static final int SOLVER_STEPS = 5;

  /** So many ends of searches are kept. This fraction of the later searches goes on from one. */
  private static final int ENDS = 6;

  private static final double RESUMED = 0.3;

  /** The fraction of the variables that a restart near a good point draws anew. */
  private static final double REDRAWN = 0.3;

  /** The fraction of the restarts that begin anywhere. */
  private static final double ANYWHERE = 0.4;

  /** After so many evaluations per variable, each model proposes one more point, up to a limit. */
  private static final double EVALUATIONS_PER_PROPOSAL = 150;

  private static final int MOST_PROPOSALS = 4;

  /** A large model takes long to fit, so it proposes a point for so many variables. */
  private static final int VARIABLES_PER_PROPOSAL = 10;

  /** With many workers, a search at the incumbent takes this fraction of the pending points. */
  private static final double WIDTH_FRACTION = 0.25;

  private final RunContext run;
  private final Space space;
  private final UnitBatch batch;
  private final LocalSearchRunner searches;
  private final CategoryDesigns designs;
  private final SplitMix64 random;
  private final DiscreteTrustRegion region;
  private final boolean lead;
  private final long continuous;

  /** Where the last search that held the incumbent ended. */
  private double[] settled;

  /** The best points at which searches have ended, best first. */
  private final List<Sample> ends = new ArrayList<>();

  private int turns;

  /** Instance 0 also searches from each new incumbent. */
  DiscreteSearch(
      RunContext run, LocalSearchRunner searches, CategoryDesigns designs, int instance) {
    this.run = run;
    this.space = run.space();
    this.batch = new UnitBatch(run);
    this.searches = searches;
    this.designs = designs;
    this.random = run.random(21, instance);
    this.region = new DiscreteTrustRegion(run, random, this::polish);
    this.lead = instance == 0;
    this.continuous =
        IntStream.range(0, space.dimension()).filter(a -> !space.axis(a).isDiscrete()).count();
  }

  @Override
  public boolean turn() {
    long before = run.evaluations();
    Sample best = run.evaluator().best();
    if (lead && best.exists() && !isSettled(best.x())) {
      search(best, settled == null ? RADIUS : INCUMBENT_RADIUS, DiscreteTrustRegion.NONE_HELD);
    } else if (best.exists() && designs.exist() && (turns++ % 2 == 0 || designs.hasUntried())) {
      CategoryDesigns.Choice choice = designs.next(random);
      double[] start = space.toUnit(choice.start(best));
      if (choice.searches() > 1) {
        restart(start);
      }
      start[choice.axis] = space.axis(choice.axis).toUnit(choice.value);
      search(batch.evaluate(start), RADIUS, choice.axis);
    } else {
      // The better ends are drawn more often.
      Sample good =
          ends.isEmpty()
              ? best
              : ends.get((int) (random.uniform() * random.uniform() * ends.size()));
      if (!ends.isEmpty() && random.uniform() < RESUMED) {
        search(good, INCUMBENT_RADIUS, DiscreteTrustRegion.NONE_HELD);
      } else {
        double[] start = good.exists() ? space.toUnit(good.x()) : batch.bestPoint();
        search(batch.evaluate(restart(start)), RADIUS, DiscreteTrustRegion.NONE_HELD);
      }
    }
    return run.evaluations() > before;
  }

  /** A few steps of the local solver. It goes on later if it has found a new incumbent. */
  private Sample polish(Sample start) {
    return continuous == 0
        ? start
        : searches.briefly(start, SOLVER_RADIUS, SOLVER_STEPS * (continuous + 2));
  }

  /** Keeps an end, unless one of its value is kept: on a plateau, all would be the same design. */
  private void remember(Sample end) {
    if (ends.stream()
        .noneMatch(
            other -> Precision.equalsWithRelativeTolerance(other.value(), end.value(), 1e-6))) {
      ends.add(end);
      ends.sort(Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value));
      ends.subList(Math.min(ENDS, ends.size()), ends.size()).clear();
    }
  }

  private boolean isSettled(double[] x) {
    return settled != null
        && IntStream.range(0, space.dimension())
            .filter(a -> space.axis(a).isDiscrete())
            .allMatch(a -> x[space.variable(a)] == settled[space.variable(a)]);
  }

  /** Draws all coordinates of a point anew, or about a third of them. Returns the point. */
  private double[] restart(double[] unit) {
    double fraction = random.uniform() < ANYWHERE ? 1 : REDRAWN;
    int surely = (int) (random.uniform() * unit.length);
    for (int a = 0; a < unit.length; a++) {
      if (a == surely || random.uniform() < fraction) {
        unit[a] = random.uniform();
      }
    }
    return unit;
  }

  private void search(Sample start, double radius, int held) {
    if (!Double.isFinite(start.violation())) {
      return;
    }
    // The later in a run, the cheaper its evaluations must be, and the more the models' own time
    // matters.
    double late =
        Math.min(
            MOST_PROPOSALS, 1 + run.evaluations() / (EVALUATIONS_PER_PROPOSAL * space.dimension()));
    late *= Math.max(1, space.dimension() / VARIABLES_PER_PROPOSAL);
    double wide =
        Math.min(space.dimension(), (lead ? 1 : 0.5) * WIDTH_FRACTION * Scheduler.width(run));
    Sample end = region.from(start, radius, held, (int) Math.max(late, wide));
    end = polish(end);
    remember(end);
    if (!end.losesTo(run.evaluator().best().value(), run.evaluator().best().violation())) {
      settled = end.x();
    }
  }
}
