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
  private final ChunkSizer chunkSizer = new ChunkSizer();
  private final ParallelPoolChannel poolChannel = new ParallelPoolChannel();
  private Algorithm algorithm;
  private ProblemSpec spec;
  private Options options;
  private boolean vectorized;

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
    Options given = HostInput.options(call.get(3), call.get(4), rendezvous);
    HostProblem problem = new HostProblem(call.get(1), call.get(2), given);
    Optional<Problem> inJava = problem.inJava();
    vectorized = given.get(Option.VECTORIZED);
    double workers = inJava.isPresent() ? 0 : given.get(Option.PARALLEL);
    if (inJava.isPresent()) {
      begin(Driver.of(algorithm, inJava.get(), problem.options));
    } else {
      options = problem.options;
      spec = problem.inHost();
      if (workers == 0) {
        begin(rendezvous);
      }
    }
    return ValueCodec.struct(
        "n",
        (spec == null ? run.spec() : spec).bounds().dimension(),
        "workers",
        workers,
        "vectorized",
        vectorized,
        "skip",
        given.get(Option.ONERROR).equals("skip"),
        "returns",
        problem.kind.word(),
        "field",
        problem.field,
        "f",
        problem.objective.recipe,
        "constraint",
        problem.constraint.recipe);
  }

  private void begin(Backend backend) {
    begin(new Driver(algorithm, spec, options, backend));
  }

  private void begin(Driver execution) {
    snapshot = new PartitionSnapshot(execution);
    begin(execution.state(), SearchThread.start(rendezvous, execution));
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
          begin(backend(ValueCodec.unpack(packed)));
          return null;
        });
  }

  private Backend backend(Object workers) {
    if (workers == null) {
      return rendezvous;
    }
    long grain = HostWorker.grain(options);
    if (workers instanceof Matrix) {
      int count = (int) ((Matrix) workers).cells[0];
      return new WorkerPool(() -> count, grain, () -> new HostWorker(poolChannel, options));
    }
    Map<?, ?> setup = (Map<?, ?>) workers;
    int count = WorkerPool.wanted(options);
    String program = (String) setup.get("program");
    String toolbox = (String) setup.get("toolbox");
    byte[] payload = read((String) setup.get("file"));
    return new WorkerPool(
        () -> count, grain, OctaveProcess.hiring(program, toolbox, setup, payload, options));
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
    return poolChannel.collect((long) (seconds * 1e9));
  }

  /** Takes the reply to a job. */
  public void deliver(double ticket, double[] reply) {
    poolChannel.deliver((long) ticket, reply);
  }

  /** A job got no reply, for this packed reason. */
  public void lose(double ticket, double[] packedReason) {
    poolChannel.lose((long) ticket, String.valueOf(ValueCodec.unpack(packedReason)));
  }

  /** The state and whether there is text to print, without giving answers and without waiting. */
  public double[] glance() {
    awaitState(0);
    return reply();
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
    rendezvous
        .batch()
        .fail(rendezvous.index((int) index - 1), message == null ? "" : message.toString());
  }

  /**
   * Takes the answers to the first points of the last chunk, and waits for the next chunk.
   *
   * @param told the answers, as {@link ReplyCodec} reads them
   * @return for points that the host may pass to {@code cellfun} (see {@link ChunkSizer}), only
   *     their coordinates. Otherwise the header; for points also the request (1 objective, 2
   *     constraints, 3 both), whether to time each point, and the points.
   */
  public double[] step(double[] told) {
    try {
      if (told[0] != 0) {
        take(told);
      }
    } catch (DgoException e) {
      failure = e;
    }
    SearchState state = awaitState(WAIT_NANOS);
    boolean cheap =
        state == SearchState.POINTS
            && !vectorized
            && !chunkSizer.timesEachPoint()
            && rendezvous.requested() == RequestedOutputs.OBJECTIVE;
    if (cheap && !hasNews()) {
      return rendezvous.firstPoints(chunkSizer.hand(rendezvous.queued()), 0);
    }
    // Cheap points wait for the next step, so that the host prints first.
    return cheap ? header(SearchState.BUSY, true) : reply();
  }

  private void take(double[] told) {
    int count = ReplyCodec.store(told, rendezvous);
    chunkSizer.answered(count);
    rendezvous.tell(count);
  }

  @Override
  double[] points() {
    double[] header = header(SearchState.POINTS, hasNews());
    int count = vectorized ? rendezvous.queued() : chunkSizer.hand(rendezvous.queued());
    double[] reply = rendezvous.firstPoints(count, header.length + 2);
    System.arraycopy(header, 0, reply, 0, header.length);
    reply[header.length] = ReplyCodec.code(rendezvous.requested());
    reply[header.length + 1] = chunkSizer.timesEachPoint() ? 1 : 0;
    return reply;
  }
}
