package jdgo.link;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Temporary folders. Callers must remove them, because Octave runs no shutdown hooks. */
public final class TempFolders {
  private TempFolders() {}

  /** A new private folder. It honours TMPDIR, which clusters set and Java ignores. */
  public static Path folder(String prefix) throws IOException {
    String chosen = System.getenv("TMPDIR");
    return chosen != null && new File(chosen).isDirectory()
        ? Files.createTempDirectory(new File(chosen).toPath().toAbsolutePath(), prefix)
        : Files.createTempDirectory(prefix);
  }

  /** Removes a file or folder as far as possible, without following links. */
  public static void remove(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> inside = Files.newDirectoryStream(path)) {
        inside.forEach(TempFolders::remove);
      } catch (IOException | DirectoryIteratorException e) {
        return;
      }
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException inUse) {
      path.toFile().deleteOnExit();
    }
  }
}
