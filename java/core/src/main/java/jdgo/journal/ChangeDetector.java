package jdgo.journal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jdgo.evaluation.Backend;
import jdgo.evaluation.Fingerprints;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.evaluation.Sample;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/**
 * Notices that a journal was written for another function. If the fingerprint differs from every
 * one in the file, it evaluates the journal's best point again and compares the outputs.
 */
final class ChangeDetector {
  private static final String NAME = "the function's name or text";

  private final ProblemSpec spec;
  private final double sign;
  private final Map<String, String> current;

  /** What differs from the closest fingerprint in the file; null before the first. */
  private List<String> changes;

  /** The journal's best point, and its outputs from all lines that hold it. */
  private final RawBatch best;

  private double bestValue = Double.POSITIVE_INFINITY;
  private double bestViolation = Double.POSITIVE_INFINITY;

  ChangeDetector(ProblemSpec spec, boolean maximizes) {
    this.spec = spec;
    this.sign = maximizes ? -1 : 1;
    this.current = new TreeMap<>(spec.fingerprint());
    if (!spec.name().isEmpty()) {
      current.put(NAME, Fingerprints.hash(spec.name()));
    }
    this.best = new RawBatch(spec.bounds().dimension(), spec.layout());
  }

  /** The fingerprint of this run's functions. */
  Map<String, String> fingerprint() {
    return current;
  }

  /** Takes a fingerprint for which the file's values are known to hold. */
  void accept(Map<String, String> stored) {
    List<String> different =
        current.keySet().stream()
            .filter(what -> stored.containsKey(what) && !stored.get(what).equals(current.get(what)))
            .collect(Collectors.toList());
    if (changes == null || different.size() < changes.size()) {
      changes = different;
    }
  }

  /** Takes one line of the file. */
  void offer(RawBatch line) {
    double value = sign * spec.value(line, 0);
    double violation =
        Arrays.stream(line.get(0, OutputKind.G)).filter(g -> g > 0).sum()
            + Arrays.stream(line.get(0, OutputKind.H)).map(Math::abs).filter(h -> h > 0).sum();
    // Tiny violations are within the usual tolerances.
    violation = violation < 1e-6 ? 0 : violation;
    boolean better =
        Double.isFinite(value) && Sample.isBetter(value, violation, bestValue, bestViolation);
    if (better || best.size() == 0) {
      best.truncate(0);
      best.addFrom(line, 0);
    }
    if (better) {
      bestValue = value;
      bestViolation = violation;
    }
  }

  /**
   * Evaluates the best point again if the functions may have changed.
   *
   * @return the new evaluation, which agrees with the file; or empty if none was needed
   * @throws DgoException if it disagrees
   */
  Optional<RawBatch> verify(JournalFile file, EvaluationCache recorded, Backend live) {
    if (changes == null || changes.isEmpty() || best.size() == 0) {
      return Optional.empty();
    }
    boolean constrained = spec.form() != ProblemSpec.Form.OBJECTIVE;
    best.request(0, RequestedOutputs.of(true, constrained));
    recorded.peek(best, 0);
    // The objective may be unsafe to call where the journal has only constraints.
    boolean withObjective =
        spec.form() != ProblemSpec.Form.CONSTRAINED
            || best.has(0, OutputKind.F)
            || best.error(0) != null;
    RawBatch again = new RawBatch(best.dimension(), spec.layout());
    again.addFrom(best, 0);
    live.answer(again, RequestedOutputs.of(withObjective, constrained), i -> {});
    for (OutputKind output : OutputKind.ALL) {
      double[] before = best.get(0, output);
      double[] now = again.get(0, output);
      for (int k = 0; k < now.length && (best.has(0, output) || best.error(0) != null); k++) {
        if (before[k] != now[k] && !(Double.isNaN(before[k]) && Double.isNaN(now[k]))) {
          throw refusal(
              file,
              output.letter() + (now.length > 1 ? "(" + (k + 1) + ")" : ""),
              before[k],
              now[k]);
        }
      }
    }
    return Optional.of(again);
  }

  private DgoException refusal(JournalFile file, String output, double before, double now) {
    return JournalFormat.refusal(
        file.toString(),
        "was written for another function. What changed: "
            + String.join(", ", changes)
            + ". At x = "
            + Formatting.vector(best.point(0))
            + " the journal has "
            + output
            + " = "
            + Formatting.number(before)
            + ", and now it is "
            + Formatting.number(now)
            + ". Give OPTS.journal another name, or undo the change. If the function is the same"
            + " but noisy, set OPTS.journalcheck to false.");
  }
}
