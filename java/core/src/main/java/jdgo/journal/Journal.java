package jdgo.journal;

import java.io.IOException;
import java.util.BitSet;
import jdgo.evaluation.Backend;
import jdgo.evaluation.CommandFailure;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.Notices;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.Bounds;
import jdgo.store.Arena;
import jdgo.store.IntList;
import jdgo.text.Formatting;

/**
 * A source that answers from a file what it can, asks another source for the rest, and appends
 * those answers. A search is deterministic, so resuming is a plain rerun, and no algorithm needs
 * code to save its state.
 */
public final class Journal implements Backend {
  private final JournalFile file;
  private final ProblemSpec task;
  private final Backend live;
  private final Notices notices;
  private final EvaluationCache recorded;
  private final boolean reusesErrors;
  private final RawBatch missing;
  private final IntList origins = new IntList();
  private final BitSet written = new BitSet();
  private Lock lock;
  private Appender appender;
  private long reused;
  private long announced = -1;

  /** Points at which the objective threw are tried again, unless {@code reusesErrors}. */
  public Journal(
      String name,
      ProblemSpec task,
      Backend live,
      Arena arena,
      Notices notices,
      boolean reusesErrors) {
    this.file = new JournalFile(name);
    this.task = task;
    this.live = live;
    this.notices = notices;
    this.recorded = new EvaluationCache(arena, task.bounds().dimension());
    this.reusesErrors = reusesErrors;
    this.missing = new RawBatch(task.bounds().dimension(), task.shape());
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
    long end = file.exists() ? JournalReader.read(file, new Loader()) : 0;
    appender = new Appender(file, end, task);
  }

  private final class Loader implements JournalReader.Visitor {
    @Override
    public void header(Bounds bounds, String objective) {
      if (!bounds.equals(task.bounds())) {
        throw JournalFormat.refusal(
            file.toString(),
            "was written for other bounds, D = "
                + JournalFormat.clip(bounds.toString())
                + ". Use those, or give OPTS.journal another name.");
      }
      if (!objective.equals(JournalFormat.clip(task.name()))
          && !objective.isEmpty()
          && !task.name().isEmpty()) {
        notices.warn(
            "changed",
            "The journal "
                + file
                + " was written for the objective "
                + objective
                + ", and this one is "
                + task.name()
                + ". Its values are reused: if the function has changed, start a new journal.");
      }
    }

    @Override
    public void entry(RawBatch answer) {
      if (answer.hasConstraints(0) && task.form() != ProblemSpec.Form.OBJECTIVE) {
        OutputLayout shape = answer.shape();
        if (!task.shape().admits(shape.inequalities(), shape.equalities())) {
          throw JournalFormat.refusal(
              file.toString(),
              "was written for another number of constraints: give OPTS.journal another name.");
        }
        task.shape().fix(shape.inequalities(), shape.equalities());
      }
      if (reusesErrors || answer.error(0) == null || CommandFailure.isToldBy(answer.error(0))) {
        recorded.add(answer, 0);
      }
    }
  }

  @Override
  public void answer(RawBatch query, CompletionListener receipt) {
    if (appender == null) {
      open();
    }
    if (recorded.size() == 0) {
      askLive(query, receipt);
      return;
    }
    for (int i = 0; i < query.size(); i++) {
      reused += recorded.take(query, i) ? 1 : 0;
      if (query.isAnswered(i)) {
        receipt.answered(i);
      }
    }
    for (RequestedOutputs request : RequestedOutputs.values()) {
      askForWhatIsMissing(query, request, receipt);
    }
  }

  /** Asks about the points that lack just this, so that a recorded half is not paid for again. */
  private void askForWhatIsMissing(
      RawBatch query, RequestedOutputs request, CompletionListener receipt) {
    missing.truncate(0);
    origins.clear();
    for (int i = 0; i < query.size(); i++) {
      if (!query.isAnswered(i) && lack(query, i) == request) {
        missing.addFrom(query, i);
        origins.add(i);
      }
    }
    if (missing.size() == 0) {
      return;
    }
    announceOnce();
    missing.ask(request);
    try {
      askLive(missing, k -> receipt.answered(origins.get(k)));
    } finally {
      for (int k = 0; k < missing.size(); k++) {
        query.copyAnswer(origins.get(k), missing, k);
      }
    }
  }

  private RequestedOutputs lack(RawBatch query, int i) {
    RequestedOutputs asked = query.request();
    return task.form() == ProblemSpec.Form.MODEL
        ? asked
        : RequestedOutputs.of(
            asked.wantsObjective() && !query.hasValue(i),
            asked.wantsConstraints() && !query.hasConstraints(i));
  }

  private void askLive(RawBatch query, CompletionListener receipt) {
    written.clear();
    try {
      live.answer(
          query,
          new CompletionListener() {
            @Override
            public void answered(int i) {
              written.set(i);
              appender.append(query, i);
              receipt.answered(i);
            }

            @Override
            public void pause() {
              appender.flush();
            }
          });
    } finally {
      // A run that breaks off may hold answers that its source has not reported yet.
      for (int i = written.nextClearBit(0); i < query.size(); i = written.nextClearBit(i + 1)) {
        if (query.isAnswered(i)) {
          appender.append(query, i);
        }
      }
      appender.flush();
    }
  }

  private void announceOnce() {
    if (announced < 0) {
      announced = reused;
      notices.announce(
          "Resumed from the journal "
              + file
              + ": "
              + Formatting.count(reused, "value")
              + " reused.");
    }
  }

  @Override
  public void cancel() {
    live.cancel();
  }

  @Override
  public void close() {
    if (appender != null && recorded.size() > 0) {
      announceOnce();
      if (reused > announced) {
        notices.announce("In all, the journal gave " + Formatting.count(reused, "value") + ".");
      }
    }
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
