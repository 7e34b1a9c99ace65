package jdgo.partition;

import java.util.function.Supplier;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.Table;

/**
 * Simplices that are sampled at their centres and cut into three along their longest edge. The
 * middle child inherits the sample, and a simplex's size is the distance from its sample to its
 * farthest vertex. The order of all arithmetic matters: its last bit can decide the group.
 */
public final class CentredSimplices extends Simplices {
  /** An edge counts as longer than another only by more than this. */
  private static final double CLEARLY_LONGER = 1e-12;

  /** How finely sizes are told apart. */
  public enum Sizes {
    /** To 12 decimals, so congruent simplices share a group. */
    ROUNDED,
    /**
     * To 15 decimals, and the initial size is not rounded. Rounding noise then spreads congruent
     * simplices over several groups, and the published results of Gb-DISIMPL depend on that.
     */
    NOISY;

    double of(double radius) {
      return Geometry.round(radius, this == ROUNDED ? SIZE_SCALE : 1e15);
    }

    double ofFirst(double radius) {
      return this == ROUNDED ? of(radius) : radius;
    }
  }

  private final Sizes sizes;

  /** The vertices, and the centres that were inherited. */
  private final Table points;

  /** For each proposed division: the parent, the edge's two ends, the first cut, the centre. */
  private final IntList proposed = new IntList();

  /** For each proposed division, the sizes of its three children. */
  private final DoubleList childSizes = new DoubleList();

  private final double[] centre;
  private final double[] nearA;
  private final double[] nearB;
  private final double[] centreA;
  private final double[] centreB;
  private double firstSize;
  private int endA;
  private int endB;

  /** The partition of a run, before its first simplex. */
  public CentredSimplices(RunContext run, Supplier<Triangulation> triangulation, Sizes sizes) {
    super(run, triangulation);
    this.sizes = sizes;
    this.points = new Table(run.arena(), n);
    this.centre = new double[n];
    this.nearA = new double[n];
    this.nearB = new double[n];
    this.centreA = new double[n];
    this.centreB = new double[n];
  }

  @Override
  void point(int number, double[] unit) {
    points.read(number, 0, unit);
  }

  private int store(double[] unit) {
    int number = points.addRow();
    points.write(number, 0, unit);
    return number;
  }

  @Override
  public boolean proposeFirst(Batch batch) {
    Triangulation triangulation = triangulation();
    while (points.rows() < triangulation.vertices()) {
      triangulation.vertex(points.rows(), centre);
      store(centre);
    }
    int index = regions();
    for (; index < triangulation.simplices() && !batch.isFull(); index++) {
      triangulation.simplex(index, simplex.numbers);
      locateVertices();
      simplex.mean(centre);
      sample(centre, batch);
      if (index == 0) {
        firstSize = sizes.ofFirst(simplex.radius(centre));
      }
    }
    return index < triangulation.simplices();
  }

  @Override
  public boolean propose(int region, Batch batch) {
    load(region);
    if (simplex.centre == NONE) {
      simplex.mean(centre);
    } else {
      point(simplex.centre, centre);
    }
    int edge = simplex.longestEdge(CLEARLY_LONGER);
    endA = edge / (n + 1);
    endB = edge % (n + 1);
    if (edge == 0 || !cutEdge()) {
      retire(region);
      return false;
    }
    sample(centreA, batch);
    sample(centreB, batch);
    proposed.add(region);
    proposed.add(endA);
    proposed.add(endB);
    proposed.add(store(nearA));
    store(nearB);
    proposed.add(simplex.centre == NONE ? store(centre) : simplex.centre);
    return true;
  }

  /**
   * Computes the children's centres and sizes. Returns false if a new sample would repeat the
   * parent's.
   */
  private boolean cutEdge() {
    double[] a = simplex.vertices[endA];
    double[] b = simplex.vertices[endB];
    for (int j = 0; j < n; j++) {
      nearA[j] = (2.0 / 3) * a[j] + (1.0 / 3) * b[j];
      nearB[j] = (1.0 / 3) * a[j] + (2.0 / 3) * b[j];
    }
    int before = childSizes.size();
    setEdge(nearA, nearB);
    childSizes.add(sizes.of(simplex.radius(centre)));
    setEdge(a, nearA);
    simplex.mean(centreA);
    childSizes.add(sizes.of(simplex.radius(centreA)));
    setEdge(nearB, b);
    simplex.mean(centreB);
    childSizes.add(sizes.of(simplex.radius(centreB)));
    setEdge(a, b);
    boolean visible = differ(centreA, centre) && differ(centreB, centre);
    if (!visible) {
      childSizes.truncate(before);
    }
    return visible;
  }

  private void setEdge(double[] a, double[] b) {
    simplex.vertices[endA] = a;
    simplex.vertices[endB] = b;
  }

  @Override
  public void commit(Batch batch, MeritFunction keys) {
    if (proposed.isEmpty()) {
      for (int sample = 0; sample < batch.size(); sample++) {
        addFirst(keys.key(batch, sample), firstSize);
      }
    }
    int at = 0;
    for (int k = 0; at < proposed.size(); k++) {
      int parent = proposed.get(at++);
      endA = proposed.get(at++);
      endB = proposed.get(at++);
      int cut = proposed.get(at++);
      beginChildren(parent);
      int a = simplex.numbers[endA];
      int b = simplex.numbers[endB];
      simplex.centre = proposed.get(at++);
      addWithEdge(cut, cut + 1, value(parent), childSizes.get(3 * k));
      simplex.centre = NONE;
      addWithEdge(a, cut, keys.key(batch, 2 * k), childSizes.get(3 * k + 1));
      addWithEdge(cut + 1, b, keys.key(batch, 2 * k + 1), childSizes.get(3 * k + 2));
    }
    proposed.clear();
    childSizes.clear();
  }

  private void addWithEdge(int a, int b, double value, double size) {
    simplex.numbers[endA] = a;
    simplex.numbers[endB] = b;
    addChild(value, size);
  }
}
