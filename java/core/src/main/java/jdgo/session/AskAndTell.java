package jdgo.session;

import java.util.Arrays;
import java.util.function.Function;
import jdgo.catalog.Algorithm;
import jdgo.driver.Driver;
import jdgo.driver.RunResult;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RunContext;
import jdgo.journal.Journal;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.model.Monitor;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.text.Formatting;

/**
 * The rules of asking and telling, for Java and for a host. Only {@link #settle} waits.
 *
 * <p>The caller does not declare constraints. So the search starts as the plain call without them
 * would, and starts again if the first answers have some.
 */
public final class AskAndTell {
  private static final double[] NONE = new double[0];

  private final Algorithm algorithm;
  private final Bounds bounds;
  private final Function<Monitor, Options> options;
  private Rendezvous rendezvous;
  private RunContext run;
  private SearchThread thread;

  /** Whether no answer has shown yet if there are constraints. */
  private boolean undecided;

  /** The answers that came before the search started again, for it to use. */
  private RawBatch early;

  private int asked;
  private boolean closed;

  /**
   * Starts a search.
   *
   * @param options gives the options, from the monitor that stands for a host's output function
   */
  public AskAndTell(Algorithm algorithm, Bounds bounds, Function<Monitor, Options> options) {
    this.algorithm = algorithm;
    this.bounds = bounds;
    this.options = options;
    String journal = options.apply(state -> false).get(Option.JOURNAL);
    boolean constrained = !isForBoxes() && !journal.isEmpty() && Journal.hasConstraints(journal);
    undecided = !constrained && !isForBoxes();
    start(constrained);
  }

  private void start(boolean constrained) {
    rendezvous = new Rendezvous();
    // One call of tell gives all outputs of a point, as a model does.
    ProblemSpec.Form form = constrained ? ProblemSpec.Form.MODEL : ProblemSpec.Form.OBJECTIVE;
    ProblemSpec spec =
        new ProblemSpec("", bounds, form, LinearConstraints.NONE, LinearConstraints.NONE);
    Driver driver = new Driver(algorithm, spec, options.apply(rendezvous), rendezvous);
    run = driver.state();
    thread = SearchThread.start(rendezvous, driver);
  }

  private void restartWithConstraints() {
    undecided = false;
    thread.close();
    start(true);
  }

  private boolean isForBoxes() {
    return algorithm.scope() == Algorithm.Scope.BOX;
  }

  /** The state of the run. */
  public RunContext run() {
    return run;
  }

  /** Its thread. */
  public SearchThread thread() {
    return thread;
  }

  /** Where it waits for its caller. */
  public Rendezvous rendezvous() {
    return rendezvous;
  }

  /** Waits until the search wants points or has ended. The other methods need that. */
  public void settle() {
    do {
      if (!closed && rendezvous.awaitState(Long.MAX_VALUE) == SearchState.BUSY) {
        throw new DgoException(
            "interrupted", "The thread was interrupted while the search worked.");
      }
    } while (advance());
  }

  /** Takes a step that needs nothing from the caller, if there is one. The search is then busy. */
  public boolean advance() {
    SearchState state = closed ? SearchState.BUSY : rendezvous.awaitState(0);
    if (state == SearchState.DONE
        && undecided
        && algorithm.scope() == Algorithm.Scope.LINEAR
        && thread.failure() != null
        && run.evaluations() == 0) {
      // The box has too many simplices, but a polytope inside it may have few.
      restartWithConstraints();
      return true;
    }
    for (int k = 0; state == SearchState.POINTS && early != null && k < early.size(); k++) {
      if (early.has(k, OutputKind.F)
          && Arrays.equals(early.point(k), rendezvous.batch().point(rendezvous.index(0)))) {
        rendezvous.batch().copyAnswer(rendezvous.index(0), early, k);
        early.forget(k);
        rendezvous.tell(1);
        return true;
      }
    }
    return false;
  }

  /** Whether the search has ended. Throws what ended it, if that was a failure. */
  public boolean done() {
    if (!closed && thread.failure() != null) {
      throw thread.failure();
    }
    return closed || rendezvous.awaitState(0) == SearchState.DONE;
  }

  /** The open points. */
  public double[][] ask() {
    checkIsOpen("ask");
    if (done()) {
      return new double[0][];
    }
    // With constraints the linear algorithms sample elsewhere, so one point finds that out first.
    asked = undecided && algorithm.scope() == Algorithm.Scope.LINEAR ? 1 : rendezvous.queued();
    double[][] points = new double[asked][];
    Arrays.setAll(points, k -> rendezvous.batch().point(rendezvous.index(k)));
    return points;
  }

  /** Answers the open points; {@code g} and {@code h} may be null. */
  public void tell(double[] values, double[][] g, double[][] h) {
    checkIsOpen("tell");
    if (done()) {
      throw misuse("The search has ended and takes no more values: read its result.");
    }
    if (asked == 0) {
      throw misuse("No points are waiting for values: call ask before each tell.");
    }
    checkCount("values", values.length);
    int inequalities = width("g", g);
    int equalities = width("h", h);
    if (isForBoxes() && inequalities + equalities > 0) {
      throw misuse(
          algorithm
              + " takes no constraints: tell values alone, or search with DIRECT_auto or DIRECT_GLce.");
    }
    boolean restarts = undecided && inequalities + equalities > 0;
    RawBatch batch =
        restarts ? new RawBatch(bounds.dimension(), new OutputLayout()) : rendezvous.batch();
    batch.layout().fix(inequalities, equalities);
    for (int k = 0; k < asked; k++) {
      int i =
          restarts ? batch.addFrom(rendezvous.batch(), rendezvous.index(k)) : rendezvous.index(k);
      batch.set(i, OutputKind.F, values[k]);
      batch.set(i, OutputKind.G, g == null ? NONE : g[k]);
      batch.set(i, OutputKind.H, h == null ? NONE : h[k]);
    }
    asked = 0;
    undecided = false;
    if (restarts) {
      early = batch;
      restartWithConstraints();
    } else {
      rendezvous.tell(values.length);
    }
  }

  private int width(String name, double[][] constraints) {
    if (constraints == null) {
      return 0;
    }
    checkCount(name, constraints.length);
    for (double[] ofPoint : constraints) {
      if (ofPoint.length != constraints[0].length) {
        throw misuse("tell got " + name + " of unequal lengths: give as many for each point.");
      }
    }
    return constraints[0].length;
  }

  private void checkCount(String name, int count) {
    int wanted = asked;
    if (count != wanted) {
      throw misuse(
          "tell got "
              + name
              + " for "
              + Formatting.count(count, "point")
              + ", but ask gave "
              + wanted
              + ": tell them all at once, with NaN for a point that has no value.");
    }
  }

  private void checkIsOpen(String method) {
    if (closed) {
      throw misuse("The search is closed, so " + method + " is not possible: start a new one.");
    }
  }

  private static DgoException misuse(String message) {
    return new DgoException("search", message);
  }

  /** The result, or the best so far. */
  public RunResult result() {
    return thread.outcome();
  }

  /** Ends the search. */
  public void close() {
    closed = true;
    thread.close();
  }
}
