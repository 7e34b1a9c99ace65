package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import jdgo.driver.Driver;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every algorithm but DIRECT_auto asks for the same points, in the same batches, as release 1.0. A
 * line of hashes.txt may change only where that corrects a wrong result.
 */
class PinnedBitsTest {
  private static final Path HASHES = Paths.get("src/test/resources/release-1.0/hashes.txt");
  private static final Options BUDGET = Options.defaults().maxEvals(400);
  private static final Bounds PLANE = Bounds.of(new double[] {-2, -1}, new double[] {3, 2.5});
  private static final Bounds SPACE =
      Bounds.of(new double[] {-2, 0.1, -4}, new double[] {3, 40, 5});

  private static double rippled(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double shifted = x[j] - 0.7 - 0.3 * j;
      sum += (1 + j) * shifted * shifted - StrictMath.cos(5 * shifted) + 0.1 * x[0] * x[j];
    }
    return sum;
  }

  private static void disc(double[] x, double[] g, double[] h) {
    g[0] = (x[0] + 1) * (x[0] + 1) + x[1] * x[1] - 2;
    g[1] = x[0] - x[1];
    if (h.length > 0) {
      h[0] = x[0] + 0.5 * x[1] * x[1];
    }
  }

  private static double model(double[] x, double[] g, double[] h) {
    disc(x, g, h);
    return rippled(x);
  }

  private static Map<String, String> hashes(Algorithm algorithm) {
    Problem plane = Problem.of(PinnedBitsTest::rippled, PLANE);
    Problem space = Problem.of(PinnedBitsTest::rippled, SPACE);
    Problem holes = Problem.of(x -> x[0] + x[1] > 1 ? Double.NaN : rippled(x), PLANE);
    Problem inDisc = plane.withConstraints(2, 0, PinnedBitsTest::disc);
    Problem linear =
        space.withLinearInequalities(new double[][] {{3, 1, 0}, {-1, 0, 1}}, new double[] {2, 1});
    Options polish = BUDGET.with("polish", true);
    Map<String, String> all = new LinkedHashMap<>();
    all.put("plain", hash(algorithm, space, BUDGET.maxEvals(1500)));
    all.put("whole-iterations", hash(algorithm, plane, BUDGET.with("finishiteration", true)));
    all.put("maximize", hash(algorithm, plane, BUDGET.with("maximize", true)));
    all.put("failures", hash(algorithm, holes, polish));
    for (String solver : new String[] {"sqp", "neldermead", "bobyqa"}) {
      all.put(solver, hash(algorithm, space, polish.with("localsearch", solver)));
    }
    all.put("x0", hash(algorithm, plane, BUDGET.with("x0", new double[][] {{0.6, 1}, {3, -1}})));
    all.put("integers", hash(algorithm, space, polish.integers(0, 2)));
    all.put("logscale", hash(algorithm, space, BUDGET.logScale(1)));
    all.put("stops", hash(algorithm, plane, BUDGET.with("tolx", 0.01).with("stall", 12)));
    all.put("inequalities", hash(algorithm, inDisc, polish));
    all.put("integers-inequalities", hash(algorithm, inDisc, polish.integers(0)));
    all.put("repeats", hash(algorithm, inDisc, BUDGET.with("repeats", 3).with("samples", true)));
    all.put("samples", hash(algorithm, holes, BUDGET.with("repeats", 2).with("samples", true)));
    all.put(
        "model",
        hash(
            algorithm,
            Problem.ofModel(PinnedBitsTest::model, 2, 1, PLANE),
            polish.with("ept", 0.01)));
    all.put("linear", hash(algorithm, linear, BUDGET));
    all.put("linear-polish", hash(algorithm, linear, polish));
    all.put(
        "linear-function",
        hash(
            algorithm,
            plane.withConstraints(1, 0, (x, g, h) -> g[0] = x[0] + 2 * x[1] - 1),
            BUDGET));
    return all;
  }

  /** The count of evaluations and a hash of all requests and the result, or the refusal's id. */
  private static String hash(Algorithm algorithm, Problem problem, Options options) {
    HashingSource source = new HashingSource(problem);
    try {
      Result result = new Driver(algorithm, ProblemSpec.of(problem), options, source).run();
      source.add(result.fMin(), result.violation(), result.failed(), result.spread());
      source.add(result.xMin());
      source.add(result.g());
      source.add(result.h());
      Stream.of(result.history()).forEach(row -> source.add(row[0], row[1], row[2]));
      Stream.of(result.samples()).forEach(source::add);
      return result.stop().word()
          + "/"
          + result.evaluations()
          + "/"
          + Long.toHexString(source.crc.getValue());
    } catch (DgoException refusal) {
      return refusal.id();
    }
  }

  private static final class HashingSource implements Backend {
    private final CRC32 crc = new CRC32();
    private final Backend functions;
    private final List<double[]> submitted = new ArrayList<>();
    private RequestedOutputs request;

    HashingSource(Problem problem) {
      functions = new JavaBackend(problem, false);
    }

    void add(double... numbers) {
      for (double number : numbers) {
        crc.update(ByteBuffer.allocate(8).putLong(Double.doubleToLongBits(number)).array());
      }
    }

    @Override
    public void submit(RawBatch batch, int i) {
      submitted.add(batch.point(i));
      request = batch.requested(i);
      functions.submit(batch, i);
    }

    @Override
    public boolean await(CompletionListener listener) {
      add(submitted.size(), request.ordinal());
      submitted.forEach(this::add);
      submitted.clear();
      return functions.await(listener);
    }
  }

  static Stream<String> fixedAlgorithms() {
    return Catalog.all().stream().map(Algorithm::name).filter(name -> !name.equals("DIRECT_auto"));
  }

  @ParameterizedTest
  @MethodSource("fixedAlgorithms")
  void asksForThePointsOfTheFirstRelease(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    hashes(Catalog.named(name)).forEach((run, hash) -> lines.add(name + " " + run + " " + hash));
    // What this build gives, to compare with hashes.txt when a line differs.
    Files.write(Files.createDirectories(Paths.get("target/hashes")).resolve(name), lines);

    List<String> pinned =
        Files.readAllLines(HASHES).stream()
            .filter(line -> line.startsWith(name + " "))
            .collect(Collectors.toList());
    assertEquals(String.join("\n", pinned), String.join("\n", lines));
  }
}
