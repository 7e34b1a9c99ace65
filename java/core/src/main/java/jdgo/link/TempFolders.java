package jdgo.link;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Temporary folders. Callers must remove them, because Octave runs no shutdown hooks. */
public final class TempFolders {
  /** A younger folder may belong to a process that is about to load from it. */
  private static final long STALE_MILLIS = 600_000;

  private TempFolders() {}

  /** A new private folder. It honours TMPDIR, which clusters set and Java ignores. */
  public static Path folder(String prefix) throws IOException {
    String chosen = System.getenv("TMPDIR");
    return chosen != null && new File(chosen).isDirectory()
        ? Files.createTempDirectory(new File(chosen).toPath().toAbsolutePath(), prefix)
        : Files.createTempDirectory(prefix);
  }

  /**
   * A new folder to load libraries from. Windows locks a loaded library until the process ends, so
   * this also removes such folders that earlier processes of this user had to leave.
   */
  static Path forLibraries(String prefix) throws IOException {
    Path fresh = folder(prefix);
    long limit = Files.getLastModifiedTime(fresh).toMillis() - STALE_MILLIS;
    try (DirectoryStream<Path> others = Files.newDirectoryStream(fresh.getParent(), prefix + "*")) {
      for (Path other : others) {
        if (other.toFile().lastModified() < limit
            && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(fresh))) {
          remove(other);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Another process is removing them too.
    }
    return fresh;
  }

  /** Removes a file or folder as far as possible, without following links or junctions. */
  public static void remove(Path path) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      // A junction of Windows is both a directory and "other".
      if (attributes.isDirectory() && !attributes.isOther()) {
        try (DirectoryStream<Path> inside = Files.newDirectoryStream(path)) {
          inside.forEach(TempFolders::remove);
        }
      }
      // Unlike Files.delete, this also removes a file that Windows marks as read-only.
      if (!path.toFile().delete()) {
        path.toFile().deleteOnExit();
      }
    } catch (IOException | DirectoryIteratorException e) {
      // It is gone already, or cannot be read.
    }
  }
}
