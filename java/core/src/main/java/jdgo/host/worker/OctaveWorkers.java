package jdgo.host.worker;

import java.io.File;
import java.util.Map;
import jdgo.evaluation.Backend;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.parallel.WorkerPool;

/** The bridge the other way round: a Java program that has Octave evaluate a function file. */
public final class OctaveWorkers {
  /** The grain of {@link WorkerPool} for these sources. */
  public static final long GRAIN = HostWorker.grain(Options.defaults());

  private OctaveWorkers() {}

  /**
   * A source that runs an {@code octave-cli} from the PATH.
   *
   * @param toolbox the folder of jDGO's {@code .m} files
   * @param folder the folder in which the function runs
   * @param file the function, which takes {@code n} variables
   */
  public static Backend hire(
      File toolbox, File folder, File file, int n, boolean isModel, boolean skipsErrors) {
    Map<String, Object> calls =
        ValueCodec.struct(
            "n", n, "vectorized", false, "skip", skipsErrors, "f", null, "constraint", null);
    Map<String, Object> setup =
        ValueCodec.struct(
            "calls",
            calls,
            "folder",
            folder,
            "path",
            file.getParent(),
            "P",
            ValueCodec.struct(isModel ? "model" : "f", file.getName()));
    Options options = Options.defaults().with(Option.ONERROR, skipsErrors ? "skip" : "stop");
    return OctaveProcess.hiring("octave-cli", toolbox.toString(), setup, new byte[0], options)
        .get();
  }
}
