package jdgo.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jdgo.evaluation.RawBatch;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.journal.JournalFile;
import jdgo.journal.JournalReader;
import jdgo.model.Bounds;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.PointSet;

/** A journal's contents for {@code dgo.readjournal}: a column for each evaluation. */
final class JournalRequests implements JournalReader.Visitor {
  private final DoubleList points = new DoubleList();
  private final DoubleList values = new DoubleList();
  private final List<double[]> constraints = new ArrayList<>();
  private final DoubleList failed = new DoubleList();
  private final List<Object> errors = new ArrayList<>();

  /** A hidden-constraint run records a point's constraints first, and its value in a later line. */
  private PointSet halves;

  private final IntList columnOfHalf = new IntList();
  private Bounds bounds;
  private String objective = "";
  private int inequalities;
  private int width;

  private JournalRequests() {}

  static Map<String, Object> read(Object name, Object place) {
    String path = HostInput.path(HostInput.text(name, "journal", "The journal's name"), place);
    JournalRequests contents = new JournalRequests();
    JournalReader.read(new JournalFile(path), contents);
    return contents.toStruct();
  }

  @Override
  public void header(Bounds box, String text) {
    bounds = box;
    objective = text;
    halves = new PointSet(new Arena(), box.dimension());
  }

  @Override
  public void entry(RawBatch answer) {
    int column = columnFor(answer);
    if (answer.hasValue(0)) {
      values.set(column, answer.value(0));
    }
    if (answer.hasConstraints(0)) {
      inequalities = answer.shape().inequalities();
      width = answer.shape().width();
      double[] all = new double[width];
      Arrays.setAll(all, k -> answer.constraint(0, k));
      constraints.set(column, all);
    }
    if (answer.error(0) != null) {
      failed.add(column + 1.0);
      errors.add(answer.error(0));
    }
  }

  private int columnFor(RawBatch answer) {
    double[] x = answer.point(0);
    int half = answer.hasConstraints(0) ? PointSet.ABSENT : halves.find(x);
    if (half != PointSet.ABSENT && columnOfHalf.get(half) >= 0) {
      int column = columnOfHalf.get(half);
      columnOfHalf.set(half, -1);
      return column;
    }
    if (answer.hasConstraints(0) && !answer.hasValue(0)) {
      half = halves.add(x);
      columnOfHalf.reach(half, -1);
      columnOfHalf.set(half, values.size());
    }
    points.addAll(x);
    values.add(Double.NaN);
    constraints.add(null);
    return values.size() - 1;
  }

  private Map<String, Object> toStruct() {
    return ValueCodec.struct(
        "x",
        bounds == null ? null : Matrix.ofColumns(bounds.dimension(), points.toArray(0)),
        "f",
        Matrix.ofColumns(1, values.toArray(0)),
        "g",
        constraintRows(0, inequalities),
        "h",
        constraintRows(inequalities, width),
        "failed",
        Matrix.ofColumns(1, failed.toArray(0)),
        "errors",
        errors,
        "bounds",
        bounds == null ? null : Matrix.of(bounds),
        "objective",
        objective);
  }

  private Matrix constraintRows(int from, int to) {
    int rows = to - from;
    double[] cells = new double[rows * constraints.size()];
    Arrays.fill(cells, Double.NaN);
    for (int column = 0; column < constraints.size(); column++) {
      if (constraints.get(column) != null) {
        System.arraycopy(constraints.get(column), from, cells, column * rows, rows);
      }
    }
    return new Matrix(rows, constraints.size(), cells, false);
  }
}
