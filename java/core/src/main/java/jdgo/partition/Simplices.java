package jdgo.partition;

import java.util.Arrays;
import java.util.function.Supplier;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.space.Space;

/**
 * The base of the partitions into simplices. Simplices of the same rounded size form a group. The
 * initial simplices form a single group whatever their true sizes, as in the reference toolbox.
 */
public abstract class Simplices implements Partition {
  /** Sizes are rounded to 12 decimals. */
  static final double SIZE_SCALE = 1e12;

  /** Simplices can be made without any evaluation, so the deadline is checked after this many. */
  private static final int PER_CHECK = 1 << 14;

  final int n;

  /** The simplex being worked on. */
  final Simplex simplex;

  private final RunContext run;
  private final Supplier<Triangulation> source;
  private final SizeTree sizeTree;
  private final SizeGroups groups;
  private final SimplexTable table;
  private final double[] x;
  private Triangulation triangulation;
  private int spareShape = SimplexTable.NO_SHAPE;
  private int lastGeneration;

  /**
   * The triangulation is computed when the search starts, because that may call the user's code.
   */
  Simplices(RunContext run, Supplier<Triangulation> source) {
    this.run = run;
    this.source = source;
    this.n = run.space().dimension();
    this.simplex = new Simplex(n);
    this.sizeTree = new SizeTree(run.arena());
    this.groups = new SizeGroups(sizeTree);
    this.table = new SimplexTable(run.arena(), n);
    this.x = run.space().newPoint();
  }

  /**
   * Fills {@code unit} with the stored point of a number. The triangulation's vertices come first.
   */
  abstract void point(int number, double[] unit);

  final Triangulation triangulation() {
    if (triangulation == null) {
      triangulation = source.get();
    }
    return triangulation;
  }

  /** Reads a simplex without its coordinates. */
  final void loadNumbers(int region) {
    table.read(region, triangulation, simplex);
  }

  final void load(int region) {
    loadNumbers(region);
    locateVertices();
  }

  final void locateVertices() {
    for (int i = 0; i <= n; i++) {
      point(simplex.numbers[i], simplex.vertices[i]);
    }
  }

  final void sample(double[] unit, Batch batch) {
    triangulation.toSample(unit, x);
    batch.add(x);
  }

  /** Whether two points of the cube still differ in the user's units. */
  final boolean differ(double[] p, double[] q) {
    Space space = triangulation.space();
    for (int j = 0; j < n; j++) {
      if (p[j] != q[j] && space.axis(j).toUser(p[j]) != space.axis(j).toUser(q[j])) {
        return true;
      }
    }
    return false;
  }

  final void retire(int region) {
    groups.retire(region, table.withdraw(region));
  }

  /** Adds the next simplex of the initial triangulation. */
  final void addFirst(double value, double size) {
    arrive(value, size, SimplexTable.NO_SHAPE);
  }

  /** Takes a region out, and makes {@link #simplex} a child with the same vertices. */
  final void beginChildren(int parent) {
    loadNumbers(parent);
    simplex.generation++;
    lastGeneration = Math.max(lastGeneration, simplex.generation);
    spareShape = table.shape(parent);
    groups.leave(parent, table.withdraw(parent));
  }

  /** Adds {@link #simplex} as it now stands. */
  final void addChild(double value, double size) {
    arrive(value, size, table.store(simplex, spareShape));
    spareShape = SimplexTable.NO_SHAPE;
  }

  private void arrive(double value, double size, int shape) {
    int group = sizeTree.groupOf(size);
    if (group == groups.opened()) {
      groups.append(size);
    }
    groups.arrive(table.add(value, group, shape), group);
  }

  /** Lets a long loop over simplices be cancelled or run out of time. */
  final void checkClockAt(int step) {
    if (step % PER_CHECK == PER_CHECK - 1) {
      run.deadline().check();
    }
  }

  /** The groups as a tree by size. */
  public final SizeTree sizeTree() {
    return sizeTree;
  }

  @Override
  public final SizeGroups groups() {
    return groups;
  }

  @Override
  public final int dimension() {
    return n;
  }

  @Override
  public final int regions() {
    return table.size();
  }

  @Override
  public final int group(int region) {
    return table.group(region);
  }

  @Override
  public final double value(int region) {
    return table.value(region);
  }

  @Override
  public final long arrival(int region) {
    return region;
  }

  @Override
  public final void centre(int region, double[] unit) {
    load(region);
    simplex.mean(unit);
    triangulation.space().toUser(unit, x);
    Space own = run.space();
    for (int j = 0; j < n; j++) {
      unit[j] = own.axis(j).toUnit(x[own.variable(j)]);
    }
  }

  @Override
  public final double[][] corners(int region) {
    load(region);
    return Arrays.stream(simplex.vertices)
        .map(triangulation.space()::toUser)
        .toArray(double[][]::new);
  }

  /** As for boxes, n divisions count as one cut of each side. */
  @Override
  public final int depth() {
    return (lastGeneration + n - 1) / n;
  }
}
