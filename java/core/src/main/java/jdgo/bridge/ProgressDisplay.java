package jdgo.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jdgo.evaluation.History;
import jdgo.evaluation.Notices;
import jdgo.evaluation.RunContext;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.text.Formatting;

/** What a host prints while a run goes on: a line for each iteration, or one line of progress. */
final class ProgressDisplay {
  private static final double LONG_RUN_SECONDS = 3;

  private final RunContext run;
  private final boolean listsIterations;
  private final boolean silent;
  private final String label;
  private int rowsShown;
  private int noticesShown;
  private double nextProgress;
  private int progressWidth;

  ProgressDisplay(RunContext run) {
    this.run = run;
    this.label = run.spec().kind() == ObjectiveKind.OBJECTIVES ? "front" : "f_min";
    boolean chosen = run.options().has(Option.SHOWITS);
    this.listsIterations = run.options().get(Option.SHOWITS);
    this.silent = chosen && !listsIterations;
    this.nextProgress = chosen ? Double.POSITIVE_INFINITY : LONG_RUN_SECONDS;
  }

  boolean hasNews() {
    return (listsIterations && run.history().rows() > rowsShown)
        || run.notices().all().size() > noticesShown
        || run.seconds() >= nextProgress;
  }

  /**
   * For {@code dgo.internal.shownews}: how much of the progress line to take back, the text to
   * print, and the warnings. {@code message} is the result's once the run has ended, else null.
   */
  Map<String, Object> news(String message) {
    StringBuilder text = new StringBuilder();
    List<Object> warnings = new ArrayList<>();
    List<Notices.Notice> notices = run.notices().all();
    while (noticesShown < notices.size()) {
      Notices.Notice notice = notices.get(noticesShown++);
      if (notice.isWarning()) {
        warnings.add(ValueCodec.struct("id", notice.channel(), "text", notice.text()));
      } else if (notice.channel().equals("news") && !silent) {
        text.append(notice.text()).append('\n');
      }
    }
    if (listsIterations) {
      listIterations(message, text);
    }
    boolean breaksLine = text.length() > 0 || !warnings.isEmpty();
    int erased = 0;
    if (progressWidth > 0 && (breaksLine || message != null)) {
      erased = progressWidth;
      text.insert(0, progress() + "\n");
      progressWidth = 0;
    } else if (!breaksLine && message == null && run.seconds() >= nextProgress) {
      erased = progressWidth;
      text.append(progress());
      progressWidth = text.length();
      // Ever more seldom, so that a log of a week's run stays short.
      nextProgress = Math.max(run.seconds() + 1, run.seconds() * 1.01);
    }
    return ValueCodec.struct("erase", erased, "text", text.toString(), "warnings", warnings);
  }

  private void listIterations(String message, StringBuilder text) {
    double[] rows = message == null ? run.history().from(rowsShown) : run.completeHistory();
    for (int at = message == null ? 0 : rowsShown * History.WIDTH;
        at < rows.length;
        at += History.WIDTH) {
      text.append(
          String.format(
              Locale.ROOT,
              "Iter: %4d   %s: %21s   time(s): %9.3f   fn evals: %8d\n",
              (long) rows[at],
              label,
              value(rows[at + 2]),
              rows[at + 3],
              (long) rows[at + 1]));
      rowsShown++;
    }
    if (message != null) {
      text.append(message).append('\n');
    }
  }

  private String progress() {
    StringBuilder line =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "jDGO: %,d evaluations in %.0f s, %s: %s, %,d since the last gain",
                run.evaluations(),
                run.seconds(),
                label,
                value(run.fMin()),
                run.evaluationsSinceGain()));
    while (line.length() < progressWidth) {
      line.append(' ');
    }
    return line.toString();
  }

  private String value(double fMin) {
    if (Double.isNaN(fMin)) {
      return "no feasible point yet";
    }
    if (run.spec().kind() == ObjectiveKind.OBJECTIVES) {
      return Formatting.count(run.front().get().size(), "point");
    }
    boolean plain = fMin == 0 || (Math.abs(fMin) >= 1e-4 && Math.abs(fMin) < 1e9);
    return String.format(Locale.ROOT, plain ? "%.10f" : "%.9e", fMin);
  }
}
