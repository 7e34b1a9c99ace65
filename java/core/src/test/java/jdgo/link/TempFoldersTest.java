package jdgo.link;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TempFoldersTest {
  @Test
  void librariesThatAnEarlierProcessLeftAreRemoved() throws IOException {
    String prefix = "jdgo-test-" + UUID.randomUUID();
    Path old = TempFolders.forLibraries(prefix);
    Path young = TempFolders.forLibraries(prefix);
    Path unrelated = TempFolders.folder("jdgo-test-");
    Files.createFile(old.resolve("model.dll"));
    Files.setLastModifiedTime(old, FileTime.fromMillis(1000));
    Files.setLastModifiedTime(unrelated, FileTime.fromMillis(1000));

    Path next = TempFolders.forLibraries(prefix);

    assertFalse(Files.exists(old));
    assertTrue(Stream.of(young, unrelated, next).allMatch(Files::exists));
    Stream.of(young, unrelated, next).forEach(TempFolders::remove);
  }
}
