package jdgo.external;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import jdgo.link.TempFolders;
import jdgo.model.DgoException;

/** Creates the working folder of each point, and keeps or removes it afterwards. */
final class WorkFolders {
  /** After this many failures only x and the output are kept, so that the disk does not fill. */
  private static final int MAX_COMPLETE_FOLDERS = 20;

  private static final AtomicLong FAILURES_OF_PROCESS = new AtomicLong();
  private static Path failureFolder;

  private final Path keep;
  private final Set<Path> unmoved = ConcurrentHashMap.newKeySet();
  private final AtomicLong points = new AtomicLong();
  private final AtomicLong failures = new AtomicLong();

  /** All folders are kept in {@code keep}; if that is null, those of failed points only. */
  WorkFolders(Path keep) {
    this.keep = keep;
    Path existing = keep;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !(Files.isDirectory(existing) && Files.isWritable(existing))) {
      throw new DgoException(
          "option", "The option keep is " + keep + ": give a folder that you can write to.");
    }
  }

  /** An empty folder, which no other point, run or process has. */
  Path create() throws IOException {
    if (keep == null) {
      return TempFolders.folder("jdgo-point-");
    }
    Files.createDirectories(keep);
    while (true) {
      try {
        return Files.createDirectory(keep.resolve(name(points)));
      } catch (FileAlreadyExistsException taken) {
        // An earlier run has this number, so the next is tried.
      }
    }
  }

  private static String name(AtomicLong counter) {
    return String.format(Locale.ROOT, "point-%06d", counter.incrementAndGet());
  }

  /** Keeps what a failed point left, and returns the folder that has it. */
  Path keepFailed(Path folder, ProcessRun run) throws IOException {
    Path kept = keep == null ? failureFolder().resolve(name(FAILURES_OF_PROCESS)) : folder;
    Path point = folder.resolve(CommandInput.POINT_FILE);
    if (keep == null
        && failures.incrementAndGet() <= MAX_COMPLETE_FOLDERS
        && Files.exists(folder)) {
      try {
        Files.move(folder, kept);
      } catch (IOException locked) {
        // On Windows a folder cannot move while a process or a virus scanner is in it.
        unmoved.add(folder);
        kept = folder;
      }
    } else if (keep == null && Files.exists(point)) {
      Files.copy(point, Files.createDirectory(kept).resolve(CommandInput.POINT_FILE));
    }
    save(Files.createDirectories(kept), run);
    return kept;
  }

  private static synchronized Path failureFolder() throws IOException {
    if (failureFolder == null || !Files.isDirectory(failureFolder)) {
      failureFolder = TempFolders.folder("jdgo-failed-");
    }
    return failureFolder;
  }

  /** Keeps the output of a point that has a value, if all are to be kept. */
  void keepSucceeded(Path folder, ProcessRun run) throws IOException {
    if (keep != null) {
      save(Files.createDirectories(folder), run);
    }
  }

  private static void save(Path folder, ProcessRun run) throws IOException {
    run.output.save(folder.resolve("stdout.txt"));
    run.errors.save(folder.resolve("stderr.txt"));
  }

  /** Removes a point's folder, unless it is to be kept. */
  void removeUnlessKept(Path folder) {
    if (keep == null && !unmoved.remove(folder)) {
      TempFolders.remove(folder);
    }
  }
}
