package jdgo.app;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import jdgo.catalog.Algorithm;
import jdgo.driver.Driver;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.ProblemSpec;
import jdgo.external.ExternalSpec;
import jdgo.library.Instance;
import jdgo.library.Library;
import jdgo.library.TestProblem;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code solve} that choose the objective. */
final class ObjectiveFlags {
  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "A library problem: see jdgo list problems.")
  private String problem;

  @Option(
      names = {"-n", "--dimension"},
      paramLabel = "N",
      description = "The number of variables of a scalable problem.")
  private Integer dimension;

  @Option(
      names = "--shifted",
      paramLabel = "SEED",
      description = "Take the problem's shifted variant.")
  private Long shifted;

  @Option(
      names = "--rotated",
      paramLabel = "SEED",
      description = "Take the problem's rotated variant.")
  private Long rotated;

  @Mixin private CodeFlags code;
  @Mixin private CommandFlags program;
  @Mixin private ClusterFlags cluster;
  @Mixin private PriorFlag prior;

  /** The driver that runs the algorithm on the chosen objective. */
  Driver driver(Algorithm algorithm, Options given) {
    checkThatOneIsChosen();
    List<File> jars = code.jars();
    if (problem != null) {
      Instance instance = instance(problem, dimension, shifted, rotated);
      ClusterFlags.ProblemFactory problemFactory = library(problem, dimension, shifted, rotated);
      OutputLayout layout = ProblemSpec.of(instance.problem()).layout();
      Options options =
          prior.addTo(
              given.orElse(instance.options()),
              instance.dimension(),
              layout.inequalities(),
              layout.equalities(),
              instance.problem().objectiveKind() == ObjectiveKind.RESIDUALS);
      return cluster.inJava(algorithm, problemFactory, jars, withTarget(options, instance));
    }
    Bounds bounds = program.bounds();
    int g = program.spec().inequalities();
    int h = program.spec().equalities();
    Options options =
        prior.addTo(given, bounds.dimension(), g, h, given.get(jdgo.model.Option.RESIDUALS) > 0);
    if (code.hasFunction()) {
      return cluster.inOctave(algorithm, code.function(), bounds, g, h, options);
    }
    // The factory may be sent to a cluster, so it captures only serializable values.
    double[] lower = bounds.lower();
    double[] upper = bounds.upper();
    String name = code.className();
    ObjectiveKind kind = ProblemSpec.kindOf(given);
    int count =
        given
            .get(
                kind == ObjectiveKind.OBJECTIVES
                    ? jdgo.model.Option.OBJECTIVES
                    : jdgo.model.Option.RESIDUALS)
            .intValue();
    String spec = (count > 0 ? program.spec().with(kind.word(), count) : program.spec()).text();
    ClusterFlags.ProblemFactory problemFactory =
        name != null
            ? () -> CodeFlags.problem(name, jars, Bounds.of(lower, upper), kind, count, g, h)
            : () -> ExternalSpec.parse(spec).problem(Bounds.of(lower, upper));
    return cluster.inJava(algorithm, problemFactory, jars, options);
  }

  /** Words advice for a run with these bounds. */
  Advice advice(Bounds bounds) {
    return new Advice(bounds, problem == null, prior.files());
  }

  private void checkThatOneIsChosen() {
    long chosen =
        Stream.of(
                problem != null,
                code.className() != null,
                code.hasFunction(),
                program.hasProgramFlags())
            .filter(given -> given)
            .count();
    boolean ofLibrary = problem != null || dimension != null || shifted != null || rotated != null;
    if (chosen != 1 || (ofLibrary && program.isGiven())) {
      throw new DgoException(
          "objective",
          "Give either --problem NAME, or --lower, --upper and one of --class, --function and,"
              + " after --, a program.");
    }
  }

  private static ClusterFlags.ProblemFactory library(
      String name, Integer n, Long shifted, Long rotated) {
    return () -> instance(name, n, shifted, rotated).problem();
  }

  private static Instance instance(String problem, Integer dimension, Long shifted, Long rotated) {
    TestProblem named = Library.named(problem);
    Instance plain = named.at(dimension == null ? named.defaultDimension() : dimension);
    Instance moved = shifted == null ? plain : plain.shifted(shifted);
    return rotated == null ? moved : moved.rotated(rotated);
  }

  private static Options withTarget(Options options, Instance instance) {
    if (!options.get(jdgo.model.Option.TESTFLAG) || options.has(jdgo.model.Option.GLOBALMIN)) {
      return options;
    }
    if (Double.isNaN(instance.target()) || options.get(jdgo.model.Option.MAXIMIZE)) {
      throw new DgoException(
          "option", "The optimum of " + instance + " is not known: give it as --globalmin.");
    }
    return options.with(jdgo.model.Option.GLOBALMIN, instance.target());
  }
}
