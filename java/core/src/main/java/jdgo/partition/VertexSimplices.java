package jdgo.partition;

import java.util.function.Supplier;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.store.PointSet;
import jdgo.store.Table;

/**
 * Simplices that are sampled at their vertices and halved along their longest edge, whose length is
 * their size. A simplex has the value of its best vertex. A vertex is sampled once, however many
 * simplices share it, so a division may need no evaluation.
 */
public final class VertexSimplices extends Simplices {
  /** The columns of a proposed division. */
  private static final int PARENT = 0;

  private static final int EDGE = 1;
  private static final int MIDPOINT = 2;
  private static final int SIZE_WITHOUT_A = 3;
  private static final int SIZE_WITHOUT_B = 4;

  private final PointSet points;

  /** The key of each point. The points beyond these are those of the batch, in its order. */
  private final Table pointKeys;

  /**
   * The proposed divisions. They can be many, because those that need no sample never fill the
   * batch.
   */
  private final Table proposed;

  private final double[] midpoint;

  /** The partition of a run, before its first simplex. */
  public VertexSimplices(RunContext run, Supplier<Triangulation> triangulation) {
    super(run, triangulation);
    this.points = new PointSet(run.arena(), n);
    this.pointKeys = new Table(run.arena(), 1);
    this.proposed = new Table(run.arena(), SIZE_WITHOUT_B + 1);

    this.midpoint = new double[n];
  }

  @Override
  void point(int number, double[] unit) {
    points.read(number, unit);
  }

  @Override
  public boolean proposeFirst(Batch batch) {
    Triangulation triangulation = triangulation();
    for (int number = 0; number < triangulation.vertices(); number++) {
      triangulation.vertex(number, midpoint);
      findOrSample(midpoint, batch);
    }
    return false;
  }

  /** The number of a point, which is sampled if it is new. */
  private int findOrSample(double[] unit, Batch batch) {
    int known = points.size();
    int number = points.add(unit);
    if (number == known) {
      sample(unit, batch);
    }
    return number;
  }

  @Override
  public boolean propose(int region, Batch batch) {
    checkClockAt(proposed.rows());
    load(region);
    int edge = simplex.longestEdge(0);
    double[] a = simplex.vertices[edge / (n + 1)];
    double[] b = simplex.vertices[edge % (n + 1)];
    for (int j = 0; j < n; j++) {
      midpoint[j] = (a[j] + b[j]) / 2;
    }
    if (!(differ(midpoint, a) && differ(midpoint, b))) {
      retire(region);
      return false;
    }
    int row = proposed.addRow();
    proposed.setBits(row, PARENT, region);
    proposed.setBits(row, EDGE, edge);
    proposed.setBits(row, MIDPOINT, findOrSample(midpoint, batch));
    proposed.set(row, SIZE_WITHOUT_A, sizeWithMidpointAt(edge / (n + 1)));
    proposed.set(row, SIZE_WITHOUT_B, sizeWithMidpointAt(edge % (n + 1)));
    return true;
  }

  private double sizeWithMidpointAt(int replaced) {
    double longest = 0;
    for (int a = 0; a <= n; a++) {
      if (a != replaced) {
        double square = Geometry.squaredDistance(midpoint, simplex.vertices[a]);
        longest = square > longest ? square : longest;
        for (int b = a + 1; b <= n; b++) {
          square = simplex.squares[a * (n + 1) + b];
          longest = square > longest && b != replaced ? square : longest;
        }
      }
    }
    return Geometry.round(Math.sqrt(longest), SIZE_SCALE);
  }

  @Override
  public void commit(Batch batch, MeritFunction keys) {
    for (int sample = 0; sample < batch.size(); sample++) {
      pointKeys.set(pointKeys.addRow(), 0, keys.key(batch, sample));
    }
    if (regions() == 0) {
      addInitialSimplices();
    }
    for (int row = 0; row < proposed.rows(); row++) {
      checkClockAt(row);
      beginChildren((int) proposed.bits(row, PARENT));
      int edge = (int) proposed.bits(row, EDGE);
      int middle = (int) proposed.bits(row, MIDPOINT);
      addHalf(edge / (n + 1), middle, proposed.get(row, SIZE_WITHOUT_A));
      addHalf(edge % (n + 1), middle, proposed.get(row, SIZE_WITHOUT_B));
    }
    proposed.truncate(0);
  }

  private void addInitialSimplices() {
    double diagonal = Geometry.round(Math.sqrt(n), SIZE_SCALE);
    for (int index = 0; index < triangulation().simplices(); index++) {
      checkClockAt(index);
      triangulation().simplex(index, simplex.numbers);
      addFirst(leastKey(), diagonal);
    }
  }

  private void addHalf(int replaced, int middle, double size) {
    int own = simplex.numbers[replaced];
    simplex.numbers[replaced] = middle;
    addChild(leastKey(), size);
    simplex.numbers[replaced] = own;
  }

  private double leastKey() {
    double least = Double.POSITIVE_INFINITY;
    for (int number : simplex.numbers) {
      double key = pointKeys.get(number, 0);
      least = key < least ? key : least;
    }
    return least;
  }
}
