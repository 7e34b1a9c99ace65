package jdgo.app;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import jdgo.catalog.Algorithm;
import jdgo.driver.Driver;
import jdgo.evaluation.Backend;
import jdgo.evaluation.Fingerprints;
import jdgo.evaluation.JavaBackend;
import jdgo.evaluation.ProblemSpec;
import jdgo.host.worker.OctaveWorkers;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.LinearConstraints;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.parallel.WorkerPool;
import picocli.CommandLine;

/** The flag of {@code solve} that says where points are evaluated: here, or on a cluster. */
final class ClusterFlags {
  /** Builds the problem from the flags, in this process or on a worker. */
  @FunctionalInterface
  interface ProblemFactory extends Serializable {
    Problem make();
  }

  @CommandLine.Option(
      names = "--spark",
      paramLabel = "URL",
      description = "Evaluate on Apache Spark, with this master: spark://HOST:PORT or local[N].")
  private String master;

  /** The driver for a problem that Java can evaluate. */
  Driver inJava(
      Algorithm algorithm, ProblemFactory problemFactory, List<File> jars, Options options) {
    Problem problem = problemFactory.make();
    if (master == null) {
      return Driver.of(algorithm, problem, options);
    }
    boolean skips = options.get(Option.ONERROR).equals("skip");
    Backend backend = onCluster(() -> new JavaBackend(problemFactory.make(), skips), jars, options);
    return new Driver(algorithm, ProblemSpec.of(problem), options, backend);
  }

  /** The driver for an Octave function file with g inequalities and h equalities. */
  Driver inOctave(Algorithm algorithm, File file, Bounds bounds, int g, int h, Options options) {
    ProblemSpec.Form form = g + h == 0 ? ProblemSpec.Form.OBJECTIVE : ProblemSpec.Form.MODEL;
    String name = file.getName().replaceFirst("\\.m$", "");
    ProblemSpec spec =
        new ProblemSpec(
            name,
            bounds,
            form,
            ProblemSpec.kindOf(options),
            LinearConstraints.NONE,
            LinearConstraints.NONE);
    spec.layout().fix(g, h);
    spec.withFingerprint(() -> fingerprint(file));
    File toolbox = CodeFlags.toolbox();
    File folder = new File(System.getProperty("user.dir"));
    int n = bounds.dimension();
    boolean skips = options.get(Option.ONERROR).equals("skip");
    ObjectiveKind kind = spec.kind();
    BackendFactory octave =
        () -> OctaveWorkers.hire(toolbox, folder, file, n, kind, g + h > 0, skips);
    int count = WorkerPool.wanted(options);
    Backend backend =
        master == null
            ? new WorkerPool(() -> count, OctaveWorkers.GRAIN, octave::build)
            : onCluster(octave, Collections.emptyList(), options);
    return new Driver(algorithm, spec, options, backend);
  }

  private static Map<String, String> fingerprint(File file) {
    try {
      String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1);
      return Collections.singletonMap("the file " + file.getName(), Fingerprints.hash(text));
    } catch (IOException e) {
      throw new DgoException("objective", file + " cannot be read: check your rights.", e);
    }
  }

  private Backend onCluster(BackendFactory factory, List<File> jars, Options options) {
    Iterator<Cluster> services = ServiceLoader.load(Cluster.class).iterator();
    if (!services.hasNext()) {
      throw new DgoException(
          "spark", "This jar has no Spark. Run the command with tools/jdgo, which fetches it.");
    }
    double maxPoints = options.get(Option.PARALLEL);
    return services
        .next()
        .backend(master, factory, jars, maxPoints == 0 ? Double.POSITIVE_INFINITY : maxPoints);
  }
}
