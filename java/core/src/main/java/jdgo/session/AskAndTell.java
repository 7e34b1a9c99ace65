package jdgo.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import jdgo.catalog.Algorithm;
import jdgo.driver.Driver;
import jdgo.driver.PriorLoader;
import jdgo.driver.RunResult;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RunContext;
import jdgo.journal.Journal;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.model.Monitor;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Trial;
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

  /** The answers that came before the search started again, by their point. */
  private final Map<String, double[][]> early = new HashMap<>();

  /** The ids that have been handed out and not told, and those of the last call of {@link #ask}. */
  private final Set<Long> handedOut = new HashSet<>();

  private long[] lastAsked = new long[0];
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
    Options given = options.apply(state -> false);
    String journal = given.get(Option.JOURNAL);
    boolean constrained =
        !isForBoxes()
            && ((!journal.isEmpty() && Journal.hasConstraints(journal))
                || PriorLoader.hasConstraints(given));
    undecided = !constrained && !isForBoxes();
    start(constrained);
  }

  private void start(boolean constrained) {
    rendezvous = new Rendezvous();
    // One call of tell gives all outputs of a point, as a model does.
    ProblemSpec.Form form = constrained ? ProblemSpec.Form.MODEL : ProblemSpec.Form.OBJECTIVE;
    Options given = options.apply(rendezvous);
    ProblemSpec spec =
        new ProblemSpec(
            "",
            bounds,
            form,
            ProblemSpec.kindOf(given),
            LinearConstraints.NONE,
            LinearConstraints.NONE);
    Driver driver = new Driver(algorithm, spec, given, rendezvous);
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
    for (int k = 0;
        state == SearchState.POINTS && !early.isEmpty() && k < rendezvous.queued();
        k++) {
      double[][] outputs =
          early.remove(Arrays.toString(rendezvous.batch().point(rendezvous.index(k))));
      if (outputs != null) {
        handedOut.remove(id(k));
        answer(k, 0, outputs);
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

  private long id(int place) {
    return rendezvous.batch().id(rendezvous.index(place));
  }

  /**
   * Up to {@code most} unanswered points; with {@code onlyNew}, none that was handed out before.
   */
  public List<Trial> ask(double most, boolean onlyNew) {
    checkIsOpen("ask");
    if (!(most >= 0) || most != Math.rint(most)) {
      throw misuse(
          "ask got " + Formatting.number(most) + ": give the number of points that you can take.");
    }
    // With constraints the linear algorithms sample elsewhere, so one point finds that out first.
    int open =
        done()
            ? 0
            : undecided && algorithm.scope() == Algorithm.Scope.LINEAR ? 1 : rendezvous.queued();
    List<Trial> trials = new ArrayList<>();
    for (int k = 0; k < open && trials.size() < most; k++) {
      if (handedOut.add(id(k)) || !onlyNew) {
        trials.add(new AskedPoint(id(k), rendezvous.batch().point(rendezvous.index(k))));
      }
    }
    lastAsked = trials.stream().mapToLong(Trial::id).toArray();
    return trials;
  }

  /**
   * Answers the points of these ids, or for null those of the last ask. {@code g} and {@code h} may
   * be null.
   */
  public void tell(long[] ids, double[][] f, double[][] g, double[][] h) {
    checkIsOpen("tell");
    if (done()) {
      throw misuse("The search has ended and takes no more values: read its result.");
    }
    long[] told =
        ids != null ? ids : Arrays.stream(lastAsked).filter(handedOut::contains).toArray();
    if (ids == null && told.length == 0) {
      throw misuse("No points are waiting for values: call ask before each tell.");
    }
    String expected =
        ids != null ? Formatting.count(ids.length, "id") + ": give an id for each point." : null;
    int[] lengths = {
      width("values", f, told.length, expected),
      width("g", g, told.length, expected),
      width("h", h, told.length, expected)
    };
    checkIds(told);
    boolean constrained = lengths[1] + lengths[2] > 0;
    if (isForBoxes() && constrained) {
      throw misuse(
          algorithm
              + " takes no constraints: tell values alone, or search with DIRECT_auto or DIRECT_GLce.");
    }
    if (told.length == 0) {
      return;
    }
    boolean restarts = undecided && constrained;
    OutputLayout layout = run.spec().layout();
    if (!Arrays.stream(f).allMatch(ofPoint -> layout.admits(OutputKind.F, ofPoint))) {
      throw misuse(
          "tell got "
              + Formatting.count(lengths[0], "value")
              + " for each point, but the search takes "
              + layout.length(OutputKind.F)
              + ". To tell several objectives or residuals, give their number as OPTS.objectives or OPTS.residuals.");
    }
    if (!restarts) {
      layout.fix(lengths[1], lengths[2]);
    }
    for (int k = 0; k < told.length; k++) {
      int place = k;
      while (id(place) != told[k]) {
        place++;
      }
      double[][] outputs = {f[k], g == null ? NONE : g[k], h == null ? NONE : h[k]};
      handedOut.remove(told[k]);
      if (restarts) {
        early.put(Arrays.toString(rendezvous.batch().point(rendezvous.index(place))), outputs);
        rendezvous.moveForward(place, k);
      } else {
        answer(place, k, outputs);
      }
    }
    undecided = false;
    if (restarts) {
      restartWithConstraints();
    } else {
      rendezvous.tell(told.length);
    }
  }

  /** Gives the point at a place of the queue its outputs, and moves it forward to {@code to}. */
  private void answer(int place, int to, double[][] outputs) {
    OutputKind.ALL.forEach(
        output -> rendezvous.batch().set(rendezvous.index(place), output, outputs[output.index]));
    rendezvous.moveForward(place, to);
  }

  private void checkIds(long[] ids) {
    Set<Long> seen = new HashSet<>();
    for (long id : ids) {
      if (!handedOut.contains(id) || !seen.add(id)) {
        throw misuse(
            "tell got the id "
                + id
                + ", which ask has not given or which was told already: tell each id once.");
      }
    }
  }

  /** The length of an output, which must be given for {@code count} points unless it is null. */
  private static int width(String name, double[][] output, int count, String expected) {
    if (output != null && output.length != count) {
      throw misuse(
          "tell got "
              + name
              + " for "
              + Formatting.count(output.length, "point")
              + ", but "
              + (expected != null
                  ? expected
                  : "ask gave "
                      + count
                      + ": tell them all at once, with NaN for a point that has no value, or tell some by their ids."));
    }
    if (output != null
        && Arrays.stream(output).anyMatch(ofPoint -> ofPoint.length != output[0].length)) {
      throw misuse("tell got " + name + " of unequal lengths: give as many for each point.");
    }
    return output == null || count == 0 ? 0 : output[0].length;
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
