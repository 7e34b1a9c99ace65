package jdgo.host.worker;

import java.io.File;
import java.util.Map;
import jdgo.evaluation.Backend;
import jdgo.host.protocol.ValueCodec;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.parallel.WorkerPool;

/** Lets a Java program evaluate a function file in Octave processes. */
public final class OctaveWorkers {
  /** The {@link WorkerPool} grain to use with these backends. */
  public static final long GRAIN = HostWorker.grain(Options.defaults());

  private OctaveWorkers() {}

  /**
   * A backend that runs an {@code octave-cli} from the PATH.
   *
   * @param toolbox the folder of jDGO's {@code .m} files
   * @param folder the folder in which the function runs
   * @param file the function, which takes {@code n} variables
   */
  public static Backend hire(
      File toolbox,
      File folder,
      File file,
      int n,
      ObjectiveKind kind,
      boolean isModel,
      boolean skipsErrors) {
    Map<String, Object> calls =
        ValueCodec.struct(
            "n",
            n,
            "returns",
            kind.word(),
            "vectorized",
            false,
            "skip",
            skipsErrors,
            "f",
            null,
            "constraint",
            null);
    Map<String, Object> problem = ValueCodec.struct(isModel ? "model" : "f", file.getName());
    Map<String, Object> setup =
        ValueCodec.struct("calls", calls, "folder", folder, "path", file.getParent(), "P", problem);
    Options options = Options.defaults().with(Option.ONERROR, skipsErrors ? "skip" : "stop");
    return OctaveProcess.hiring("octave-cli", toolbox.toString(), setup, new byte[0], options)
        .get();
  }
}
