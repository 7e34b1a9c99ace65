package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.testing.Expression;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TraceTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Named<JsonNode>> traces() throws IOException {
    List<Named<JsonNode>> traces = new ArrayList<>();
    Path folder = Paths.get(System.getProperty("traces", "src/test/resources/traces"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jsonl")) {
      for (Path file : files) {
        for (String line : Files.readAllLines(file)) {
          JsonNode trace = JSON.readTree(line);
          String name = trace.get("algorithm").asText() + " on " + trace.get("problem").asText();
          traces.add(Named.of(name, trace));
        }
      }
    }
    return traces;
  }

  @ParameterizedTest
  @MethodSource("traces")
  void decidesAsTheReferenceToolbox(JsonNode trace) {
    Problem problem = problem(trace);

    Algorithm algorithm = Catalog.named(trace.get("algorithm").asText());
    Result result = Driver.minimize(algorithm, problem, options(trace));

    double[][] rows =
        Arrays.stream(result.history())
            .filter(row -> !Double.isNaN(row[2]))
            .toArray(double[][]::new);
    double[] evaluations = numbers(trace.get("evaluations"));
    double[] best = numbers(trace.get("best"));
    // The reference toolbox rounds a polytope's vertices by up to 5e-13, also outwards. jDGO moves
    // those back inside.
    double tolerance = algorithm.scope() == Algorithm.Scope.LINEAR ? 1e-11 : 1e-12;
    for (int row = 0; row < Math.min(rows.length, best.length); row++) {
      assertEquals(evaluations[row], rows[row][1], "evaluations in row " + (row + 1));
      assertEquals(
          best[row], rows[row][2], tolerance * Math.abs(best[row]), "best in row " + (row + 1));
    }
    assertEquals(best.length, rows.length, "rows");
    if (best.length > 0) {
      assertEquals(result.fMin(), problem.objective().value(result.xMin()));
    }
  }

  private static Problem problem(JsonNode trace) {
    Bounds bounds = Bounds.of(numbers(trace.get("lower")), numbers(trace.get("upper")));
    Problem problem = Problem.of(Expression.parse(trace.get("objective").asText()), bounds);
    List<Objective> inequalities = expressions(trace.path("inequalities"));
    List<Objective> equalities = expressions(trace.path("equalities"));
    if (inequalities.isEmpty() && equalities.isEmpty()) {
      return problem;
    }
    return problem.withConstraints(
        inequalities.size(),
        equalities.size(),
        (x, g, h) -> {
          Arrays.setAll(g, k -> inequalities.get(k).value(x));
          Arrays.setAll(h, k -> equalities.get(k).value(x));
        });
  }

  private static Options options(JsonNode trace) {
    Options options = Options.defaults().with(Option.FINISHITERATION, true);
    if (trace.has("penalty")) {
      options = options.with(Option.PENALTY, trace.get("penalty").asDouble());
    }
    for (Map.Entry<String, JsonNode> option : trace.get("options").properties()) {
      JsonNode value = option.getValue();
      options = options.with(option.getKey(), value.isTextual() ? value.asText() : numbers(value));
    }
    return options;
  }

  private static List<Objective> expressions(JsonNode texts) {
    List<Objective> expressions = new ArrayList<>();
    texts.forEach(text -> expressions.add(Expression.parse(text.asText())));
    return expressions;
  }

  private static double[] numbers(JsonNode node) {
    return node.isArray()
        ? JSON.convertValue(node, double[].class)
        : new double[] {node.asDouble()};
  }
}
