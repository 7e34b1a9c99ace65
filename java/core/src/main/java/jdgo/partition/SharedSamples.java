package jdgo.partition;

import java.util.function.Supplier;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.store.IntList;
import jdgo.store.PointSet;
import jdgo.store.Table;

/**
 * The samples of regions that share vertices, stored so that each point of the cube is evaluated
 * once.
 */
public final class SharedSamples {
  private final Supplier<DomainMap> source;
  private final PointSet points;
  private final Table keys;
  private final double[] x;

  /** The number of each point that was asked for since the last commit, new or not. */
  private final IntList asked = new IntList();

  private DomainMap domainMap;

  /** The map is made when the search starts, because that may call the user's constraints. */
  public SharedSamples(RunContext run, Supplier<DomainMap> source) {
    this.source = source;
    this.points = new PointSet(run.arena(), run.space().dimension());
    this.keys = new Table(run.arena(), 1);
    this.x = run.space().newPoint();
  }

  /** The map from the cube to the points that are evaluated. */
  public DomainMap domainMap() {
    if (domainMap == null) {
      domainMap = source.get();
    }
    return domainMap;
  }

  /** Asks for a point, which joins the batch if it is new. */
  void ask(double[] unit, Batch batch) {
    int known = points.size();
    asked.add(points.add(unit));
    if (asked.last() == known) {
      domainMap().toUser(unit, x);
      batch.add(x);
    }
  }

  /** Stores the keys of an evaluated batch. */
  void read(Batch batch, MeritFunction sampleKeys) {
    for (int sample = 0; sample < batch.size(); sample++) {
      keys.set(keys.addRow(), 0, sampleKeys.key(batch, sample));
    }
  }

  /** The key of the k-th point that was asked for. */
  double key(int k) {
    return keys.get(asked.get(k), 0);
  }

  /** The number of the k-th point that was asked for. */
  int number(int k) {
    return asked.get(k);
  }

  /** Fills {@code unit} with the point of a number. */
  void point(int number, double[] unit) {
    points.read(number, unit);
  }

  /** Begins the next batch. */
  void clear() {
    asked.clear();
  }

  /** The smallest box, in the user's units, around the images of two points of the cube. */
  double[][] boundingBox(double[] first, double[] second) {
    double[] low = x.clone();
    double[] high = x.clone();
    domainMap().toUser(first, low);
    domainMap().toUser(second, high);
    for (int j = 0; j < low.length; j++) {
      double least = Math.min(low[j], high[j]);
      high[j] = Math.max(low[j], high[j]);
      low[j] = least;
    }
    return new double[][] {low, high};
  }
}
