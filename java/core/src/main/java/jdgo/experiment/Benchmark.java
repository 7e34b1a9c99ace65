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
 * A benchmark in progress: its finished runs and the file that stores them. Runs in Java go on in
 * the background. A host makes the others itself and reports them.
 */
public final class Benchmark implements AutoCloseable {
  /** A timeout in milliseconds that never passes, yet does not overflow in nanoseconds. */
  public static final long FOREVER = Long.MAX_VALUE / 1_000_000 / 2;

  private final BenchmarkPlan plan;
  private final RunsFile file;
  private final Map<List<String>, RunRecord> finished = new ConcurrentHashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final int resumed;
  private final BenchmarkExecutor executor = new BenchmarkExecutor(this::record);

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
      file.planned().forEach(run -> finished.put(run.key(), run));
    }
    this.resumed = finished.size();
    if (resumed > 0) {
      notices.add(out + " has " + resumed + " of the " + Formatting.count(total(), "run") + ".");
    }
  }

  /** Messages for the user about the file, such as how many runs it already has. */
  public List<String> notices() {
    return Collections.unmodifiableList(notices);
  }

  /** Starts the missing runs that need no host, on the given number of threads. */
  public void start(int threads) {
    executor.start(missing(true), threads);
  }

  /** Waits up to {@code millis} for those runs. Returns whether all their threads have ended. */
  public boolean await(long millis) {
    return executor.await(millis);
  }

  /** Cancels the runs in progress, which are then not stored. Any thread may call this. */
  public void cancel() {
    executor.cancel();
  }

  /** The missing runs that a host has to make. */
  public List<BenchmarkCase> leftToHost() {
    return missing(false);
  }

  private List<BenchmarkCase> missing(boolean inJava) {
    return plan.cases().stream()
        .filter(run -> run.runsInJava() == inJava && !finished.containsKey(run.key()))
        .collect(Collectors.toList());
  }

  /**
   * Adds a finished run and writes it to the file. A run that ended in an error is not written, so
   * that the next start tries it again.
   */
  public void record(BenchmarkCase benchmarkCase, RunMetrics metrics) {
    RunRecord run = benchmarkCase.toRecord(metrics);
    if (file != null && !metrics.stop.equals(RunMetrics.ERROR)) {
      file.append(run);
    }
    finished.put(run.key(), run);
  }

  /** The number of runs that came from the file. */
  public int resumed() {
    return resumed;
  }

  private int total() {
    return plan.cases().size();
  }

  /** The progress as one line of text. */
  public String progress() {
    long failed = finished.values().stream().filter(run -> !run.solved()).count();
    String runs = Formatting.count(total(), "run");
    return finished.size() + " of " + runs + " done, " + failed + " failed";
  }

  /** The finished runs, in the plan's order. */
  public List<RunRecord> trials() {
    return plan.cases().stream()
        .map(benchmarkCase -> finished.get(benchmarkCase.key()))
        .filter(run -> run != null)
        .collect(Collectors.toList());
  }

  /** Cancels the runs in progress and unlocks the file. Does not wait for the threads. */
  @Override
  public void close() {
    cancel();
    if (file != null) {
      file.close();
    }
  }
}
