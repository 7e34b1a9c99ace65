package jdgo.bridge;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.OpaqueValue;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Prior;

/** Reads a host's {@code OPTS.prior}: a struct of results, a journal's name, or a cell of these. */
final class HostPrior {
  private HostPrior() {}

  static Options add(Options options, Object typed, Object folders) {
    if (typed instanceof List) {
      Options all = options;
      for (Object part : (List<?>) typed) {
        all = part == null ? all : add(all, part, folders);
      }
      return all;
    }
    if (typed instanceof Map) {
      return options.prior(ofStruct((Map<?, ?>) typed));
    }
    Object name =
        typed instanceof String
            ? HostInput.path((String) typed, folders)
            : new OpaqueValue(ValueCodec.describe(typed));
    return options.prior(Options.defaults().with(Option.PRIOR, name).get(Option.PRIOR));
  }

  private static Prior ofStruct(Map<?, ?> fields) {
    // The samples of a fit have f beside the residuals.
    String returned =
        Stream.of(ObjectiveKind.RESIDUALS, ObjectiveKind.OBJECTIVES)
            .map(ObjectiveKind::word)
            .filter(fields::containsKey)
            .findFirst()
            .orElse("f");
    if (!fields.containsKey("x") || !fields.containsKey(returned)) {
      throw new DgoException(
          "option",
          "OPTS.prior."
              + (fields.containsKey("x") ? "f" : "x")
              + " is missing: give a struct with a column of x and a value of f for each point"
              + (fields.containsKey("stop")
                  ? ", such as info.samples of a run with OPTS.samples = true."
                  : ". For points without values, use x0."));
    }
    Matrix x = field(fields, "x");
    Matrix f = field(fields, returned);
    if (f.cells.length == 0 && x.cells.length > 0) {
      throw new DgoException(
          "option",
          "OPTS.prior.f is empty: give a value for each point. For points without values, use x0.");
    }
    // A vector x is one point, or with one variable as many points as f has values.
    int count =
        x.isVector() && (f.cells.length == 1 || f.cells.length == x.cells.length)
            ? f.cells.length
            : x.columns;
    if (returned.equals("f") && f.isVector() && f.cells.length == x.rows && x.rows != count) {
      throw new DgoException(
          "option",
          "OPTS.prior.x is "
              + x
              + ", with a row for each value of f: transpose it, so that each point is a column.");
    }
    return Prior.of(
        byPoint(x, count),
        byPoint(f, count),
        byPoint(field(fields, "g"), count),
        byPoint(field(fields, "h"), count));
  }

  private static Matrix field(Map<?, ?> fields, String name) {
    return HostInput.matrix(fields.get(name), "option", "OPTS.prior." + name);
  }

  private static double[][] byPoint(Matrix matrix, int count) {
    if (matrix.cells.length == 0) {
      return new double[count][0];
    }
    return (matrix.isVector() && matrix.rows == count ? matrix.transposed() : matrix).toColumns();
  }
}
