package jdgo.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import jdgo.evaluation.RunContext;
import jdgo.experiment.Benchmark;
import jdgo.experiment.BenchmarkCase;
import jdgo.experiment.RunMetrics;
import jdgo.experiment.RunRecord;
import jdgo.experiment.Summary;
import jdgo.experiment.TextReport;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.Stop;

/**
 * The benchmark behind {@code dgo.benchmark}. Each long stage runs on its own thread, and the host
 * polls for its end, so that Ctrl-C works.
 */
public final class HostBenchmark {
  private static final long WAIT_MILLIS = 80;
  private static final long PROGRESS_NANOS = 1_000_000_000;

  private final Queue<String> lines = new ConcurrentLinkedQueue<>();
  private volatile BenchmarkArguments plan;
  private volatile Benchmark benchmark;
  private volatile List<BenchmarkCase> jobs;
  private volatile double[] reply;
  private volatile boolean closed;
  private Thread stage;
  private long lastProgress = System.nanoTime();
  private String progressShown = "";

  /** A benchmark that has yet to be started. */
  public HostBenchmark() {}

  /**
   * Begins the first stage, which checks the input and makes the runs in Java. Its reply lists the
   * runs that are left to the host.
   *
   * @param packed the solvers, the suite, OPTS, and the host's place
   */
  public void start(double[] packed) {
    begin(() -> runInJava((List<?>) ValueCodec.unpack(packed)));
  }

  /** Begins the last stage, whose reply is the result. */
  public void summarize() {
    begin(
        () -> {
          List<RunRecord> trials = benchmark.trials();
          lines.addAll(TextReport.of(trials, plan.plan.settings()));
          return Summary.of(trials, benchmark.resumed());
        });
  }

  private void begin(Supplier<Object> work) {
    reply = null;
    stage = new Thread(() -> reply = ValueCodec.reply(work), "jdgo-benchmark");
    stage.setDaemon(true);
    stage.start();
  }

  private List<Object> runInJava(List<?> call) {
    plan = new BenchmarkArguments(call);
    benchmark = new Benchmark(plan.plan, plan.out);
    if (closed) {
      benchmark.close();
    }
    lines.addAll(benchmark.notices());
    benchmark.start(plan.threads);
    benchmark.await(Benchmark.FOREVER);
    jobs = benchmark.leftToHost();
    List<Object> described = new ArrayList<>();
    jobs.forEach(job -> described.add(plan.job(job)));
    return described;
  }

  /** Waits briefly. Returns whether the stage and all its threads have ended. */
  public boolean await() {
    try {
      if (stage != null) {
        stage.join(WAIT_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return stage == null || !stage.isAlive();
  }

  /** The reply of the stage that has ended, or its error. */
  public double[] reply() {
    return reply != null
        ? reply
        : ValueCodec.error(new DgoException("internal", "The benchmark broke off."));
  }

  /**
   * Stores a run that the host made.
   *
   * @param packed the job's number from 1, and the struct of {@code dgo.internal.runinhost}
   */
  public double[] record(double[] packed) {
    return ValueCodec.reply(
        () -> {
          List<?> call = (List<?>) ValueCodec.unpack(packed);
          BenchmarkCase job = jobs.get((int) number(call.get(0)) - 1);
          benchmark.record(job, score(job, HostInput.fields(call.get(1))));
          return null;
        });
  }

  private RunMetrics score(BenchmarkCase job, Map<?, ?> run) {
    double firstHit = Double.NaN;
    double best = Double.NaN;
    Matrix gains = HostInput.matrix(run.get("gains"), "internal", "gains");
    for (double[] gain : gains.toColumns()) {
      best = gain[1];
      boolean hit = RunContext.isNear(best, job.problem.target(), plan.plan.settings().tol());
      firstHit = hit && Double.isNaN(firstHit) ? gain[0] : firstHit;
    }
    String note = run.get("note") == null ? "" : run.get("note").toString();
    boolean onTarget = !Double.isNaN(firstHit) && note.isEmpty();
    return new RunMetrics(
        number(run.get("evaluations")),
        firstHit,
        number(run.get("iterations")),
        best,
        number(run.get("seconds")),
        onTarget ? Stop.TARGET.word() : run.get("stop").toString(),
        note);
  }

  private static double number(Object scalar) {
    return ((Matrix) scalar).cells[0];
  }

  /** For {@code dgo.internal.shownews}: new lines or, at most once a second, the progress line. */
  public double[] news() {
    return ValueCodec.reply(
        () -> {
          int erased = progressShown.length();
          String text = (plan == null || plan.silent) ? "" : newText();
          int erase = text.isEmpty() ? 0 : erased;
          return ValueCodec.struct(
              "erase", erase, "text", text, "warnings", Collections.emptyList());
        });
  }

  private String newText() {
    if (!lines.isEmpty()) {
      StringBuilder text = new StringBuilder(progressShown.isEmpty() ? "" : progress() + "\n");
      progressShown = "";
      for (String line = lines.poll(); line != null; line = lines.poll()) {
        text.append(line).append('\n');
      }
      return text.toString();
    }
    if (benchmark == null
        || System.nanoTime() - lastProgress < PROGRESS_NANOS
        || progress().equals(progressShown)) {
      return "";
    }
    lastProgress = System.nanoTime();
    progressShown = progress();
    return progressShown;
  }

  private String progress() {
    return "jDGO: " + benchmark.progress();
  }

  /** Cancels the runs and unlocks the file. Call {@link #await} to wait for the threads. */
  public void close() {
    closed = true;
    if (benchmark != null) {
      benchmark.close();
    }
  }
}
