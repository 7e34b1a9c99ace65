package jdgo.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Stop;
import jdgo.space.Space;
import jdgo.store.Arena;

/**
 * Evaluates the batches of one run: the one place that counts evaluations, enforces the budget and
 * updates the incumbent. It counts the points of a batch in the batch's order, in whatever order
 * their answers arrived.
 */
public final class Evaluator {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /**
   * A point's origin is a row of the archive, a pending code of an equal point before it, or this.
   */
  private static final int NEW = Archive.NONE;

  /** A serial run frees long residuals after so many points of a batch. */
  private static final int FREED_AT_ONCE = 8;

  /** Sees every point that the search learns of, in order. */
  public interface Listener {
    /** Point {@code i} of the batch has been counted, or taken from the prior. */
    void evaluated(Batch batch, int i);
  }

  /** Takes over the batches while several methods run at once. */
  public interface Dispatcher {
    /** Returns once all points are answered. With {@code reuse}, known points are not evaluated. */
    void evaluate(Batch batch, boolean reuse);
  }

  private final ProblemSpec spec;
  private final Space space;
  private final Arena arena;
  private final ConstraintSet constraints;
  private final Requester requester;
  private final Incumbent incumbent;
  private final FailureLog failures = new FailureLog();
  private final List<Listener> listeners = new ArrayList<>();
  private Listener unseen = (batch, i) -> {};
  private final double sign;
  private final boolean serial;
  private Archive archive;
  private Checkpoint checkpoint;
  private Dispatcher dispatcher;

  /** Whether a point is evaluated only once. Otherwise only the prior's points are reused. */
  private boolean reusesPoints;

  private boolean feasibleOnly;
  private long cap = Long.MAX_VALUE;
  private long evaluations;
  private long paid;

  /** See {@link Requester} for {@code constraintsFirst}. */
  Evaluator(RunContext run, Backend backend, boolean constraintsFirst) {
    this.spec = run.spec();
    this.space = run.space();
    this.serial = run.options().get(Option.PARALLEL) == 0;
    this.arena = run.arena();
    this.constraints =
        new ConstraintSet(spec, run.options().get(Option.EPT), !run.isGiven(Option.EPT));
    this.requester = new Requester(run, backend, constraints, constraintsFirst);
    this.incumbent = new Incumbent(spec.bounds().dimension(), run.options().get(Option.TOLFUN));
    this.sign = run.options().get(Option.MAXIMIZE) ? -1 : 1;
    if (space.hasDiscreteAxes()) {
      // Different points of the cube round to the same integers.
      reusePoints().keepAllOutputs();
    }
  }

  /** An empty batch. */
  public Batch newBatch() {
    return new Batch(space, spec.layout(), constraints);
  }

  /** An empty batch whose points keep their residuals, however many those are. */
  public Batch newFitBatch() {
    Batch batch = newBatch();
    batch.keepsResiduals = true;
    return batch;
  }

  /** The numbering and the tolerances of the constraints. */
  public ConstraintSet constraints() {
    return constraints;
  }

  /** The archive. The first call starts it, and must come before the first evaluation. */
  public Archive archive() {
    if (archive == null) {
      archive =
          new Archive(arena, spec.bounds().dimension(), spec.kind() == ObjectiveKind.RESIDUALS);
    }
    return archive;
  }

  /** From now on, a point in the archive is not evaluated again. Returns the archive. */
  public Archive reusePoints() {
    reusesPoints = true;
    return archive();
  }

  /** Replaces the batch's points by one row of the archive, with the outputs that it still has. */
  public void load(int row, Batch into) {
    double[] x = space.newPoint();
    archive.point(row, x);
    into.clear();
    archive.restore(row, into.raw, into.add(x));
    into.setScore(0, archive.value(row), archive.violation(row));
  }

  /** From now on, passes every evaluation to the listener. */
  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** Sets who hears of the allowed points that are only offered as results. */
  public void listenToUnseen(Listener listener) {
    unseen = listener;
  }

  /** Sets the checkpoint; null for none. */
  public void setCheckpoint(Checkpoint test) {
    checkpoint = test;
  }

  /** Sets who evaluates the batches in place of this; null for nobody. */
  public void setDispatcher(Dispatcher other) {
    dispatcher = other;
  }

  /** From now on, the objective is not called where an inequality is violated by any amount. */
  public void evaluateOnlyFeasiblePoints() {
    feasibleOnly = true;
    constraints.makeInequalitiesExact();
    requester.putConstraintsFirst();
  }

  /** From now on, stops the run rather than count beyond {@code total} evaluations. */
  public void cap(long total) {
    cap = total;
  }

  /** How many more evaluations the cap allows. */
  public long budgetLeft() {
    return cap - evaluations;
  }

  /**
   * Evaluates every point of the batch.
   *
   * @throws StopSignal if the run must stop first; what was evaluated by then counts
   */
  public void evaluate(Batch batch) {
    evaluate(batch, true);
  }

  private void evaluate(Batch batch, boolean reuse) {
    if (dispatcher != null) {
      dispatcher.evaluate(batch, reuse);
      freeResiduals(batch, 0, batch.size());
      return;
    }
    for (int from = 0; from < batch.size(); ) {
      long room = Math.min(cap, checkpoint == null ? cap : checkpoint.next()) - evaluations;
      int to =
          plan(
              batch,
              from,
              freesResiduals(batch) && serial ? Math.min(room, FREED_AT_ONCE) : room,
              reuse);
      if (to == from) {
        throw new StopSignal(Stop.MAXEVALS);
      }
      try {
        requester.answer(batch.raw, from, to, archive == null ? null : batch.origins);
      } finally {
        for (int i = from; i < to; i++) {
          take(batch, i);
        }
      }
      freeResiduals(batch, from, to);
      from = to;
      afterCounting();
    }
  }

  private boolean freesResiduals(Batch batch) {
    return spec.kind() == ObjectiveKind.RESIDUALS
        && !batch.keepsResiduals
        && spec.layout().length(OutputKind.F) > RawBatch.LONG;
  }

  private void freeResiduals(Batch batch, int from, int to) {
    for (int i = from; i < to && freesResiduals(batch); i++) {
      if (batch.raw.hasVector(i) && batch.value(i) < NONE) {
        batch.raw.setPlaceholder(i, batch.value(i));
      }
    }
  }

  /** Evaluates every point of the batch, also those that have been evaluated before. */
  public void evaluateAnew(Batch batch) {
    evaluate(batch, false);
  }

  /**
   * Finds the origins of the points from {@code from} on, until {@code room} are new. Returns the
   * end.
   */
  private int plan(Batch batch, int from, long room, boolean reuse) {
    if (archive == null) {
      return (int) (from + Math.max(0, Math.min(room, batch.size() - from)));
    }
    batch.interned.truncate(from);
    batch.origins.truncate(from);
    int i = from;
    for (long left = room; i < batch.size(); i++) {
      int point = archive.intern(batch.raw, i);
      int state = archive.state(point);
      int origin = reuse && (reusesPoints || state < archive.priorRows()) ? state : NEW;
      if (origin == NEW && left-- <= 0) {
        break;
      }
      if (origin == NEW && reuse && reusesPoints) {
        archive.setState(point, Archive.pendingAt(i));
      } else if (origin >= 0) {
        archive.restore(origin, batch.raw, i);
      }
      batch.interned.add(point);
      batch.origins.add(origin);
    }
    return i;
  }

  /** Scores point {@code i} after {@link #plan} and the backend, and counts it if it is new. */
  private void take(Batch batch, int i) {
    int origin = archive == null ? NEW : batch.origins.get(i);
    if (origin == NEW) {
      commit(batch, i, archive == null ? 0 : batch.interned.get(i));
      return;
    }
    if (origin < 0) {
      batch.raw.copyAnswer(i, batch.raw, Archive.pendingAt(origin));
    }
    score(batch, i);
    if (origin >= 0 && origin < archive.priorRows()) {
      learn(batch, i);
    }
  }

  /**
   * Scores a new point and counts it, if it has been answered. {@code point} is its number in the
   * archive.
   */
  void commit(Batch batch, int i, int point) {
    boolean succeeded = score(batch, i);
    // A point that a feasible-only search turned down was never evaluated.
    if (succeeded
        ? feasibleOnly && !batch.raw.has(i, OutputKind.F)
        : !requester.isComplete(batch.raw, i)) {
      if (archive != null && archive.state(point) < 0) {
        archive.setState(point, Archive.NONE);
      }
      return;
    }
    evaluations++;
    paid += batch.raw.isPaid(i) ? 1 : 0;
    if (!succeeded) {
      failures.add(batch.raw, i);
    }
    if (archive != null) {
      archive.add(point, batch, i);
    }
    learn(batch, i);
  }

  /** Runs the checks that are due once evaluations have been counted. */
  void afterCounting() {
    if (spec.isConstrained()) {
      constraints.checkTolerances();
    }
    if (checkpoint != null && evaluations >= checkpoint.next()) {
      checkpoint.reached();
    }
  }

  /**
   * Gives point {@code i} its value and violation. False if it has failed, or is not fully
   * answered.
   */
  boolean score(Batch batch, int i) {
    RawBatch raw = batch.raw;
    boolean threw = raw.error(i) != null;
    double violation = spec.isConstrained() && !threw ? constraints.violation(raw, i, 1) : 0;
    double value = sign * spec.value(raw, i);
    boolean complex = (Double.isNaN(value) || violation == NONE) && raw.isComplex(i);
    boolean valued = !threw && !complex && Math.abs(value) < NONE;
    boolean succeeded = valued || (!complex && violation > 0 && requester.isConstraintsFirst());
    batch.setScore(i, valued ? value : NONE, succeeded ? violation : NONE);
    return succeeded && (violation < NONE || requester.isComplete(raw, i));
  }

  private void learn(Batch batch, int i) {
    if (incumbent.own().losesTo(batch.value(i), batch.violation(i))) {
      incumbent.improve(sample(batch, i), evaluations);
    }
    for (int k = 0; k < listeners.size(); k++) {
      listeners.get(k).evaluated(batch, i);
    }
  }

  /**
   * Adds a point of a prior to the archive, before any evaluation. One that lacks an output that
   * this search needs is left out.
   *
   * @param steers whether it may become the search's incumbent, and not only the reported one
   */
  public void addPrior(Batch batch, int i, boolean steers) {
    if (!requester.isComplete(batch.raw, i)) {
      return;
    }
    score(batch, i);
    boolean allowed = space.allows(batch.point(i));
    archive().addPrior(batch, i, allowed);
    if (allowed && steers) {
      learn(batch, i);
    } else {
      offerAsResult(batch, i);
    }
  }

  /**
   * Counts a point that an earlier run paid for, and has answered, as an evaluation of this one.
   */
  public void addPaid(Batch batch, int i) {
    if (space.allows(batch.point(i))) {
      commit(batch, i, archive().intern(batch.raw, i));
    }
  }

  /**
   * Reports an answered point that the search has not seen, if it is the best. Returns whether it
   * is.
   */
  public boolean offerAsResult(Batch batch, int i) {
    score(batch, i);
    if (spec.kind() == ObjectiveKind.OBJECTIVES && space.allows(batch.point(i))) {
      unseen.evaluated(batch, i);
    }
    boolean best =
        incumbent.reported().losesTo(batch.value(i), batch.violation(i))
            && space.allows(batch.point(i));
    if (best) {
      incumbent.report(sample(batch, i));
    }
    return best;
  }

  /**
   * Finds the constraints of the batch's points, and nothing else. These are no evaluations, unless
   * the constraints come from a model.
   */
  public void probeConstraints(Batch batch) {
    if (spec.form() == ProblemSpec.Form.MODEL) {
      evaluate(batch);
    } else if (spec.form() == ProblemSpec.Form.CONSTRAINED) {
      requester.answerConstraints(batch.raw);
    }
  }

  Requester requester() {
    return requester;
  }

  /** Point {@code i} of an evaluated batch, to keep. */
  public Sample sample(Batch batch, int i) {
    double[] values = new double[constraints.count()];
    Arrays.setAll(values, k -> batch.constraint(i, k));
    return spec.kind() == ObjectiveKind.RESIDUALS && batch.raw.hasVector(i)
        ? new Sample(
            batch.point(i),
            batch.value(i),
            batch.violation(i),
            values,
            batch.raw.get(i, OutputKind.F))
        : new Sample(batch.point(i), batch.value(i), batch.violation(i), values);
  }

  /** As {@link #sample}, but a point whose residuals the archive has dropped is evaluated anew. */
  public Sample withResiduals(Batch batch, int i) {
    if (batch.raw.hasVector(i) || batch.value(i) == NONE) {
      return sample(batch, i);
    }
    Batch again = newFitBatch();
    again.add(batch.point(i));
    evaluateAnew(again);
    return sample(again, 0);
  }

  /**
   * The search's incumbent: its earliest feasible point of least value, or else its least violating
   * point. It stays the same object until it is beaten.
   */
  public Sample best() {
    return incumbent.own();
  }

  /** The value of {@link #best}, or +Inf while no point is feasible. */
  public double incumbentValue() {
    return best().feasibleValue();
  }

  /** The best points of the run. */
  public Incumbent incumbent() {
    return incumbent;
  }

  /** A value of the search in the user's sign, with NaN for none. */
  public double inUserSign(double value) {
    return value == NONE ? Double.NaN : sign * value;
  }

  /** The number of points evaluated. */
  public long evaluations() {
    return evaluations;
  }

  /** With a journal: how many of the evaluations it could not supply. */
  public long paid() {
    return paid;
  }

  /** The points at which the objective was called and had no value. */
  public FailureLog failures() {
    return failures;
  }
}
