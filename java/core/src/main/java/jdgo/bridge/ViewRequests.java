package jdgo.bridge;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Paths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdgo.catalog.Catalog;
import jdgo.experiment.CellCodec;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.text.Formatting;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Requests from the window and the plots, which check their input as a search does. */
final class ViewRequests {
  private ViewRequests() {}

  /** The bounds of a described P and D, and the recipes of its functions that live in Java. */
  static Map<String, Object> domain(Object described, Object bounds) {
    HostProblem problem = new HostProblem(described, bounds, Options.defaults());
    boolean cheap = problem.objective.isOfLibrary() && problem.inJava().isPresent();
    return ValueCodec.struct(
        "bounds",
        Matrix.of(problem.inHost().bounds()),
        "f",
        problem.objective.recipe,
        "constraint",
        problem.constraint.recipe,
        "library",
        cheap);
  }

  /** The numeric options in force when an algorithm is given OPTS. */
  static Map<String, Object> settings(Object algorithm, Object given, Object place) {
    String name = HostInput.text(algorithm, "algorithm", "The algorithm");
    Options options = HostInput.options(given, place, null).orElse(Catalog.named(name).defaults());
    Map<String, Object> numbers = new LinkedHashMap<>();
    for (Option<?> option : Option.all()) {
      Object value = options.get(option);
      if (value instanceof Double || value instanceof double[]) {
        numbers.put(option.name(), value);
      }
    }
    return numbers;
  }

  /** Writes rows of texts and numbers as a CSV file. NaN is an empty cell. */
  static Object csv(Object file, Object place, Object rows) {
    String path = HostInput.path(HostInput.text(file, "file", "The file's name"), place);
    try (CSVPrinter out =
        new CSVPrinter(
            Files.newBufferedWriter(Paths.get(path), StandardCharsets.UTF_8), CSVFormat.RFC4180)) {
      for (Object row : (List<?>) rows) {
        out.printRecord(((List<?>) row).stream().map(ViewRequests::cell).toArray());
      }
    } catch (IOException | InvalidPathException e) {
      throw new DgoException("file", "Cannot write " + path + ": choose another file.", e);
    }
    return null;
  }

  private static String cell(Object value) {
    if (value instanceof Matrix) {
      double number = ((Matrix) value).cells[0];
      return Double.isNaN(number) ? "" : Formatting.number(number);
    }
    return value == null ? "" : CellCodec.guarded(value.toString());
  }
}
