package jdgo.partition;

import java.util.function.Supplier;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.store.IntList;
import jdgo.store.PointSet;
import jdgo.store.Table;

/** The samples of regions that meet at their vertices: a point of the cube is evaluated once. */
public final class SharedSamples {
  private final Supplier<DomainMap> source;
  private final PointSet points;
  private final Table keys;
  private final double[] x;

  /** The number of each point that was asked for since the last commit, new or not. */
  private final IntList asked = new IntList();

  private DomainMap chart;

  /** The chart is made when the search starts, because that may call the user's constraints. */
  public SharedSamples(RunContext run, Supplier<DomainMap> source) {
    this.source = source;
    this.points = new PointSet(run.arena(), run.space().dimension());
    this.keys = new Table(run.arena(), 1);
    this.x = run.space().newPoint();
  }

  /** Where the points of the cube are evaluated. */
  public DomainMap chart() {
    if (chart == null) {
      chart = source.get();
    }
    return chart;
  }

  /** Asks for a point, which joins the batch if it is new. */
  void ask(double[] unit, Batch batch) {
    int known = points.size();
    asked.add(points.add(unit));
    if (asked.last() == known) {
      chart().toUser(unit, x);
      batch.add(x);
    }
  }

  /** Keeps the keys of an evaluated batch. */
  void read(Batch batch, MeritFunction sampleKeys) {
    for (int sample = 0; sample < batch.size(); sample++) {
      keys.set(keys.addRow(), 0, sampleKeys.key(batch, sample));
    }
  }

  /** The key of the k-th point that was asked for. */
  double key(int k) {
    return keys.get(asked.get(k), 0);
  }

  /** Begins the next batch. */
  void clear() {
    asked.clear();
  }

  /** The least box, in the user's units, around the images of two points of the cube. */
  double[][] span(double[] first, double[] second) {
    double[] low = x.clone();
    double[] high = x.clone();
    chart().toUser(first, low);
    chart().toUser(second, high);
    for (int j = 0; j < low.length; j++) {
      double least = Math.min(low[j], high[j]);
      high[j] = Math.max(low[j], high[j]);
      low[j] = least;
    }
    return new double[][] {low, high};
  }
}
