package jdgo;

import jdgo.catalog.Algorithm;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Result;
import jdgo.session.AskAndTell;

/**
 * A search whose caller does the evaluating: for objectives that are experiments or cluster jobs.
 * With a journal, a new search in another process goes on where this one stopped.
 *
 * <pre>{@code
 * try (Search search = Solver.named("DIRECT_GL").search(bounds, options)) {
 *   while (!search.done()) {
 *     search.tell(measure(search.ask()));
 *   }
 *   return search.result();
 * }
 * }</pre>
 *
 * <p>Misuse throws a {@link jdgo.model.DgoException} and leaves the search as it was. One thread at
 * a time may use it.
 */
public final class Search implements AutoCloseable {
  private final AskAndTell dialogue;

  Search(Algorithm algorithm, Bounds bounds, Options options) {
    dialogue = new AskAndTell(algorithm, bounds, monitor -> options);
    try {
      done();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether the search has ended, and wants no more points. */
  public boolean done() {
    dialogue.settle();
    return dialogue.done();
  }

  /**
   * The points to evaluate next, one in each row: the same until they are told, none at the end.
   */
  public double[][] ask() {
    dialogue.settle();
    return dialogue.ask();
  }

  /** Gives the values of the asked points, in their order. NaN means that a point has none. */
  public void tell(double[] values) {
    tell(values, null, null);
  }

  /** Gives the values and, a row for each point, the constraints g &le; 0 and h = 0, or null. */
  public void tell(double[] values, double[][] g, double[][] h) {
    dialogue.tell(values, g, h);
    dialogue.settle();
  }

  /** The result; before the end, the best of the batches that have been told. */
  public Result result() {
    dialogue.settle();
    return dialogue.result();
  }

  /** Ends the search, and frees its thread, its memory and its journal. The result stays. */
  @Override
  public void close() {
    dialogue.close();
  }
}
