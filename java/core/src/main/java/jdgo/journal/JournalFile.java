package jdgo.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;

/** Where a journal lies, and what to call it in messages. */
public final class JournalFile {
  private final String name;
  private final Path path;

  /** The file of this name. */
  public JournalFile(String name) {
    this.name = name;
    this.path = locate(name);
  }

  private static Path locate(String name) {
    try {
      return Paths.get(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      if (!name.startsWith("/") || name.indexOf('\0') >= 0) {
        throw JournalFormat.failure(name, "named so", e, "Give OPTS.journal another name.");
      }
      // Under LANG=C Java refuses letters beyond ASCII in a name, but takes any bytes from a URI.
      StringBuilder uri = new StringBuilder("file://");
      for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
        uri.append(b == '/' ? "/" : String.format(Locale.ROOT, "%%%02X", b & 0xFF));
      }
      return Paths.get(URI.create(uri.toString()));
    }
  }

  Path path() {
    return path;
  }

  boolean exists() {
    return Files.exists(path);
  }

  void checkIsPlain() {
    if (exists() && !Files.isRegularFile(path)) {
      throw JournalFormat.refusal(name, "is a folder or a device: give the name of a file.");
    }
  }

  /** The lock beside the file, the same by whichever link the file was named. */
  Path lockPath() throws IOException {
    Path real =
        exists() ? path.toRealPath() : path.getParent().toRealPath().resolve(path.getFileName());
    return Paths.get(URI.create(real.toUri() + ".lock"));
  }

  @Override
  public String toString() {
    return name;
  }

  /** Whether another name, which may be empty, is that of this file. */
  public boolean isSameAs(String other) {
    return !other.isEmpty() && path.normalize().equals(locate(other).normalize());
  }
}
