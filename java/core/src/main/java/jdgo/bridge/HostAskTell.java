package jdgo.bridge;

import java.util.Arrays;
import java.util.List;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.evaluation.OutputKind;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Trial;
import jdgo.session.AskAndTell;
import jdgo.session.SearchState;

/** The search behind {@code dgo.Search}. The host waits with {@link #step} after each change. */
public final class HostAskTell extends HostRun {
  private AskAndTell askTell;

  /** A search that has yet to be started. */
  public HostAskTell() {}

  /** Starts the search of a packed algorithm's name, D, OPTS and host's place. */
  public double[] start(double[] packed) {
    return ValueCodec.reply(
        () -> {
          List<?> call = (List<?>) ValueCodec.unpack(packed);
          Algorithm algorithm =
              Catalog.named(HostInput.text(call.get(0), "algorithm", "The algorithm"));
          askTell =
              new AskAndTell(
                  algorithm,
                  HostInput.bounds(call.get(1)),
                  monitor -> HostInput.options(call.get(2), call.get(3), monitor));
          follow();
          return null;
        });
  }

  /** Waits a little for the search, and returns its turn. */
  public double[] step() {
    double[] reply;
    boolean advanced;
    do {
      follow();
      SearchState state = awaitState(WAIT_NANOS);
      reply = reply();
      advanced = state != SearchState.BUSY && askTell.advance();
    } while (advanced);
    return reply;
  }

  /** Takes up the search anew if it has started again. */
  private void follow() {
    if (!askTell.run().equals(run)) {
      rendezvous = askTell.rendezvous();
      begin(askTell.run(), askTell.thread());
    }
  }

  @Override
  double[] points() {
    return header(SearchState.POINTS, hasNews());
  }

  /**
   * Unanswered points as columns, and their ids: all for a packed empty cell, or else so many new
   * ones.
   */
  public double[] ask(double[] packed) {
    return ValueCodec.reply(
        () -> {
          List<?> call = (List<?>) ValueCodec.unpack(packed);
          double[] most =
              call.isEmpty()
                  ? new double[] {Double.POSITIVE_INFINITY}
                  : HostInput.matrix(call.get(0), "search", "The k of ask").cells;
          List<Trial> trials =
              askTell.ask(most.length == 1 ? most[0] : Double.NaN, !call.isEmpty());
          return Arrays.asList(
              Matrix.ofColumns(
                  run.spec().bounds().dimension(),
                  trials.stream().map(Trial::x).toArray(double[][]::new)),
              Matrix.ofColumns(
                  1, trials.stream().mapToDouble(trial -> (double) trial.id()).toArray()));
        });
  }

  /** Takes the packed f, g, h and perhaps ids. */
  public double[] tell(double[] packed) {
    return ValueCodec.reply(
        () -> {
          List<?> told = (List<?>) ValueCodec.unpack(packed);
          Matrix values = HostInput.matrix(told.get(0), "search", "The f of tell");
          int length = run.spec().layout().length(OutputKind.F);
          boolean scalar = run.spec().kind() == ObjectiveKind.VALUE;
          if (scalar && values.cells.length > 0 && !values.isVector()) {
            throw new DgoException(
                "search",
                "The f of tell is "
                    + values
                    + ": give one value for each point. To tell several objectives or residuals, give their number as OPTS.objectives or OPTS.residuals.");
          }
          // A vector holds a value of each point, unless it has the length of one point's f.
          double[][] f =
              values.cells.length > 0 && !values.isVector()
                  ? values.toColumns()
                  : Matrix.ofColumns(
                          !scalar && values.cells.length == length ? length : 1, values.cells)
                      .toColumns();
          int count = f.length;
          double[] ids =
              told.size() > 3
                  ? HostInput.matrix(told.get(3), "search", "The id of tell").cells
                  : null;
          askTell.tell(
              ids == null
                  ? null
                  : Arrays.stream(ids)
                      .mapToLong(id -> id == Math.rint(id) ? (long) id : 0)
                      .toArray(),
              f,
              byPoint(told.get(1), "g", count),
              byPoint(told.get(2), "h", count));
          return null;
        });
  }

  /** A column for each point; a vector lies whichever way fits. */
  private static double[][] byPoint(Object typed, String name, int count) {
    Matrix matrix = HostInput.matrix(typed, "search", "The " + name + " of tell");
    if (matrix.cells.length == 0) {
      return null;
    }
    return ((matrix.isVector() && matrix.rows == count) ? matrix.transposed() : matrix).toColumns();
  }

  @Override
  public void close() {
    if (askTell != null) {
      askTell.close();
    }
    super.close();
  }
}
