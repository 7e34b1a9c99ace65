package jdgo.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.RawBatch;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.journal.JournalFile;
import jdgo.journal.JournalReader;
import jdgo.model.Bounds;
import jdgo.model.ObjectiveKind;
import jdgo.store.Arena;
import jdgo.store.DoubleList;
import jdgo.store.IntList;
import jdgo.store.PointSet;

/** A journal's contents for {@code dgo.readjournal}: a column for each evaluation. */
final class JournalRequests implements JournalReader.Visitor {
  private final DoubleList points = new DoubleList();

  /**
   * For each evaluation, its outputs in the order of {@link OutputKind}; null for those it lacks.
   */
  private final List<double[][]> outputs = new ArrayList<>();

  private OutputLayout layout = new OutputLayout();
  private final DoubleList failed = new DoubleList();
  private final List<Object> errors = new ArrayList<>();

  /** A hidden-constraint run records a point's constraints first, and its value in a later line. */
  private PointSet halves;

  private final IntList columnOfHalf = new IntList();
  private Bounds bounds;
  private ObjectiveKind kind = ObjectiveKind.VALUE;
  private String objective = "";

  private JournalRequests() {}

  static Map<String, Object> read(Object name, Object place) {
    String path = HostInput.path(HostInput.text(name, "journal", "The journal's name"), place);
    JournalRequests contents = new JournalRequests();
    JournalReader.read(new JournalFile(path), contents);
    return contents.toStruct();
  }

  @Override
  public void header(Bounds box, String text, ObjectiveKind returns) {
    kind = returns;
    bounds = box;
    objective = text;
    halves = new PointSet(new Arena(), box.dimension());
  }

  @Override
  public void entry(RawBatch answer) {
    int column = columnFor(answer);
    layout = answer.layout();
    for (OutputKind output : OutputKind.ALL) {
      if (answer.has(0, output)) {
        outputs.get(column)[output.index] = answer.get(0, output);
      }
    }
    if (answer.error(0) != null) {
      failed.add(column + 1.0);
      errors.add(answer.error(0));
    }
  }

  private int columnFor(RawBatch answer) {
    double[] x = answer.point(0);
    int half = answer.has(0, OutputKind.G) ? PointSet.ABSENT : halves.find(x);
    if (half != PointSet.ABSENT && columnOfHalf.get(half) >= 0) {
      int column = columnOfHalf.get(half);
      columnOfHalf.set(half, -1);
      return column;
    }
    if (answer.has(0, OutputKind.G) && !answer.has(0, OutputKind.F)) {
      half = halves.add(x);
      columnOfHalf.reach(half, -1);
      columnOfHalf.set(half, outputs.size());
    }
    points.addAll(x);
    outputs.add(new double[OutputKind.ALL.size()][]);
    return outputs.size() - 1;
  }

  private Map<String, Object> toStruct() {
    Matrix returned = matrix(OutputKind.F);
    Map<String, Object> struct =
        ValueCodec.struct(
            "x",
            bounds == null ? null : Matrix.ofColumns(bounds.dimension(), points.toArray(0)),
            "f",
            Matrix.ofColumns(
                1, Arrays.stream(returned.toColumns()).mapToDouble(kind::value).toArray()),
            "g",
            matrix(OutputKind.G),
            "h",
            matrix(OutputKind.H),
            "failed",
            Matrix.ofColumns(1, failed.toArray(0)),
            "errors",
            errors,
            "bounds",
            bounds == null ? null : Matrix.of(bounds),
            "objective",
            objective);
    if (kind != ObjectiveKind.VALUE) {
      struct.put(kind.word(), returned);
    }
    return struct;
  }

  private Matrix matrix(OutputKind output) {
    int rows = Math.max(layout.length(output), output == OutputKind.F ? 1 : 0);
    double[] cells = new double[rows * outputs.size()];
    Arrays.fill(cells, Double.NaN);
    for (int column = 0; column < outputs.size(); column++) {
      double[] numbers = outputs.get(column)[output.index];
      if (numbers != null) {
        System.arraycopy(numbers, 0, cells, column * rows, numbers.length);
      }
    }
    return new Matrix(rows, outputs.size(), cells, false);
  }
}
