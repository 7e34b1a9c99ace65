package jdgo.bridge;

import java.util.Arrays;
import java.util.Map;
import jdgo.driver.RunResult;
import jdgo.driver.SampleTable;
import jdgo.evaluation.History;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RunContext;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.Fit;
import jdgo.model.Front;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;

/** A result as a host's four outputs. The latest stays at hand for {@code dgo.last}. */
final class HostResult {
  private static volatile HostResult last;

  private final RunResult outcome;
  private final ObjectiveKind kind;
  private final boolean hasRepeats;
  private final boolean hasSamples;
  private final boolean maximizes;
  private final double[] logarithmic;
  private final Matrix bounds;
  private final Matrix regions;

  HostResult(RunResult outcome, RunContext run, Matrix regions) {
    Options options = run.options();
    this.bounds = Matrix.of(run.spec().bounds());
    this.regions = regions;
    this.kind = run.spec().kind();
    this.outcome = outcome;
    this.hasRepeats = options.get(Option.REPEATS) > 0;
    this.hasSamples = options.get(Option.SAMPLES);
    this.maximizes = options.get(Option.MAXIMIZE);
    boolean[] log = options.get(Option.LOGSCALE).among(outcome.xMin().length, Option.LOGSCALE);
    this.logarithmic = new double[log.length];
    for (int j = 0; j < log.length; j++) {
      logarithmic[j] = log[j] ? 1 : 0;
    }
  }

  static HostResult last() {
    if (last == null) {
      throw new DgoException("last", "No search has run yet, so dgo.last has nothing to return.");
    }
    return last;
  }

  static void keepAsLast(HostResult result) {
    last = result;
  }

  /** f_min, x_min, history and info: the first {@code count} of them. */
  Object outputs(int count) {
    Object[] outputs = {
      outcome.fMin(), outcome.xMin(), count > 2 ? history() : null, count > 3 ? info() : null
    };
    return Arrays.asList(outputs).subList(0, Math.min(count, outputs.length));
  }

  private Matrix history() {
    return Matrix.ofColumns(History.WIDTH, outcome.flatHistory()).transposed();
  }

  private Map<String, Object> info() {
    Map<String, Object> info =
        ValueCodec.struct(
            "stop", outcome.stop().word(),
            "message", outcome.message(),
            "evaluations", outcome.evaluations(),
            "iterations", outcome.iterations(),
            "failed", outcome.failed(),
            "feasible", outcome.feasible(),
            "violation", outcome.violation(),
            "g", outcome.g(),
            "h", outcome.h());
    outcome.front().ifPresent(front -> info.put("front", measured(front)));
    outcome.fit().ifPresent(fit -> addFit(fit, info));
    if (hasRepeats) {
      info.put("spread", outcome.spread());
    }
    if (hasSamples) {
      info.put("samples", samples());
    }
    return info;
  }

  /** A front without its hypervolume, which takes too long for every call of an output function. */
  static Map<String, Object> points(Front front, int dimension) {
    return ValueCodec.struct(
        "x", asColumns(dimension, front.points()),
        "f", asColumns(front.reference().length, front.objectives()),
        "knee", front.size() == 0 ? null : (Object) (front.knee() + 1));
  }

  private Map<String, Object> measured(Front front) {
    Map<String, Object> struct = points(front, logarithmic.length);
    struct.put("reference", front.reference());
    struct.put("hypervolume", front.hypervolume());
    struct.put("history", asColumns(2, front.history()).transposed());
    return struct;
  }

  private static Matrix asColumns(int length, double[][] columns) {
    return new Matrix(
        length,
        columns.length,
        Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray(),
        false);
  }

  private void addFit(Fit fit, Map<String, Object> info) {
    int n = logarithmic.length;
    info.put("residuals", fit.residuals());
    info.put("stderr", fit.stderr());
    info.put("covariance", Matrix.ofColumns(n, fit.covariance()));
    info.put("jacobian", Matrix.ofColumns(n, fit.jacobian()).transposed());
    info.put("alternatives", Matrix.ofColumns(n, fit.alternatives().toArray(new double[0][])));
    info.put("report", fit.report());
  }

  private Map<String, Object> samples() {
    int n = logarithmic.length;
    SampleTable samples = outcome.sampleTable();
    Map<String, Object> struct =
        ValueCodec.struct(
            "x",
            Matrix.ofColumns(n, samples.points()),
            "f",
            Matrix.ofColumns(1, samples.values()),
            "g",
            byPoint(samples, OutputKind.G),
            "h",
            byPoint(samples, OutputKind.H),
            "violation",
            Matrix.ofColumns(1, samples.violations()),
            "logscale",
            new Matrix(n, 1, logarithmic, true),
            "maximize",
            maximizes,
            "bounds",
            bounds,
            "regions",
            regions);
    if (kind != ObjectiveKind.VALUE) {
      struct.put(kind.word(), byPoint(samples, OutputKind.F));
    }
    return struct;
  }

  private static Matrix byPoint(SampleTable samples, OutputKind output) {
    double[] cells = samples.output(output);
    return new Matrix(cells.length / Math.max(1, samples.size()), samples.size(), cells, false);
  }
}
