package jdgo.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import jdgo.evaluation.Fingerprints;
import org.apache.commons.io.IOUtils;

/** Short checksums, by which a journal notices that an external function has changed. */
final class Hashes {
  private static final int MAX_FOLDER_ENTRIES = 10_000;

  private Hashes() {}

  static String ofTexts(List<String> texts) {
    return Fingerprints.hash(String.join("\0", texts));
  }

  /** The checksum of a file's bytes. A program may be executable and yet unreadable. */
  static String ofFile(Path file) {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      IOUtils.consume(in);
      return Long.toHexString(in.getChecksum().getValue());
    } catch (IOException e) {
      return Fingerprints.hash(sizeAndTime(file));
    }
  }

  /** A folder may hold gigabytes, so only the names, sizes and times of its files count. */
  static String ofFolder(Path folder) {
    try (Stream<Path> entries = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return ofTexts(
          entries
              .limit(MAX_FOLDER_ENTRIES)
              .filter(Files::isRegularFile)
              .map(file -> folder.relativize(file) + " " + sizeAndTime(file))
              .sorted()
              .collect(Collectors.toList()));
    } catch (IOException | UncheckedIOException e) {
      return "unreadable";
    }
  }

  private static String sizeAndTime(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }
}
