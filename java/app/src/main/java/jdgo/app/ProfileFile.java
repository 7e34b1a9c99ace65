package jdgo.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jdgo.experiment.ProfileChart;
import jdgo.experiment.RunRecord;
import jdgo.model.DgoException;
import picocli.CommandLine.Option;

/** The flag {@code --svg}, which saves a benchmark's profiles as a picture. */
final class ProfileFile {
  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the performance and data profiles into this SVG file.")
  private Path file;

  boolean isWanted() {
    return file != null;
  }

  /** Refuses, before any run, a file that cannot be written or that is also the runs file. */
  void check(Path runs) {
    if (file == null) {
      return;
    }
    Path full = file.toAbsolutePath();
    boolean writable =
        Files.exists(full)
            ? !Files.isDirectory(full) && Files.isWritable(full)
            : Files.isDirectory(full.getParent()) && Files.isWritable(full.getParent());
    if (!writable) {
      throw new DgoException(
          "usage", "Cannot write " + file + ": give --svg a file in a folder that exists.");
    }
    if (runs != null && real(runs).equals(real(file))) {
      throw new DgoException("usage", "--svg and --out name one file: give each its own.");
    }
  }

  private static Path real(Path path) {
    Path full = path.toAbsolutePath();
    try {
      return Files.exists(full)
          ? full.toRealPath()
          : full.getParent().toRealPath().resolve(full.getFileName());
    } catch (IOException e) {
      return full;
    }
  }

  void write(List<RunRecord> runs) {
    if (file == null) {
      return;
    }
    try {
      Files.write(file, ProfileChart.svg(runs).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new DgoException("file", "Cannot write " + file + ": " + e.getMessage(), e);
    }
  }
}
