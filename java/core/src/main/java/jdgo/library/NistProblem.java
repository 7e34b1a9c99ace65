package jdgo.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/** One of NIST's 27 nonlinear regression problems, with its certified results. */
public final class NistProblem extends TestProblem {
  /** The bounds reach this factor beyond NIST's two starts and its certified value. */
  private static final double MARGIN = 10;

  /** A certified sum of squares below this is rounding error, and a benchmark stops here. */
  private static final double LEAST_TARGET = 1e-20;

  private static final Map<?, ?> FILE = ProblemsFile.read("nist.json");
  private static final List<NistProblem> ALL =
      ProblemsFile.each(FILE.get("problems"), entry -> new NistProblem((Map<?, ?>) entry));

  private final Map<?, ?> fields;

  private NistProblem(Map<?, ?> fields) {
    this.fields = fields;
  }

  /** All of them, by name. */
  public static List<NistProblem> all() {
    return ALL;
  }

  /** The problem with this name, in any letter case, if there is one. */
  static Optional<TestProblem> find(String name) {
    return ALL.stream()
        .filter(problem -> problem.name().equalsIgnoreCase(name))
        .map(TestProblem.class::cast)
        .findFirst();
  }

  @Override
  public String name() {
    return (String) fields.get("name");
  }

  @Override
  public List<String> aliases() {
    return Collections.emptyList();
  }

  @Override
  public ProblemClass kind() {
    return ProblemClass.REGRESSION;
  }

  @Override
  public List<String> tags() {
    return Collections.emptyList();
  }

  @Override
  public String description() {
    return "A fit to "
        + vector("y").length
        + " observations, of "
        + fields.get("difficulty")
        + " difficulty by NIST's rating. The bounds are jDGO's.";
  }

  @Override
  public String source() {
    return (String) FILE.get("source");
  }

  @Override
  public List<Integer> dimensions() {
    return Collections.singletonList(vector("xmin").length);
  }

  /** The certified standard errors of the parameters. */
  public double[] stderr() {
    return vector("stderr");
  }

  @Override
  public Instance at(int n) {
    if (n != defaultDimension()) {
      throw new DgoException(
          "dimension", name() + " has " + defaultDimension() + " variables, not " + n + ".");
    }
    double[] x = vector("x");
    double[] x2 = fields.containsKey("x2") ? vector("x2") : x;
    // Nelson's model is one of log y.
    double[] y =
        name().equals("Nelson")
            ? Arrays.stream(vector("y")).map(StrictMath::log).toArray()
            : vector("y");
    NistModels.Curve curve = NistModels.of(name());
    Bounds bounds = bounds();
    Problem problem =
        Problem.ofResiduals(
            (b, out) -> Arrays.setAll(out, i -> curve.at(b, x[i], x2[i]) - y[i]), y.length, bounds);
    double fMin = (Double) fields.get("fmin");
    return new Instance(
        this,
        problem.named(name()),
        new ProblemData(bounds, fMin, vector("xmin"), Math.max(fMin, LEAST_TARGET)));
  }

  /** A parameter whose bounds have one sign is on a log scale. */
  @Override
  Options options() {
    double[] lower = bounds().lower();
    double[] upper = bounds().upper();
    boolean[] oneSign = new boolean[lower.length];
    for (int j = 0; j < lower.length; j++) {
      oneSign[j] = lower[j] * upper[j] > 0;
    }
    return Options.defaults().with(Option.LOGSCALE, oneSign);
  }

  private Bounds bounds() {
    double[][] known = {vector("start1"), vector("start2"), vector("xmin")};
    double[] lower = new double[known[0].length];
    double[] upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      double least = Math.min(known[0][j], Math.min(known[1][j], known[2][j]));
      double most = Math.max(known[0][j], Math.max(known[1][j], known[2][j]));
      lower[j] = least > 0 ? least / MARGIN : least * MARGIN;
      upper[j] = most < 0 ? most / MARGIN : most * MARGIN;
    }
    return Bounds.of(lower, upper);
  }

  private double[] vector(String field) {
    return ProblemData.vector(fields.get(field));
  }
}
