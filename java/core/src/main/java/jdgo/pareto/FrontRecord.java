package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.evaluation.Batch;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RunContext;
import jdgo.model.Front;

/**
 * Keeps the front that a run reports, and every point that was once on it. It is apart from the
 * search's own, which must not see the later answers of a journal. Any thread may ask for the
 * front.
 */
public final class FrontRecord {
  /** A point that entered the front after so many evaluations. Lower objectives are better. */
  static final class Entry {
    final double[] x;
    final double[] f;
    final long evaluations;

    Entry(double[] x, double[] f, long evaluations) {
      this.x = x;
      this.f = f;
      this.evaluations = evaluations;
    }
  }

  private final RunContext run;
  private final NondominatedSet<Entry> front = new NondominatedSet<>(entry -> entry.f);
  private final List<Entry> entries = new ArrayList<>();

  /** Follows a run that has evaluated nothing yet. */
  public FrontRecord(RunContext run) {
    this.run = run;
    run.evaluator().listen(this::offer);
    run.evaluator().listenToUnseen(this::offer);
  }

  /** The objectives of point {@code i}, lower being better; null if it has none. */
  static double[] objectives(RunContext run, Batch batch, int i) {
    if (!Double.isFinite(batch.value(i))) {
      return null;
    }
    // Adding 0 turns -0 into 0, so that sorting agrees with comparing.
    return Arrays.stream(batch.raw().get(i, OutputKind.F))
        .map(f -> run.evaluator().inUserSign(f) + 0.0)
        .toArray();
  }

  private synchronized void offer(Batch batch, int i) {
    double[] f = batch.violation(i) == 0 ? objectives(run, batch, i) : null;
    if (f != null) {
      Entry entry = new Entry(batch.point(i), f, run.evaluations());
      if (front.add(entry)) {
        entries.add(entry);
      }
    }
  }

  /** The front as it is now. */
  public synchronized Front front() {
    return new FrontSnapshot(
        front, new ArrayList<>(entries), run.evaluator().inUserSign(1), run.evaluations());
  }
}
