package jdgo.journal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jdgo.evaluation.CommandFailure;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.Bounds;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;

/**
 * What a run finds in its journal: the answers, and the searches that wrote them. A new search
 * starts when the algorithm or a setting that shapes it differs from the last one in the file.
 */
public final class JournalContents {
  private final JournalFile file;
  private final ProblemSpec spec;
  private final Options options;
  private final EvaluationCache recorded;

  /** The settings of each search, by the number of its first answer. Release 1.0 wrote none. */
  private final TreeMap<Integer, Map<String, String>> searches = new TreeMap<>();

  private String objective = "";

  final ChangeDetector detector;

  /** Where the file's last complete line ends. */
  final long end;

  /** The number of answers that {@link #take} has given out. */
  long imported;

  JournalContents(JournalFile file, ProblemSpec spec, Options options, EvaluationCache recorded) {
    this.file = file;
    this.spec = spec;
    this.options = options;
    this.recorded = recorded;
    this.detector = new ChangeDetector(spec, options.get(Option.MAXIMIZE));
    searches.put(0, Collections.emptyMap());
    this.end = file.exists() ? JournalReader.read(file, new Loader()) : 0;
  }

  /** Whether a resumed run keeps a point's error, and does not try the point again. */
  public static boolean keepsError(String error, Options options) {
    return options.get(Option.ONERROR).equals("skip") || CommandFailure.isToldBy(error);
  }

  private final class Loader implements JournalReader.Visitor {
    private long position;

    @Override
    public void position(long start) {
      position = start;
    }

    @Override
    public void header(Bounds bounds, String name, ObjectiveKind kind) {
      objective = name;
      if (kind != spec.kind()) {
        throw JournalFormat.refusal(
            file.toString(),
            "holds the "
                + kind.word()
                + " of each point, but this run has the "
                + spec.kind().word()
                + ": give the objective as before, or give OPTS.journal another name.");
      }
      if (!bounds.equals(spec.bounds())) {
        throw JournalFormat.refusal(
            file.toString(),
            "was written for other bounds, D = "
                + JournalFormat.clip(bounds.toString())
                + ". "
                + (bounds.dimension() == spec.bounds().dimension()
                    ? "To use its values with the new bounds, call again with "
                        + Continuation.options(options)
                    : "Use those, or give OPTS.journal another name."));
      }
    }

    @Override
    public void entry(RawBatch answer) {
      for (OutputKind output : OutputKind.ALL) {
        if (answer.has(0, output)
            && !answer.isPlaceholder(0, output)
            && (output == OutputKind.F || spec.form() != ProblemSpec.Form.OBJECTIVE)) {
          if (!spec.layout().admits(output, answer.layout().length(output))) {
            throw JournalFormat.refusal(
                file.toString(),
                "was written for another number of "
                    + (output == OutputKind.F ? spec.kind().word() : "constraints")
                    + ": give OPTS.journal another name.");
          }
          spec.layout().fix(output, answer.layout().length(output));
        }
      }
      if (answer.error(0) == null || keepsError(answer.error(0), options)) {
        detector.offer(answer);
        recorded.add(answer, 0, position);
      }
    }

    @Override
    public void fingerprint(Map<String, String> hashes) {
      detector.accept(hashes);
    }

    @Override
    public void search(Map<String, String> settings) {
      searches.put(recorded.size(), settings);
    }
  }

  /** The warning that the function has another name than in the file. */
  Optional<String> renaming() {
    if (objective.equals(JournalFormat.clip(spec.name()))
        || objective.isEmpty()
        || spec.name().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The journal "
            + file
            + " was written for the objective "
            + objective
            + ", and this one is "
            + spec.name()
            + ". Its values are reused: if the function has changed, start a new journal.");
  }

  /** The number of answers. */
  public int size() {
    return recorded.size();
  }

  /** The settings of the search that wrote an answer; empty if that was release 1.0. */
  public Map<String, String> searchOf(int answer) {
    return searches.floorEntry(answer).getValue();
  }

  /** Whether release 1.0 wrote an answer for this point. */
  public boolean isFromFirstRelease(double[] x) {
    int answer = recorded.first(x);
    return answer >= 0 && searchOf(answer).isEmpty();
  }

  /** The settings of the last search. */
  public Map<String, String> lastSearch() {
    return searches.lastEntry().getValue();
  }

  /** The number of answers before the last search. */
  public int beforeLastSearch() {
    return searches.lastKey();
  }

  /**
   * Makes the batch's only point that of an answer. Returns whether all its outputs are still
   * unused.
   */
  public boolean peek(int answer, RawBatch into) {
    recorded.peekAt(
        answer, into, RequestedOutputs.of(true, spec.form() != ProblemSpec.Form.OBJECTIVE));
    return into.isAnswered(0);
  }

  /** As {@link #peek}, and uses the outputs up. */
  public boolean take(int answer, RawBatch into) {
    boolean complete = peek(answer, into);
    if (complete) {
      into.forget(0);
      recorded.take(into, 0);
      imported++;
    }
    return complete;
  }
}
