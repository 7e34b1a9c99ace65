package jdgo.session;

import java.util.Arrays;
import jdgo.catalog.Algorithm;
import jdgo.driver.Driver;
import jdgo.driver.RunResult;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RunContext;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.model.Options;
import jdgo.text.Formatting;

/** The rules of asking and telling, for Java and for a host. Only {@link #settle} waits. */
public final class AskAndTell {
  private static final double[] NONE = new double[0];

  private final Algorithm algorithm;
  private final Rendezvous rendezvous;
  private final RunContext run;
  private final SearchThread session;
  private boolean asked;
  private boolean closed;

  /** Starts a search. */
  public AskAndTell(Algorithm algorithm, Bounds bounds, Options options) {
    this(algorithm, bounds, options, new Rendezvous());
  }

  /** Starts a search on an exchange that may also be the monitor in the options. */
  public AskAndTell(Algorithm algorithm, Bounds bounds, Options options, Rendezvous rendezvous) {
    this.algorithm = algorithm;
    this.rendezvous = rendezvous;
    // One telling gives all that is known of a point, as a model does.
    ProblemSpec.Form form = isForBoxes() ? ProblemSpec.Form.OBJECTIVE : ProblemSpec.Form.MODEL;
    ProblemSpec spec =
        new ProblemSpec("", bounds, form, LinearConstraints.NONE, LinearConstraints.NONE);
    Driver execution = new Driver(algorithm, spec, options, rendezvous);
    this.run = execution.state();
    this.session = SearchThread.start(rendezvous, execution);
  }

  private boolean isForBoxes() {
    return algorithm.scope() == Algorithm.Scope.BOX;
  }

  /** The state of the run. */
  public RunContext run() {
    return run;
  }

  /** Its thread. */
  public SearchThread session() {
    return session;
  }

  /** Waits until the search wants points or has ended. The other methods need that. */
  public void settle() {
    if (!closed && rendezvous.awaitState(Long.MAX_VALUE) == SearchState.BUSY) {
      throw new DgoException("interrupted", "The thread was interrupted while the search worked.");
    }
  }

  /** Whether the search has ended. Throws what ended it, if that was a failure. */
  public boolean done() {
    if (!closed && session.failure() != null) {
      throw session.failure();
    }
    return closed || rendezvous.awaitState(0) == SearchState.DONE;
  }

  /** The open points. */
  public double[][] ask() {
    checkIsOpen("ask");
    if (done()) {
      return new double[0][];
    }
    asked = true;
    double[][] points = new double[rendezvous.queued()][];
    Arrays.setAll(points, k -> rendezvous.batch().point(rendezvous.index(k)));
    return points;
  }

  /** Answers the open points; {@code g} and {@code h} may be null. */
  public void tell(double[] values, double[][] g, double[][] h) {
    checkIsOpen("tell");
    if (done()) {
      throw misuse("The search has ended and takes no more values: read its result.");
    }
    if (!asked) {
      throw misuse("No points are waiting for values: call ask before each tell.");
    }
    RawBatch batch = rendezvous.batch();
    checkCount("values", values.length);
    int inequalities = width("g", g);
    int equalities = width("h", h);
    if (isForBoxes() && inequalities + equalities > 0) {
      throw misuse(
          algorithm + " takes no constraints: tell values alone, or search with DIRECT_GLce.");
    }
    batch.layout().fix(inequalities, equalities);
    for (int k = 0; k < values.length; k++) {
      int i = rendezvous.index(k);
      batch.set(i, OutputKind.F, values[k]);
      batch.set(i, OutputKind.G, g == null ? NONE : g[k]);
      batch.set(i, OutputKind.H, h == null ? NONE : h[k]);
    }
    asked = false;
    rendezvous.tell(values.length);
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
    int wanted = rendezvous.queued();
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
    return session.outcome();
  }

  /** Ends the search. */
  public void close() {
    closed = true;
    session.close();
  }
}
