package jdgo.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import jdgo.text.Formatting;

/**
 * A plan on its way: the runs that are finished, and the file that keeps them. The runs in Java go
 * on in the background, and a host reports those that only it can make.
 */
public final class Benchmark implements AutoCloseable {
  /** A wait of centuries, in milliseconds, that still fits the clock's nanoseconds. */
  public static final long FOREVER = Long.MAX_VALUE / 1_000_000 / 2;

  private final BenchmarkPlan plan;
  private final RunsFile file;
  private final Map<List<String>, RunRecord> finished = new ConcurrentHashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final int resumed;
  private final BenchmarkExecutor crew = new BenchmarkExecutor(this::record);

  /**
   * Takes the finished runs from {@code out}, which stays locked until {@link #close}.
   *
   * @param out the file of the runs, or null to keep none
   */
  public Benchmark(BenchmarkPlan plan, Path out) {
    this.plan = plan;
    this.file = out == null ? null : RunsFile.open(out, plan);
    if (file != null) {
      notices.addAll(file.notices());
      file.planned().forEach(trial -> finished.put(trial.key(), trial));
    }
    this.resumed = finished.size();
    if (resumed > 0) {
      notices.add(out + " has " + resumed + " of the " + Formatting.count(total(), "run") + ".");
    }
  }

  /** What the user should know about the file. */
  public List<String> notices() {
    return Collections.unmodifiableList(notices);
  }

  /** Starts the missing runs that need no host, on so many threads. */
  public void start(int threads) {
    crew.start(missing(true), threads);
  }

  /** Waits at most so long for those runs, and says whether their threads have ended. */
  public boolean await(long millis) {
    return crew.await(millis);
  }

  /** Breaks off the runs under way, which then leave no row. Any thread may call this. */
  public void cancel() {
    crew.cancel();
  }

  /** The missing runs that a host has to make. */
  public List<BenchmarkCase> leftToHost() {
    return missing(false);
  }

  private List<BenchmarkCase> missing(boolean inJava) {
    return plan.pairings().stream()
        .filter(pairing -> pairing.runsInJava() == inJava && !finished.containsKey(pairing.key()))
        .collect(Collectors.toList());
  }

  /**
   * Keeps a finished run, which is in the file when this returns. A run that an error ended is not:
   * the next start tries it again, when its cause may be mended.
   */
  public void record(BenchmarkCase pairing, RunMetrics score) {
    RunRecord trial = pairing.trial(score);
    if (file != null && !score.stop.equals(RunMetrics.ERROR)) {
      file.append(trial);
    }
    finished.put(trial.key(), trial);
  }

  /** The number of runs that came from the file. */
  public int resumed() {
    return resumed;
  }

  private int total() {
    return plan.pairings().size();
  }

  /** How far it is, in one line. */
  public String progress() {
    long failed = finished.values().stream().filter(trial -> !trial.solved()).count();
    return finished.size()
        + " of "
        + Formatting.count(total(), "run")
        + " done, "
        + failed
        + " failed";
  }

  /** The finished runs, in the plan's order. */
  public List<RunRecord> trials() {
    return plan.pairings().stream()
        .map(pairing -> finished.get(pairing.key()))
        .filter(trial -> trial != null)
        .collect(Collectors.toList());
  }

  /** Cancels what is under way, and frees the file. It does not wait for the threads. */
  @Override
  public void close() {
    cancel();
    if (file != null) {
      file.close();
    }
  }
}
