package jdgo.host.worker;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jdgo.evaluation.Backend;
import jdgo.external.ProcessGroup;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.DgoException;
import jdgo.model.Options;

/**
 * An Octave process that runs {@code dgo.internal.workers.serve}. It starts at its first job, and
 * again after a crash.
 */
public final class OctaveProcess implements WorkerChannel {
  private static final int ATTEMPTS = 3;

  private final List<String> command;
  private final double[] setup;
  private final byte[] payload;
  private volatile ProcessGroup group;
  private volatile boolean cut;

  private OctaveProcess(List<String> command, double[] setup, byte[] payload) {
    this.command = command;
    this.setup = setup;
    this.payload = payload;
  }

  /**
   * Makes backends whose functions run in Octave processes.
   *
   * @param program Octave's program
   * @param toolbox the folder of jDGO's {@code .m} files
   * @param setup the struct that {@code dgo.internal.workers.initworker} takes
   * @param payload the bytes of a file of saved handles and globals; empty if the setup names
   *     functions
   */
  public static Supplier<Backend> hiring(
      String program, String toolbox, Map<?, ?> setup, byte[] payload, Options options) {
    List<String> command =
        Arrays.asList(
            program,
            "--norc",
            "--no-history",
            "--quiet",
            "--path",
            toolbox,
            "--eval",
            "dgo.internal.workers.serve()");
    double[] packed = ValueCodec.reply(() -> setup);
    return () -> new HostWorker(new OctaveProcess(command, packed, payload), options);
  }

  @Override
  public double[] call(double[] job) throws IOException {
    for (int attempt = 1; group == null; attempt++) {
      try {
        launch();
      } catch (IOException e) {
        terminate();
        if (cut) {
          throw e;
        }
        if (attempt == ATTEMPTS) {
          String cure = "Check that this program runs, or ask for fewer workers.";
          throw new DgoException(
              "parallel", "A worker, " + command.get(0) + ", does not start. " + cure, e);
        }
      }
    }
    try {
      group.send(job);
      return group.receive();
    } catch (IOException e) {
      terminate();
      throw new IOException("Octave crashed, exited or was killed", e);
    }
  }

  private void launch() throws IOException {
    group = new ProcessGroup(command);
    if (cut) {
      group.kill();
    }
    group.send(setup);
    group.send(payload);
    Object error = ValueCodec.unpack(group.receive());
    if (error != null) {
      terminate();
      throw new DgoException("parallel", error.toString());
    }
  }

  private void terminate() {
    if (group != null) {
      group.kill();
      group.awaitExit();
      group = null;
    }
  }

  @Override
  public void cut() {
    cut = true;
    ProcessGroup running = group;
    if (running != null) {
      running.kill();
    }
  }

  /** An empty job lets Octave exit in order, which closes the files that the user's code holds. */
  @Override
  public void close() {
    try {
      if (group != null) {
        group.send(new double[0]);
        group.awaitExit();
      }
    } catch (IOException e) {
      // The process has already exited.
    } finally {
      terminate();
    }
  }
}
