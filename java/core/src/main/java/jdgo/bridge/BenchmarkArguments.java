package jdgo.bridge;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdgo.catalog.Algorithm;
import jdgo.evaluation.ProblemSpec;
import jdgo.experiment.BenchmarkCase;
import jdgo.experiment.BenchmarkPlan;
import jdgo.experiment.BenchmarkProblem;
import jdgo.experiment.BenchmarkSettings;
import jdgo.experiment.BenchmarkSolver;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.library.Instance;
import jdgo.library.Suites;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/**
 * The checked arguments of {@code dgo.benchmark}, and the data for the runs that the host makes.
 */
final class BenchmarkArguments {
  private static final int MAX_THREADS = 4096;

  /** The constraint tolerance for a user's own solver: the largest default of any algorithm. */
  private static final double EPT = 1e-8;

  final BenchmarkPlan plan;
  final Path out;
  final int threads;
  final boolean silent;

  private final Options options;

  /** The position of each solver in the user's list, counted from 1. */
  private final Map<BenchmarkSolver, Integer> solvers = new LinkedHashMap<>();

  private final Map<BenchmarkProblem, Map<String, Object>> problems = new LinkedHashMap<>();
  private final Map<String, Integer> unnamed = new HashMap<>();

  /** {@code call} has the solvers, the suite, OPTS and the host's place. */
  BenchmarkArguments(List<?> call) {
    Map<?, ?> typed = new LinkedHashMap<>(HostInput.fields(call.get(2)));
    Object file = take(typed, "out");
    Object seed = take(typed, "seed");
    Object cores = take(typed, "threads");
    Object searchOptions = call.get(2) instanceof Map ? typed : call.get(2);
    // BenchmarkSettings refuses any output function, so this one is never called.
    options = HostInput.options(searchOptions, call.get(3), state -> false);
    silent = options.has(Option.SHOWITS) && !options.get(Option.SHOWITS);
    out = file == null ? null : path(HostInput.text(file, "out", "OPTS.out"), call.get(3));
    threads =
        cores == null
            ? Runtime.getRuntime().availableProcessors()
            : integer(cores, "threads", 1, MAX_THREADS);
    readSolvers((List<?>) call.get(0));
    readSuite(call.get(1), seed);
    plan =
        new BenchmarkPlan(
            new ArrayList<>(solvers.keySet()),
            new ArrayList<>(problems.keySet()),
            new BenchmarkSettings(options));
  }

  private static Object take(Map<?, ?> fields, String name) {
    Optional<?> key =
        fields.keySet().stream().filter(own -> name.equalsIgnoreCase(own.toString())).findFirst();
    return key.isPresent() ? fields.remove(key.get()) : null;
  }

  private static Path path(String name, Object place) {
    try {
      return Paths.get(HostInput.path(name, place));
    } catch (InvalidPathException e) {
      throw new DgoException(
          "out",
          "Java cannot use the name " + name + ". Choose another, or start with a UTF-8 locale.",
          e);
    }
  }

  private static int integer(Object typed, String name, int least, int most) {
    double[] values = HostInput.matrix(typed, "option", "OPTS." + name).cells;
    if (values.length != 1
        || values[0] != (int) values[0]
        || values[0] < least
        || values[0] > most) {
      throw new DgoException(
          "option", "OPTS." + name + " must be a whole number from " + least + " to " + most + ".");
    }
    return (int) values[0];
  }

  private void readSolvers(List<?> typed) {
    for (int k = 0; k < typed.size(); k++) {
      Object handle = HostInput.fields(typed.get(k)).get("dgo_text");
      if (handle != null) {
        solvers.put(BenchmarkSolver.inHost(numbered(handle.toString(), 0)), k + 1);
      } else if (typed.get(k) instanceof String) {
        for (BenchmarkSolver solver : BenchmarkSolver.named((String) typed.get(k))) {
          solvers.put(solver, k + 1);
        }
      } else {
        throw new DgoException(
            "algorithm",
            "An algorithm is " + ValueCodec.describe(typed.get(k)) + ": give a name or a handle.");
      }
    }
  }

  /**
   * Numbers repeated names, because handles made in a loop differ though their text is the same.
   */
  private String numbered(String text, int n) {
    int count = unnamed.merge(n + " " + text, 1, Integer::sum);
    return count == 1 ? text : text + " #" + count;
  }

  private void readSuite(Object suite, Object seed) {
    boolean varies = false;
    if (suite instanceof String) {
      long chosen =
          seed == null ? Suites.DEFAULT_SEED : integer(seed, "seed", 0, Integer.MAX_VALUE);
      for (Instance instance : Suites.named((String) suite, chosen)) {
        problems.put(BenchmarkProblem.of(instance), ValueCodec.struct("library", instance));
        varies |= instance.name().contains("/");
      }
    } else if (suite instanceof List) {
      List<?> listed = (List<?>) suite;
      for (int k = 0; k < listed.size(); k++) {
        try {
          readProblem(HostInput.fields(listed.get(k)), k + 1);
        } catch (DgoException e) {
          String reason = e.getMessage().replaceFirst("^D\\b", "P.bounds");
          throw new DgoException(e.kind(), "Problem " + (k + 1) + ": " + reason, e);
        }
      }
    } else {
      throw new DgoException(
          "suite",
          "The suite is " + ValueCodec.describe(suite) + ": give its name, or a cell of problems.");
    }
    if (seed != null && !varies) {
      throw new DgoException("option", "OPTS.seed needs a suite of variants, such as box-shifted.");
    }
  }

  private void readProblem(Map<?, ?> entry, int place) {
    Map<?, ?> fields = HostInput.fields(entry.get("problem"));
    HostProblem problem = new HostProblem(entry.get("problem"), null, Options.defaults());
    ProblemSpec spec = problem.inHost();
    Optional<Problem> inJava = problem.inJava();
    Optional<Instance> origin =
        inJava
            .filter(own -> problem.objective.isOfLibrary())
            .map(own -> JavaFunctions.instance(problem.objective.recipe));
    String name =
        entry.get("name") != null
            ? HostInput.text(entry.get("name"), "problem", "P.name")
            : numbered(spec.name(), spec.bounds().dimension());
    String kind =
        origin
            .filter(own -> ProblemSpec.of(own.problem()).isConstrained() == spec.isConstrained())
            .map(instance -> instance.kind().label())
            .orElse(spec.isConstrained() ? "constrained" : "box");
    double target = target(fields.get("globalmin"), origin);
    BenchmarkProblem subject =
        inJava.isPresent()
            ? BenchmarkProblem.of(
                inJava.get().named(name),
                kind,
                target,
                origin.map(Instance::options).orElse(Options.defaults()))
            : BenchmarkProblem.inHost(name, kind, spec.bounds(), target);
    problems.put(
        subject,
        ValueCodec.struct(
            "place",
            place,
            "f",
            problem.objective.recipe,
            "constraint",
            problem.constraint.recipe));
  }

  /** A library problem has the target of its suite, unless the user changed its minimum. */
  private static double target(Object typed, Optional<Instance> origin) {
    double[] known = HostInput.matrix(typed, "problem", "P.globalmin").cells;
    if (origin.isPresent() && (known.length == 0 || known[0] == origin.get().fMin())) {
      return origin.get().target();
    }
    if (known.length != 1) {
      throw new DgoException(
          "problem", "P.globalmin must be one number: the minimum that a run has to reach.");
    }
    return known[0];
  }

  /** For {@code dgo.internal.runinhost}: one run that only the host can make. */
  Map<String, Object> job(BenchmarkCase benchmarkCase) {
    BenchmarkProblem subject = benchmarkCase.problem;
    Map<String, Object> known = problems.get(subject);
    Instance instance = (Instance) known.get("library");
    if (subject.isMixed() && !benchmarkCase.solver.algorithm().isPresent()) {
      throw new DgoException(
          "benchmark",
          subject
              + " has discrete variables, of which a solver of your own would not know: run it by itself on dgo.problem's P.");
    }
    BenchmarkSettings settings = plan.settings();
    return ValueCodec.struct(
        "solver", solvers.get(benchmarkCase.solver),
        "algorithm", benchmarkCase.solver.algorithm().map(Algorithm::name).orElse(null),
        "place", known.get("place"),
        "library", instance == null ? null : LibraryRequests.describe(instance),
        "f", known.get("f"),
        "constraint", known.get("constraint"),
        "bounds", Matrix.of(subject.bounds()),
        "globalmin", subject.target(),
        "tol", settings.tol(),
        "maxevals", settings.budget(),
        "maxtime", settings.maxTime(),
        "ept", options.has(Option.EPT) ? options.get(Option.EPT) : new double[] {EPT});
  }
}
