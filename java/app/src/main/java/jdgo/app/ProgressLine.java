package jdgo.app;

import java.io.Console;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/** Shows progress: in one updating line on a terminal, and as occasional lines in a log. */
final class ProgressLine {
  private static final long DELAY_MILLIS = 1000;
  private static final long TERMINAL_MILLIS = 250;
  private static final long LOG_MILLIS = 10_000;

  private final PrintWriter err;
  private final Supplier<List<String>> news;
  private final Supplier<String> state;
  private final boolean terminal = isTerminal();
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("jdgo-progress", true);
  private int width;
  private boolean ended;

  /** {@code news} gives lines that stay, and {@code state} the one that is updated. */
  ProgressLine(PrintWriter err, Supplier<List<String>> news, Supplier<String> state) {
    this.news = news;
    this.err = err;
    this.state = state;
  }

  /** Before Java 22 only a terminal has a console; from then on the console has to be asked. */
  private static boolean isTerminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  void start() {
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        };
    timer.schedule(task, DELAY_MILLIS, terminal ? TERMINAL_MILLIS : LOG_MILLIS);
  }

  private synchronized void show() {
    if (ended) {
      return;
    }
    for (String text : news.get()) {
      if (width > 0) {
        overwrite("");
      }
      err.println(text);
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    String line = String.format(Locale.ROOT, "%s, %.0f s", state.get(), seconds);
    if (terminal) {
      overwrite(line);
    } else {
      err.println(line);
    }
  }

  private void overwrite(String line) {
    StringBuilder text = new StringBuilder("\r").append(line);
    while (text.length() <= width) {
      text.append(' ');
    }
    width = line.length();
    err.print(text.append('\r'));
    err.flush();
  }

  /** Clears the line. Nothing is shown afterwards. */
  synchronized void end() {
    ended = true;
    timer.cancel();
    if (width > 0) {
      overwrite("");
    }
  }
}
