package jdgo.driver;

import java.util.function.Consumer;
import java.util.function.Supplier;
import jdgo.catalog.Algorithm;
import jdgo.evaluation.Backend;
import jdgo.evaluation.Batch;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.Notices;
import jdgo.evaluation.PointException;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.StopSignal;
import jdgo.external.ChoiceTexts;
import jdgo.journal.Journal;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.SearchException;
import jdgo.model.Stop;
import jdgo.parallel.WorkerPool;
import jdgo.partition.Partition;
import jdgo.search.Strategy;
import jdgo.store.Arena;
import jdgo.text.Formatting;

/** One run of an algorithm, from checking its input to freeing its memory, however it ends. */
public final class Driver {
  private final Algorithm algorithm;
  private final Backend backend;
  private final RunContext run;
  private final InitialPoints initialPoints;
  private final PostProcessing postProcessing;
  private final ResultBuilder report;
  private final PastResults past;
  private Consumer<Partition> inspector = partition -> {};

  /** Checks the input. Nothing is evaluated, written or claimed before {@link #run}. */
  public Driver(Algorithm algorithm, ProblemSpec spec, Options options, Backend live) {
    this.algorithm = algorithm;
    Arena arena = new Arena();
    Notices notices = new Notices();
    Journal journal =
        options.get(Option.JOURNAL).isEmpty()
            ? null
            : new Journal(spec, options, live, arena, notices);
    this.backend = journal == null ? live : journal;
    boolean hidden = algorithm.scope() == Algorithm.Scope.HIDDEN;
    this.run = new RunContext(spec, options, algorithm.defaults(), backend, arena, notices, hidden);
    RunValidator.check(algorithm, run);
    this.initialPoints = new InitialPoints(run);
    this.postProcessing =
        new PostProcessing(run, initialPoints.count(), algorithm.scope() == Algorithm.Scope.LINEAR);
    this.report = new ResultBuilder(run);
    this.past = new PastResults(run, algorithm, journal);
  }

  /** The run of a problem in Java. */
  public static Driver of(Algorithm algorithm, Problem problem, Options options) {
    ChoiceTexts.check(problem, options);
    Supplier<Backend> caller = () -> new JavaBackend(problem, skipsErrors(options));
    int threads = WorkerPool.wanted(options);
    Backend backend =
        threads > 1 ? new WorkerPool(() -> threads, WorkerPool.THREAD_SLICE, caller) : caller.get();
    return new Driver(algorithm, ProblemSpec.of(problem), options, backend);
  }

  /** Minimizes a problem in Java, on the calling thread. */
  public static RunResult minimize(Algorithm algorithm, Problem problem, Options options) {
    return of(algorithm, problem, options).run();
  }

  private static boolean skipsErrors(Options options) {
    return options.get(Option.ONERROR).equals("skip");
  }

  /** Ends the run as soon as may be. Any thread may call this. */
  public void cancel() {
    run.deadline().cancel();
    backend.cancel();
  }

  /** What the run has found so far. */
  public RunResult soFar() {
    return report.soFar();
  }

  /** The state of the run: to listen to, to watch from another thread, or to cancel. */
  public RunContext state() {
    return run;
  }

  /** Shows the final partition to {@code viewer}, before its memory is freed. */
  public void inspect(Consumer<Partition> viewer) {
    inspector = viewer;
  }

  /**
   * Searches on the calling thread until a limit is met.
   *
   * @throws SearchException if the user's code throws, or the run cannot go on
   */
  public RunResult run() {
    try {
      Stop stop = searchAndFree();
      return report.finish(stop, postProcessing.answer());
    } catch (PointException e) {
      double[] x = e.point();
      String culprit =
          x.length == 0
              ? "The monitor failed"
              : "The objective failed at x = " + Formatting.vector(x);
      throw new SearchException(
          "objective", culprit + ": " + e.getCause(), e.getCause(), x, soFar());
    } catch (DgoException e) {
      if (run.evaluations() == 0) {
        throw e;
      }
      String kind = e.kind();
      throw new SearchException(kind, e.getMessage(), e, new double[0], soFar());
    }
  }

  private Stop searchAndFree() {
    try {
      past.load();
      Stop stop =
          postProcessing.after(run.space().dimension() == 0 ? evaluateTheOnlyPoint() : search());
      past.finish();
      return stop;
    } catch (OutOfMemoryError e) {
      // Unwinding has released the partition, so there is memory for the result.
      return Stop.MEMORY;
    } finally {
      try {
        backend.close();
      } finally {
        report.closeArena();
      }
    }
  }

  private Stop search() {
    long otherRows = run.arena().rowBytes();
    Strategy strategy = algorithm.compose(run);
    StoppingCriteria criteria =
        new StoppingCriteria(run, strategy, postProcessing.budgetOfSearch());
    Stop stop = Stop.UNFINISHED;
    try {
      stop = iterate(strategy, criteria, run.arena().rowBytes() - otherRows);
    } finally {
      run.evaluator().setCheckpoint(null);
      stop = close(strategy, stop);
    }
    strategy.end();
    strategy.partition().ifPresent(inspector);
    return stop;
  }

  private Stop iterate(Strategy strategy, StoppingCriteria criteria, long rowBytes) {
    try {
      StaticStorage.claimIfAsked(run, rowBytes);
      past.enter(postProcessing.budgetOfSearch());
      run.stopIfOnTarget();
      run.evaluator().setCheckpoint(criteria);
      criteria.reached();
      initialPoints.evaluate();
      Stop stop = criteria.afterStart(strategy.start());
      while (stop == null) {
        stop = criteria.afterRound(strategy.iterate());
      }
      return stop;
    } catch (StopSignal signal) {
      return signal.stop();
    }
  }

  /**
   * Points that are under evaluation are paid for, so the run waits for them unless it must not.
   */
  private Stop close(Strategy strategy, Stop stop) {
    Stop last = stop;
    if (strategy.hasLongIterations()) {
      // Pending points belong to the iteration that started them.
      run.history().reopen(run.evaluations());
    }
    try {
      strategy.close(stop != Stop.UNFINISHED && stop != Stop.MAXTIME);
    } catch (StopSignal signal) {
      last = signal.stop();
    }
    return run.isOnTarget() ? Stop.TARGET : last;
  }

  private Stop evaluateTheOnlyPoint() {
    Batch batch = run.evaluator().newBatch();
    batch.add(run.space().newPoint());
    try {
      past.enter(1);
      run.evaluator().evaluate(batch);
      return Stop.EXHAUSTED;
    } catch (StopSignal signal) {
      return signal.stop();
    }
  }
}
