package jdgo.journal;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.Notices;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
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
  private final Options options;
  private final EvaluationCache recorded;
  private JournalContents contents;
  private RawBatch batch;

  /** The submitted points that the file has answered, and that have not been reported yet. */
  private final IntList replayed = new IntList();

  /** The points that went to the live backend, and have not been written yet. */
  private final BitSet unwritten = new BitSet();

  private Lock lock;
  private Appender appender;
  private long reused;
  private long announced = -1;

  /** The journal that the options name. Nothing is read before {@link #load}. */
  public Journal(ProblemSpec spec, Options options, Backend live, Arena arena, Notices notices) {
    this.file = new JournalFile(options.get(Option.JOURNAL));
    this.spec = spec;
    this.options = options;
    this.live = live;
    this.notices = notices;
    this.recorded = new EvaluationCache(file, arena, spec.bounds().dimension());
  }

  /** Locks and reads the file. It changes no byte, so that a refused file is left untouched. */
  public JournalContents load() {
    file.checkIsPlain();
    try {
      lock = Lock.take(file);
    } catch (IOException e) {
      throw JournalFormat.failure(
          file.toString(), "opened", e, "Name a folder that you can write to.");
    }

    contents = new JournalContents(file, spec, options, recorded);
    return contents;
  }

  /** Tests a changed function, and gets ready to append for a search with these settings. */
  public void open(Map<String, String> search) {
    ChangeDetector detector = contents.detector;
    Optional<RawBatch> test =
        options.get(Option.JOURNALCHECK) ? detector.verify(file, recorded, live) : Optional.empty();
    appender = new Appender(file, contents.end, spec, detector.fingerprint(), search);
    if (test.isPresent()) {
      appender.annotate(JournalFormat.FINGERPRINT, detector.fingerprint());
      appender.append(test.get(), 0);
      appender.flush();
    }
    if (contents.end > 0 && !search.equals(contents.lastSearch())) {
      appender.annotate(JournalFormat.SEARCH, search);
    }
    contents.renaming().ifPresent(warning -> notices.warn("changed", warning));
  }

  @Override
  public void submit(RawBatch points, int i) {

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
      announce(reused + contents.imported);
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
    appender.append(batch, i);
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
