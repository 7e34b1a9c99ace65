package jdgo.journal;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CommandFailure;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.Notices;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.Bounds;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.store.Arena;
import jdgo.store.IntList;
import jdgo.text.Formatting;

/**
 * A backend that answers from a file what it can, asks another backend for the rest, and appends
 * those answers. A search is deterministic, so resuming is a plain rerun, and no algorithm needs
 * code to save its state.
 */
public final class Journal implements Backend {
  private final JournalFile file;
  private final ProblemSpec spec;
  private final Backend live;
  private final Notices notices;
  private final EvaluationCache recorded;
  private final Options options;
  private final boolean reusesErrors;
  private ChangeDetector detector;
  private RawBatch batch;

  /** The submitted points that the file has answered, and that have not been reported yet. */
  private final IntList replayed = new IntList();

  /** The points that went to the live backend, and have not been written yet. */
  private final BitSet unwritten = new BitSet();

  private Lock lock;
  private Appender appender;

  /** The warning that the function has another name than in the file, or null. */
  private String renamed;

  private long reused;
  private long announced = -1;

  /** Points at which the objective threw are tried again, unless {@code onerror} is "skip". */
  public Journal(
      String name, ProblemSpec spec, Backend live, Arena arena, Notices notices, Options options) {
    this.file = new JournalFile(name);
    this.spec = spec;
    this.live = live;
    this.notices = notices;
    this.recorded = new EvaluationCache(arena, spec.bounds().dimension());
    this.options = options;
    this.reusesErrors = options.get(Option.ONERROR).equals("skip");
  }

  /** Reads the whole file before it changes a byte, so that a refused one is left untouched. */
  private void open() {
    file.checkIsPlain();
    try {
      lock = Lock.take(file);
    } catch (IOException e) {
      throw JournalFormat.failure(
          file.toString(), "opened", e, "Name a folder that you can write to.");
    }
    detector = new ChangeDetector(spec, options.get(Option.MAXIMIZE));
    long end = file.exists() ? JournalReader.read(file, new Loader()) : 0;
    Optional<RawBatch> test =
        options.get(Option.JOURNALCHECK) ? detector.verify(file, recorded, live) : Optional.empty();
    appender = new Appender(file, end, spec, detector.fingerprint());
    test.ifPresent(again -> appender.append(again, 0, detector.fingerprint()));
    appender.flush();
    if (renamed != null) {
      notices.warn("changed", renamed);
    }
  }

  private final class Loader implements JournalReader.Visitor {
    @Override
    public void header(Bounds bounds, String objective) {
      if (!bounds.equals(spec.bounds())) {
        throw JournalFormat.refusal(
            file.toString(),
            "was written for other bounds, D = "
                + JournalFormat.clip(bounds.toString())
                + ". Use those, or give OPTS.journal another name.");
      }
      if (!objective.equals(JournalFormat.clip(spec.name()))
          && !objective.isEmpty()
          && !spec.name().isEmpty()) {
        renamed =
            "The journal "
                + file
                + " was written for the objective "
                + objective
                + ", and this one is "
                + spec.name()
                + ". Its values are reused: if the function has changed, start a new journal.";
      }
    }

    @Override
    public void entry(RawBatch answer) {
      if (answer.has(0, OutputKind.H) && spec.form() != ProblemSpec.Form.OBJECTIVE) {
        OutputLayout layout = answer.layout();
        if (!spec.layout().admits(OutputKind.G, layout.inequalities())
            || !spec.layout().admits(OutputKind.H, layout.equalities())) {
          throw JournalFormat.refusal(
              file.toString(),
              "was written for another number of constraints: give OPTS.journal another name.");
        }
        spec.layout().fix(layout.inequalities(), layout.equalities());
      }
      if (reusesErrors || answer.error(0) == null || CommandFailure.isToldBy(answer.error(0))) {
        recorded.add(answer, 0);
        detector.offer(answer);
      }
    }

    @Override
    public void fingerprint(Map<String, String> hashes) {
      detector.accept(hashes);
    }
  }

  @Override
  public void submit(RawBatch points, int i) {
    if (appender == null) {
      open();
    }
    batch = points;
    if (recorded.size() > 0 && recorded.take(batch, i)) {
      reused += batch.has(i, OutputKind.F) || batch.error(i) != null ? 1 : 0;
      if (batch.isAnswered(i)) {
        replayed.add(i);
        return;
      }
      // The file has the objective or the constraints alone. A model always computes both.
      if (spec.form() == ProblemSpec.Form.MODEL) {
        batch.forget(i);
      } else {
        batch.request(
            i, RequestedOutputs.of(batch.lacks(i, OutputKind.F), batch.lacks(i, OutputKind.H)));
      }
    }
    unwritten.set(i);
    batch.markPaid(i);
    live.submit(batch, i);
  }

  @Override
  public boolean await(CompletionListener listener) {
    if (!replayed.isEmpty()) {
      while (!replayed.isEmpty()) {
        listener.answered(replayed.pop());
      }
      return !unwritten.isEmpty();
    }
    if (recorded.size() > 0) {
      announce(reused);
    }
    try {
      return live.await(
          new CompletionListener() {
            @Override
            public void answered(int i) {
              write(i);
              listener.answered(i);
            }

            @Override
            public void pause() {
              appender.flush();
            }
          });
    } catch (RuntimeException | Error e) {
      // A backend that was interrupted may hold answers that it has not reported.
      Arrays.stream(unwritten.stream().toArray()).filter(batch::isAnswered).forEach(this::write);
      unwritten.clear();
      throw e;
    } finally {
      appender.flush();
    }
  }

  private void write(int i) {
    unwritten.clear(i);
    appender.append(batch, i, Collections.emptyMap());
  }

  private void announce(long values) {
    if (announced < 0) {
      announced = values;
      notices.announce(
          "Resumed from the journal "
              + file
              + ": "
              + Formatting.count(values, "value")
              + " reused.");
    }
  }

  /** At the end of a run: says how many of its evaluations the file supplied. */
  public void reportReuse(long values) {
    if (appender != null && recorded.size() > 0) {
      announce(values);
      if (values != announced) {
        notices.announce("In all, the journal gave " + Formatting.count(values, "value") + ".");
      }
    }
  }

  /** Whether the file of this name exists, and has constraints in some line, even an empty list. */
  public static boolean hasConstraints(String name) {
    boolean[] found = {false};
    JournalFile file = new JournalFile(name);
    if (file.exists()) {
      JournalReader.read(file, answer -> found[0] |= answer.has(0, OutputKind.G));
    }
    return found[0];
  }

  @Override
  public void cancel() {
    live.cancel();
  }

  @Override
  public void close() {
    try {
      live.close();
    } finally {
      closeFile();
    }
  }

  private void closeFile() {
    try {
      try {
        if (appender != null) {
          appender.close();
        }
      } finally {
        if (lock != null) {
          lock.release();
        }
      }
    } catch (IOException e) {
      throw JournalFormat.failure(file.toString(), "closed", e, "Check the disk.");
    }
  }
}
