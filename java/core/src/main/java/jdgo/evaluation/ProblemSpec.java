package jdgo.evaluation;

import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import jdgo.model.Bounds;
import jdgo.model.LinearConstraints;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;

/** A problem without its functions, which may live in a host or on a cluster. */
public final class ProblemSpec {
  /** Which functions the user gave. */
  public enum Form {
    /** An objective alone. */
    OBJECTIVE,
    /** An objective and a constraint function, which can be called apart. */
    CONSTRAINED,
    /** One function that gives the objective and the constraints. */
    MODEL
  }

  private final String name;
  private final Bounds bounds;
  private final Form form;
  private final ObjectiveKind kind;
  private final LinearConstraints inequalities;
  private final LinearConstraints equalities;
  private Supplier<Map<String, String>> fingerprint = Collections::emptyMap;
  private final OutputLayout layout = new OutputLayout();

  /** A problem whose functions will reveal their lengths when they first answer. */
  public ProblemSpec(
      String name,
      Bounds bounds,
      Form form,
      ObjectiveKind kind,
      LinearConstraints inequalities,
      LinearConstraints equalities) {
    this.name = name;
    this.bounds = bounds;
    this.form = form;
    this.inequalities = inequalities;
    this.equalities = equalities;
    this.kind = kind;
    if (kind == ObjectiveKind.VALUE) {
      layout.fix(OutputKind.F, 1);
    } else if (kind == ObjectiveKind.OBJECTIVES) {
      layout.expectObjectives();
    }
    if (form == Form.OBJECTIVE) {
      layout.fix(0, 0);
    }
  }

  /** The description of a problem in Java. */
  public static ProblemSpec of(Problem problem) {
    Form constrained = problem.model().isPresent() ? Form.MODEL : Form.CONSTRAINED;
    ProblemSpec spec =
        new ProblemSpec(
            problem.name(),
            problem.bounds(),
            problem.constraints().isPresent() ? constrained : Form.OBJECTIVE,
            problem.objectiveKind(),
            problem.linearInequalities(),
            problem.linearEqualities());
    spec.fingerprint = () -> Fingerprints.of(problem);
    spec.layout.fix(problem.inequalities(), problem.equalities());
    spec.layout.fix(OutputKind.F, problem.objectiveLength());
    return spec;
  }

  /** The objective's name or text, or the empty string. */
  public String name() {
    return name;
  }

  /** The box. */
  public Bounds bounds() {
    return bounds;
  }

  /** Which functions the user gave. */
  public Form form() {
    return form;
  }

  /** What the objective returns. */
  public ObjectiveKind kind() {
    return kind;
  }

  /** What the objective returns, by the options, if nothing else says it. */
  public static ObjectiveKind kindOf(Options options) {
    if (options.get(Option.OBJECTIVES) > 0) {
      return ObjectiveKind.OBJECTIVES;
    }
    return options.get(Option.RESIDUALS) > 0 ? ObjectiveKind.RESIDUALS : ObjectiveKind.VALUE;
  }

  /** The one value of point {@code i}, in the user's sign; NaN if the point lacks the objective. */
  public double value(RawBatch batch, int i) {
    return kind == ObjectiveKind.VALUE || !batch.hasVector(i)
        ? batch.value(i)
        : kind.value(batch.get(i, OutputKind.F));
  }

  /** The lengths of the outputs. */
  public OutputLayout layout() {
    return layout;
  }

  /** The rows of A&middot;x &le; b. */
  public LinearConstraints linearInequalities() {
    return inequalities;
  }

  /** The rows of A&middot;x = b. */
  public LinearConstraints linearEqualities() {
    return equalities;
  }

  /** Whether there is any constraint but the bounds. */
  public boolean isConstrained() {
    return form != Form.OBJECTIVE || inequalities.count() + equalities.count() > 0;
  }

  /** Sets the fingerprint of functions that live in a host. */
  public ProblemSpec withFingerprint(Supplier<Map<String, String>> hashes) {
    fingerprint = hashes;
    return this;
  }

  /** What the functions depend on, as in {@link Fingerprinted}. This may read files. */
  public Map<String, String> fingerprint() {
    return fingerprint.get();
  }
}
