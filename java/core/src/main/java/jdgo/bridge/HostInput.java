package jdgo.bridge;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.OpaqueValue;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Monitor;
import jdgo.model.Option;
import jdgo.model.Options;

/** Reads D, OPTS, numbers and file names as people type them in a host. */
final class HostInput {
  private HostInput() {}

  /** D is n-by-2, or 2-by-n for any n but 2. */
  static Bounds bounds(Object typed) {
    if (typed instanceof Matrix) {
      Matrix matrix = (Matrix) typed;
      Matrix upright = matrix.columns == 2 ? matrix : matrix.transposed();
      if (upright.columns == 2) {
        return Bounds.of(upright.column(0), upright.column(1));
      }
    }
    throw new DgoException(
        "bounds",
        "D is "
            + (typed == null ? "missing" : ValueCodec.describe(typed))
            + ": give an n-by-2 matrix with a row [lower upper] for each variable.");
  }

  /**
   * The options of a struct, or of null. {@code place} is what {@code dgo.internal.hostfolders}
   * gives; {@code monitor} stands for the host's output function.
   */
  static Options options(Object typed, Object place, Monitor monitor) {
    if (typed != null && !(typed instanceof Map)) {
      throw new DgoException(
          "option",
          "OPTS is "
              + ValueCodec.describe(typed)
              + ": give one struct, as in struct('maxevals', 2000)."
              + (typed instanceof List
                  ? " A cell in it needs double braces, as in struct('values', {{[], [1 2 5]}})."
                  : ""));
    }
    Options options = Options.defaults();
    Map<Option<?>, Object> spellings = new HashMap<>();
    for (Map.Entry<?, ?> field : fields(typed).entrySet()) {
      Option<?> option = Option.named(field.getKey().toString());
      Object value = field.getValue();
      if (value == null || (value instanceof List && ((List<?>) value).isEmpty())) {
        continue;
      }
      Object other = spellings.put(option, field.getKey());
      if (other != null) {
        throw new DgoException(
            "option",
            "OPTS." + other + " and OPTS." + field.getKey() + " are one option: keep one.");
      }
      options =
          option == Option.PRIOR
              ? HostPrior.add(options, value, place)
              : options.with(option, optionValue(option, value, place, monitor));
    }
    return options;
  }

  private static Object optionValue(Option<?> option, Object value, Object place, Monitor monitor) {
    if (option == Option.OUTPUTFCN
        && value instanceof OpaqueValue
        && ((OpaqueValue) value).isHandle()) {
      return monitor;
    }
    if (option == Option.JOURNAL && value instanceof String) {
      return path((String) value, place);
    }
    if (option == Option.VALUES && !(value instanceof String)) {
      return value instanceof List
          ? valueLists((List<?>) value)
          : new OpaqueValue(ValueCodec.describe(value));
    }
    if (!(value instanceof Matrix)) {
      return value instanceof String ? value : new OpaqueValue(ValueCodec.describe(value));
    }
    Matrix matrix = (Matrix) value;
    if (option == Option.X0 || !matrix.isVector()) {
      return matrix.toColumns();
    }
    if (!matrix.logical) {
      return matrix.cells;
    }
    boolean[] flags = new boolean[matrix.cells.length];
    for (int k = 0; k < flags.length; k++) {
      flags[k] = matrix.cells[k] != 0;
    }
    return flags.length == 1 ? (Object) flags[0] : flags;
  }

  private static double[][] valueLists(List<?> cell) {
    double[][] lists = new double[cell.size()][];
    for (int j = 0; j < lists.length; j++) {
      lists[j] = matrix(cell.get(j), "option", "OPTS.values{" + (j + 1) + "}").cells;
    }
    return lists;
  }

  /** A file's full name. Java's own current folder does not follow the host's. */
  static String path(String name, Object place) {
    Map<?, ?> folders = fields(place);
    if (name.equals("~") || name.startsWith("~/") || name.startsWith("~\\")) {
      Object home = folders.get("home");
      return (home == null ? System.getProperty("user.home") : home) + name.substring(1);
    }
    return new File(name).isAbsolute() ? name : folders.get("folder") + File.separator + name;
  }

  /** The fields of a struct; none for anything else. */
  static Map<?, ?> fields(Object struct) {
    return struct instanceof Map ? (Map<?, ?>) struct : new HashMap<String, Object>();
  }

  /** A matrix, which may be empty. An error is of the given kind, and names the field. */
  static Matrix matrix(Object typed, String kind, String field) {
    if (typed != null && !(typed instanceof Matrix)) {
      throw new DgoException(
          kind, field + " is " + ValueCodec.describe(typed) + ": give real numbers.");
    }
    return typed == null ? new Matrix(0, 0, new double[0], false) : (Matrix) typed;
  }

  /** A text. An error is of the given kind, and names the field. */
  static String text(Object typed, String kind, String field) {
    if (!(typed instanceof String)) {
      throw new DgoException(
          kind, field + " is " + ValueCodec.describe(typed) + ": give it as text.");
    }
    return (String) typed;
  }
}
