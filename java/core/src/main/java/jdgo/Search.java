package jdgo;

import java.util.Arrays;
import java.util.List;
import jdgo.catalog.Algorithm;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Result;
import jdgo.model.Trial;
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
  private final AskAndTell askTell;

  Search(Algorithm algorithm, Bounds bounds, Options options) {
    askTell = new AskAndTell(algorithm, bounds, monitor -> options);
    try {
      done();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether the search has ended, and wants no more points. */
  public boolean done() {
    askTell.settle();
    return askTell.done();
  }

  /**
   * The points to evaluate next, one in each row: the same until they are told, none at the end.
   */
  public double[][] ask() {
    askTell.settle();
    return askTell.ask(Double.POSITIVE_INFINITY, false).stream()
        .map(Trial::x)
        .toArray(double[][]::new);
  }

  /**
   * Up to {@code most} points that have not been handed out before. There are none while the search
   * must wait for values. With the option {@code maxpending}, DIRECT_auto offers that many at once.
   */
  public List<Trial> ask(int most) {
    askTell.settle();
    return askTell.ask(most, true);
  }

  /** Gives the value of one trial, in any order. A journal records it at once. */
  public void tell(long id, double value) {
    tell(id, value, new double[0], new double[0]);
  }

  /** Gives the value and the constraints of one trial; {@code g} and {@code h} may be null. */
  public void tell(long id, double value, double[] g, double[] h) {
    tell(id, new double[] {value}, g, h);
  }

  /** As {@link #tell(long, double, double[], double[])}, for an objective that returns a vector. */
  public void tell(long id, double[] vector, double[] g, double[] h) {
    askTell.tell(
        new long[] {id},
        new double[][] {vector},
        g == null ? null : new double[][] {g},
        h == null ? null : new double[][] {h});
    askTell.settle();
  }

  /** Gives the values of the asked points, in their order. NaN means that a point has none. */
  public void tell(double[] values) {
    tell(values, null, null);
  }

  /** Gives the values and, a row for each point, the constraints g &le; 0 and h = 0, or null. */
  public void tell(double[] values, double[][] g, double[][] h) {
    tell(
        Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new),
        g,
        h);
  }

  /**
   * As {@link #tell(double[], double[][], double[][])}, with a vector for each point. The option
   * {@code objectives} or {@code residuals} gives its length.
   */
  public void tell(double[][] vectors, double[][] g, double[][] h) {
    askTell.tell(null, vectors, g, h);
    askTell.settle();
  }

  /** The result; before the end, the best of the batches that have been told. */
  public Result result() {
    askTell.settle();
    return askTell.result();
  }

  /** Ends the search, and frees its thread, its memory and its journal. The result stays. */
  @Override
  public void close() {
    askTell.close();
  }
}
