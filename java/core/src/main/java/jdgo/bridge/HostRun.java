package jdgo.bridge;

import jdgo.driver.RunResult;
import jdgo.evaluation.RunContext;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.session.Rendezvous;
import jdgo.session.SearchState;
import jdgo.session.SearchThread;
import jdgo.store.DoubleList;

/**
 * What all searches in a host share: waiting in short steps, text to print, the output function and
 * the result. The reply to a step begins with a header: +Inf, which no coordinate can be, the
 * {@link #code} of the state, and whether there is text to print.
 */
public abstract class HostRun {
  /** No call from the host may block for over 0.1 s. */
  static final long WAIT_NANOS = 90_000_000;

  Rendezvous rendezvous = new Rendezvous();
  RunContext run;
  SearchThread session;
  DgoException failure;
  PartitionSnapshot snapshot;

  private ProgressDisplay display;
  private SearchState turn = SearchState.BUSY;

  HostRun() {}

  final void begin(RunContext state, SearchThread started) {
    run = state;
    session = started;
    display = new ProgressDisplay(state);
  }

  /** Waits at most so long for the search to want something. */
  final SearchState awaitState(long nanos) {
    turn = failure != null ? SearchState.DONE : rendezvous.awaitState(nanos);
    return turn;
  }

  final boolean hasNews() {
    return display.hasNews();
  }

  /** Describes the last state awaited. When the output function is due, it adds its argument. */
  final double[] reply() {
    if (turn == SearchState.POINTS) {
      return points();
    }
    DoubleList reply = new DoubleList();
    reply.addAll(header(turn, turn == SearchState.DONE || hasNews()));
    if (turn == SearchState.ITERATION) {
      reply.addAll(run.iterations(), (double) run.evaluations(), run.fMin());
      reply.addAll(run.spec().kind() == ObjectiveKind.OBJECTIVES ? 1 : 0);
      reply.addAll(run.xMin());
    }
    return reply.toArray(0);
  }

  static double[] header(SearchState turn, boolean hasNews) {
    return new double[] {Double.POSITIVE_INFINITY, code(turn), hasNews ? 1 : 0};
  }

  /** The number by which {@code .m} code knows a turn. */
  private static int code(SearchState turn) {
    return turn == SearchState.BUSY
        ? 0
        : turn == SearchState.POINTS ? 1 : turn == SearchState.ITERATION ? 2 : 3;
  }

  /** The reply when the search wants points. */
  abstract double[] points();

  /** Takes the output function's result: 1 stops the search. */
  public final void decide(double stop) {
    rendezvous.decide(stop != 0);
    rendezvous.resume();
  }

  /** For the output function of a run with several objectives: the front so far. */
  public final double[] front() {
    return ValueCodec.reply(
        () -> HostResult.points(run.front().get(), run.spec().bounds().dimension()));
  }

  /** What to print; or the error that ended the run. */
  public final double[] news() {
    return ValueCodec.reply(
        () -> {
          if (turn != SearchState.DONE) {
            return display.news(null);
          }
          if (failure != null || session.failure() != null) {
            throw failure != null ? failure : session.failure();
          }
          return display.news(session.outcome().message());
        });
  }

  /** The first {@code count} of f_min, x_min, history and info. */
  public final double[] result(double count) {
    return ValueCodec.reply(() -> resultSoFar().outputs((int) count));
  }

  private HostResult resultSoFar() {
    RunResult outcome = session.outcome();
    return new HostResult(outcome, run, snapshot == null ? null : snapshot.regions());
  }

  /** Ends the search, however far it has come, and keeps what it found for {@code dgo.last}. */
  public void close() {
    if (session != null) {
      session.close();
      // A run that was refused, say for its journal, must not displace a real result.
      if (session.failure() == null || run.evaluations() > 0) {
        HostResult.keepAsLast(resultSoFar());
      }
    }
  }
}
