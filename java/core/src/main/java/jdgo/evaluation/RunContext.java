package jdgo.evaluation;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import jdgo.model.Front;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Progress;
import jdgo.model.Stop;
import jdgo.numeric.SplitMix64;
import jdgo.space.Space;
import jdgo.store.Arena;

/** What the parts of one search share: its space, options, memory, evaluator and history. */
public final class RunContext implements Progress {
  private final ProblemSpec spec;
  private final Options given;
  private volatile Options options;
  private final Space space;
  private final Arena arena;
  private final Deadline deadline;
  private final Evaluator evaluator;
  private final History history = new History();
  private final FitMinima minima = new FitMinima();
  private final Notices notices;
  private final boolean hasTarget;
  private final double optimum;
  private final double percent;
  private Supplier<Front> front;
  private Predicate<double[]> oldJournal = x -> false;

  /** A run that has evaluated nothing yet. See {@link Evaluator} for {@code constraintsFirst}. */
  public RunContext(
      ProblemSpec spec,
      Options options,
      Options defaults,
      Backend backend,
      Arena arena,
      Notices notices,
      boolean constraintsFirst) {
    this.notices = notices;
    this.spec = spec;
    this.given = options;
    this.options = options.orElse(defaults);
    this.space = new Space(spec.bounds(), options);
    this.arena = arena;
    this.deadline = new Deadline(options.get(Option.MAXTIME));
    this.evaluator = new Evaluator(this, backend, constraintsFirst);
    this.hasTarget = options.get(Option.TESTFLAG);
    this.optimum = evaluator.inUserSign(options.get(Option.GLOBALMIN));
    this.percent = options.get(Option.TOL);
  }

  /** The problem, without its code. */
  public ProblemSpec spec() {
    return spec;
  }

  /** The user's options, over the algorithm's defaults. */
  public Options options() {
    return options;
  }

  /** Random numbers for one instance of a method. They depend on the option {@code seed}. */
  public SplitMix64 random(int method, int instance) {
    return new SplitMix64(method + 100L * instance + (options.get(Option.SEED).longValue() << 32));
  }

  /** Gives an option a value, unless it has been set. */
  public void setDefault(Option<?> option, Object value) {
    options = options.orElse(Options.defaults().with(option, value));
  }

  /** Sets the test of {@link #isInOldJournal}. */
  public void setOldJournal(Predicate<double[]> holds) {
    oldJournal = holds;
  }

  /**
   * Whether release 1.0 wrote this point to the run's journal. Its linear algorithms sampled just
   * outside the constraints, and a resumed run must ask for the same points.
   */
  public boolean isInOldJournal(double[] x) {
    return oldJournal.test(x);
  }

  /** Whether the user set this option. */
  public boolean isGiven(Option<?> option) {
    return given.has(option);
  }

  /** The map from the unit cube. */
  public Space space() {
    return space;
  }

  /** The memory for tables and heaps. */
  public Arena arena() {
    return arena;
  }

  /** The run's time. No search decision may read it. */
  public Deadline deadline() {
    return deadline;
  }

  /** The evaluator. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** Where the local searches of a fit have ended. */
  public FitMinima minima() {
    return minima;
  }

  /** The rows so far. */
  public History history() {
    return history;
  }

  /** Writes a row of the history: at the end of an iteration, or within one. */
  public void writeRow(boolean endsIteration) {
    history.add(evaluations(), fMin(), seconds(), endsIteration);
  }

  /** The rows so far, and a last one if evaluations have come since, one after the other. */
  public double[] completeHistory() {
    return history.completedBy(evaluations(), fMin(), seconds());
  }

  /** Whether the user gave a known optimum to stop at, and the best value is near enough. */
  public boolean isOnTarget() {
    return hasTarget && isOnTarget(evaluator.incumbent().reported().feasibleValue());
  }

  /** Whether a value of the search is within {@code tol} percent of {@code globalmin}. */
  public boolean isOnTarget(double value) {
    return isNear(value, optimum, percent);
  }

  /** The paper's test: the error is relative, except to an optimum of 0. */
  public static boolean isNear(double value, double optimum, double percent) {
    double error = optimum == 0 ? 100 * value : (100 * (value - optimum)) / Math.abs(optimum);
    return error <= percent;
  }

  /** Ends the run in mid-iteration if it is on target. Local searches call this. */
  public void stopIfOnTarget() {
    if (isOnTarget()) {
      throw new StopSignal(Stop.TARGET);
    }
  }

  /** The evaluations since the incumbent last gained more than {@code tolfun}. */
  public long evaluationsSinceGain() {
    return Math.max(0, evaluations() - evaluator.incumbent().evaluationsAtGain());
  }

  /** What the user should know about this run. */
  public Notices notices() {
    return notices;
  }

  /** Sets where the front of a run with several objectives comes from. */
  public void setFront(Supplier<Front> source) {
    front = source;
  }

  @Override
  public Optional<Front> front() {
    return Optional.ofNullable(front).map(Supplier::get);
  }

  @Override
  public double fMin() {
    return evaluator.inUserSign(evaluator.incumbent().reported().feasibleValue());
  }

  @Override
  public double[] xMin() {
    return evaluator.incumbent().reported().x();
  }

  @Override
  public long evaluations() {
    return evaluator.evaluations();
  }

  @Override
  public int iterations() {
    return history.iterations();
  }

  @Override
  public double seconds() {
    return deadline.seconds();
  }
}
