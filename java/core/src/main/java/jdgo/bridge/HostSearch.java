package jdgo.bridge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.driver.Driver;
import jdgo.evaluation.Backend;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.host.protocol.ChunkSizer;
import jdgo.host.protocol.HostError;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ReplyCodec;
import jdgo.host.protocol.ValueCodec;
import jdgo.host.worker.HostWorker;
import jdgo.host.worker.OctaveProcess;
import jdgo.host.worker.ParallelPoolChannel;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.parallel.WorkerPool;
import jdgo.session.SearchState;
import jdgo.session.SearchThread;

/** The search behind {@code dgo.solve}: the host brings values and takes points in one call. */
public final class HostSearch extends HostRun {
  private static final int REPLY_HEADER = 4;

  /** The turn for points that the host may pass to {@code cellfun}: see {@link ChunkSizer}. */
  private static final int QUICK_POINTS = 4;

  private final ChunkSizer pace = new ChunkSizer();
  private final ParallelPoolChannel mailbox = new ParallelPoolChannel();
  private Algorithm algorithm;
  private ProblemSpec task;
  private Options options;
  private boolean vectorized;

  /** The first point of the query that the host has not answered. */
  private int next;

  /** A search that has yet to be started. */
  public HostSearch() {}

  /**
   * Checks the input and starts the search, unless it needs workers of the host's: see {@link
   * #hire}.
   *
   * @param packed the algorithm's name, P as described, D, OPTS, and the host's place
   * @return what the host needs to know to evaluate, or an error
   */
  public double[] start(double[] packed) {
    return ValueCodec.reply(() -> launch((List<?>) ValueCodec.unpack(packed)));
  }

  private Map<String, Object> launch(List<?> call) {
    algorithm = Catalog.named(HostInput.text(call.get(0), "algorithm", "The algorithm"));
    Options given = HostInput.options(call.get(3), call.get(4), exchange);
    HostProblem problem = new HostProblem(call.get(1), call.get(2), given);
    Optional<Problem> inJava = problem.inJava();
    vectorized = given.get(Option.VECTORIZED);
    double workers = inJava.isPresent() ? 0 : given.get(Option.PARALLEL);
    if (inJava.isPresent()) {
      begin(Driver.of(algorithm, inJava.get(), problem.options));
    } else {
      options = problem.options;
      task = problem.inHost();
      if (workers == 0) {
        begin(exchange);
      }
    }
    return ValueCodec.struct(
        "n",
        (task == null ? run.task() : task).bounds().dimension(),
        "workers",
        workers,
        "vectorized",
        vectorized,
        "skip",
        given.get(Option.ONERROR).equals("skip"),
        "f",
        problem.objective.recipe,
        "constraint",
        problem.constraint.recipe);
  }

  private void begin(Backend source) {
    begin(new Driver(algorithm, task, options, source));
  }

  private void begin(Driver execution) {
    outline = new PartitionSnapshot(execution);
    begin(execution.state(), SearchThread.start(exchange, execution));
  }

  /**
   * Starts a search that has asked for workers.
   *
   * @param packed a struct from {@code dgo.internal.workers.workerpayload}, for Octave processes;
   *     or the number of workers to which the host itself takes each {@link #job}; or nothing, for
   *     a serial run
   * @return nothing, or an error
   */
  public double[] hire(double[] packed) {
    return ValueCodec.reply(
        () -> {
          begin(source(ValueCodec.unpack(packed)));
          return null;
        });
  }

  private Backend source(Object staff) {
    if (staff == null) {
      return exchange;
    }
    long grain = HostWorker.grain(options);
    if (staff instanceof Matrix) {
      int count = (int) ((Matrix) staff).cells[0];
      return new WorkerPool(() -> count, grain, () -> new HostWorker(mailbox, options));
    }
    Map<?, ?> setup = (Map<?, ?>) staff;
    int count = WorkerPool.wanted(options);
    String program = (String) setup.get("program");
    String toolbox = (String) setup.get("toolbox");
    byte[] parcel = read((String) setup.get("file"));
    return new WorkerPool(
        () -> count, grain, OctaveProcess.hiring(program, toolbox, setup, parcel, options));
  }

  private static byte[] read(String file) {
    try {
      return Files.readAllBytes(Paths.get(file));
    } catch (IOException e) {
      throw new DgoException("parallel", "Cannot read " + file + ": check TMPDIR.", e);
    }
  }

  /**
   * A ticket and its job for {@code dgo.internal.workers.work}; nothing if none comes in the
   * seconds.
   */
  public double[] job(double seconds) {
    return mailbox.collect((long) (seconds * 1e9));
  }

  /** Takes the reply to a job. */
  public void deliver(double ticket, double[] reply) {
    mailbox.deliver((long) ticket, reply);
  }

  /** A job got no reply, for this packed reason. */
  public void lose(double ticket, double[] packedReason) {
    mailbox.lose((long) ticket, String.valueOf(ValueCodec.unpack(packedReason)));
  }

  /** Like a step that tells nothing, without the wait. */
  public double[] glance() {
    return await(0);
  }

  /** The error of the user's code in a worker, if one has ended the search; else nothing. */
  public double[] thrown() {
    return ValueCodec.reply(() -> HostError.behind(session.failure()));
  }

  /**
   * Before a step: point {@code index} of the piece, counted from 1, failed with this packed text.
   */
  public void fail(double index, double[] packedMessage) {
    Object message = ValueCodec.unpack(packedMessage);
    exchange.query().fail(next + (int) index - 1, message == null ? "" : message.toString());
  }

  /**
   * Takes the answers to the first points of the last piece, and waits for the next.
   *
   * @param told see {@link ReplyCodec}
   * @return the turn and whether there is news; for points also the request (1 objective, 2
   *     constraints, 3 both), whether to be careful, and the points
   */
  public double[] step(double[] told) {
    try {
      if (told[0] > 0) {
        take(told);
      }
    } catch (DgoException e) {
      failure = e;
    }
    return await();
  }

  private void take(double[] told) {
    RawBatch query = exchange.query();
    int count = ReplyCodec.store(told, query, next);
    pace.answered(count);
    for (int k = 0; k < count; k++) {
      exchange.tell(next++);
    }
    next = next == query.size() ? 0 : next;
    exchange.resume();
  }

  @Override
  double[] points(boolean hasNews) {
    RawBatch query = exchange.query();
    int open = query.size() - next;
    int count = vectorized ? open : pace.hand(open);
    double[] reply = new double[REPLY_HEADER + count * query.dimension()];
    boolean quick =
        !vectorized && !pace.isCareful() && query.request() == RequestedOutputs.OBJECTIVE;
    reply[0] = quick ? QUICK_POINTS : code(SearchState.POINTS);
    reply[1] = hasNews ? 1 : 0;
    reply[2] = ReplyCodec.code(query.request());
    reply[3] = pace.isCareful() ? 1 : 0;
    query.points(next, count, reply, REPLY_HEADER);
    return reply;
  }
}
