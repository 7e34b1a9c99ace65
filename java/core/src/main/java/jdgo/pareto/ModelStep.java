package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import jdgo.partition.Geometry;
import jdgo.space.Axis;

/**
 * Fits a model around some members of the front, and evaluates the step for which it predicts the
 * greatest gain in hypervolume. So a new point of the front costs about one evaluation.
 */
final class ModelStep extends FrontMethod {
  /** Beyond so many variables, the models take more time than they save. */
  static final int MOST_AXES = 60;

  /** An infeasible step is corrected up to so many times, while that cuts its violation. */
  private static final int CORRECTIONS = 8;

  /** A turn compares up to so many parents, and so many targets for each. */
  private static final int PARENTS = 3;

  private static final int TARGETS = 16;

  /** This fraction of the turns from the front aims far beyond its ends. */
  private static final double FAR_FRACTION = 0.05;

  private static final double MOST_RADIUS = 0.5;
  private static final double LEAST_RADIUS = 1e-6;
  private static final double LEAST_MARGIN = 1e-4;
  private static final double MOST_MARGIN = 0.1;

  enum Kind {
    /** From the front, in all variables. */
    FREE,
    /**
     * Only in those that vary along the front. The others may sit at kinks, which no model fits.
     */
    ALONG,
    /** From any recent point and with far targets, to find other pieces of the front. */
    REMOTE
  }

  private static final class Proposal {
    LocalModel model;
    double[] step;
    double[] f;
    double gain;
  }

  /** See {@link ModelSolver}. It grows with each infeasible step, and shrinks with the others. */
  private double margin = 0.01;

  private final Kind kind;

  /** The axes along which this turn does not move. */
  private boolean[] held;

  /** The scaled reference point of this turn's gains. */
  private double reference;

  ModelStep(RunContext run, Designs designs, SuccessRate success, SplitMix64 random, Kind kind) {
    super(run, designs, success, random);
    this.kind = kind;
    this.held = new boolean[n];
  }

  @Override
  public boolean turn() {
    if (kind == Kind.FREE ? !designs.hasValues() : designs.front.size() == 0) {
      return false;
    }
    if (kind == Kind.ALONG) {
      held = designs.narrowAxes(random);
      if (IntStream.range(0, n).noneMatch(a -> held[a])) {
        idle();
        return true;
      }
    }
    boolean explores = kind == Kind.REMOTE || designs.front.size() == 0;
    Proposal best = new Proposal();
    List<double[]> taken = taken();
    reference =
        explores || random.uniform() < FAR_FRACTION
            ? random.scale(Designs.WIDE_REFERENCE, Designs.FAR_REFERENCE)
            : Designs.WIDE_REFERENCE;
    for (int left = effort(1, PARENTS); left > 0; left--) {
      run.deadline().check();
      Design parent = kind == Kind.REMOTE ? remoteDesign() : designs.parent(random);
      List<Design> older = explores ? Collections.emptyList() : designs.neighbours(parent);
      Proposal proposal = propose(new LocalModel(run, designs, parent, older), taken);
      best = proposal.gain > best.gain ? proposal : best;
    }
    if (best.gain > 0) {
      attempt(best, taken);
    } else {
      idle();
    }
    return true;
  }

  /**
   * Of a few recent points, one that is far from the Pareto set, and whose model has not failed
   * yet.
   */
  private Design remoteDesign() {
    List<Design> recent = new ArrayList<>(designs.latest());
    Design best = designs.member(random);
    double most = 0;
    for (int left = 5; left > 0; left--) {
      Design design = recent.get((int) (recent.size() * random.uniform()));
      double distance = design.f == null ? 0 : 1;
      for (int k = 0; k < 20; k++) {
        distance = Math.min(distance, Geometry.distance(design.unit, designs.member(random).unit));
      }
      double score = Math.min(distance, design.radius) * random.uniform();
      if (score > most) {
        most = score;
        best = design;
      }
    }
    return best;
  }

  /** Varies the target at random, and then around the best one. */
  private Proposal propose(LocalModel model, List<double[]> taken) {
    Proposal best = new Proposal();
    best.model = model;
    best.step = new double[n];
    ModelSolver solver = solver(model, null);
    double[] own = designs.scaling().scaled(model.centre.f);
    int tries = model.exists() ? effort(3, TARGETS) : 0;
    for (int k = 0; k < tries; k++) {
      boolean refines = 2 * k >= tries && best.gain > 0;
      double[] target = refines ? designs.scaling().scaled(best.f) : own.clone();
      double spacing = reference > Designs.WIDE_REFERENCE ? 0.3 * reference : designs.spacing();
      double size =
          refines
              ? spacing * random.scale(0.1, 1)
              : random.scale(0.3 * spacing, Math.min(reference, 10 * spacing));
      Arrays.setAll(target, i -> target[i] + size * random.normal());
      double[] step =
          rounded(model, solver.towards(target, refines ? best.step : new double[n]), target);
      if (step != null && !designs.isKnown(pointOf(model, step))) {
        double[] f = model.objectives(step);
        double gain = designs.gain(f, taken, reference);
        if (gain > best.gain) {
          best.step = step;
          best.f = f;
          best.gain = gain;
        }
      }
    }
    return best;
  }

  /**
   * A solver within the trust region. With {@code rounded}, discrete variables take those steps.
   */
  private ModelSolver solver(LocalModel model, double[] rounded) {
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int a = 0; a < n; a++) {
      Axis axis = run.space().axis(a);
      double radius = kind == Kind.ALONG ? Design.FIRST_RADIUS : model.centre.radius;
      if (axis.isDiscrete()) {
        radius =
            axis.isCategory()
                ? 0
                : Math.max(radius, 1 / (1 + axis.lastLevel() - axis.firstLevel()));
      }
      radius = held[a] ? 0 : radius;
      boolean holds = rounded != null && axis.isDiscrete();
      lower[a] =
          holds
              ? rounded[a]
              : Math.max(-radius, axis.toUnit(axis.toUser(0)) - model.centre.unit[a]);
      upper[a] =
          holds ? rounded[a] : Math.min(radius, axis.toUnit(axis.toUser(1)) - model.centre.unit[a]);
    }
    return new ModelSolver(model, lower, upper, margin);
  }

  /** Rounds the discrete variables of a step, and lets the others follow. */
  private double[] rounded(LocalModel model, double[] step, double[] target) {
    if (step == null || !run.space().hasDiscreteAxes()) {
      return step;
    }
    double[] exact = run.space().toUnit(pointOf(model, step));
    Vectors.subtract(exact, model.centre.unit, exact);
    return solver(model, exact).towards(target, exact);
  }

  private double[] pointOf(LocalModel model, double[] step) {
    double[] unit = model.centre.unit.clone();
    Vectors.add(unit, 1, step);
    return toUser(unit, model.centre);
  }

  /** Evaluates a proposal, and adapts the trust radius to how much of the gain came true. */
  private void attempt(Proposal proposal, List<double[]> taken) {
    LocalModel model = proposal.model;
    Design parent = model.centre;
    Design child = evaluate(pointOf(model, proposal.step), proposal.f);
    margin = Vectors.clamp(margin * (child.violation > 0 ? 2 : 0.8), LEAST_MARGIN, MOST_MARGIN);
    child = corrected(model, child, proposal.f);
    double length = Vectors.largest(proposal.step);
    boolean reached = designs.gain(proposal.f, taken, reference) < proposal.gain / 2;
    if (kind == Kind.ALONG) {
      child.radius = parent.radius;
      if (!reached) {
        avoid(proposal.f);
      }
      return;
    }
    if (reached) {
      parent.radius = Math.min(MOST_RADIUS, Math.max(parent.radius, 2 * length));
    } else {
      parent.radius = Math.max(LEAST_RADIUS, Math.max(length, parent.radius / 4) / 2);
      parent.failures++;
    }
    child.radius = reached ? parent.radius : Math.max(parent.radius, length);
    if (child.violation > 0) {
      avoid(proposal.f);
    }
  }

  private Design corrected(LocalModel model, Design first, double[] predicted) {
    Design child = first;
    for (int left = CORRECTIONS;
        left > 0 && child.f != null && child.violation > 0 && !designs.front.covers(child.f);
        left--) {
      double[] tried = model.stepTo(child);
      double[] step = solver(model, tried).corrected(tried, model.rows(child));
      if (step == null) {
        break;
      }
      double before = child.violation;
      child = evaluate(pointOf(model, step), predicted);
      if (child.violation > before / 3) {
        break;
      }
    }
    return child;
  }
}
