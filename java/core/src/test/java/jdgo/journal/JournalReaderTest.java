package jdgo.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.RawBatch;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalReaderTest {
  /** A file of format version 1, which every release must read. Never change it. */
  private static final Path VERSION_1 = Paths.get("src/test/resources/journal/version-1.jsonl");

  private static List<String> read(Path path) {
    List<String> entries = new ArrayList<>();
    JournalReader.read(
        new JournalFile(path.toString()),
        new JournalReader.Visitor() {
          @Override
          public void header(Bounds bounds, String objective, ObjectiveKind kind) {
            entries.add(bounds.toString());
          }

          @Override
          public void entry(RawBatch answer) {
            String entry = Arrays.toString(answer.point(0));
            for (OutputKind output : OutputKind.ALL) {
              for (int k = 0; answer.has(0, output) && k < answer.layout().length(output); k++) {
                entry += " " + output.letter() + " " + answer.get(0, output, k);
              }
            }
            entries.add(entry + (answer.error(0) == null ? "" : " failed"));
          }
        });
    return entries;
  }

  @Test
  void readsVersionOne() {
    assertEquals(
        Arrays.asList(
            "[0 1; -3 3]",
            "[0.5, 0.0] f 0.1 g -1.0 g 2.5 h 0.0",
            "[0.16666666666666669, 0.0] f NaN g NaN g Infinity h -Infinity",
            "[0.8333333333333333, 0.0] failed",
            "[0.5, -2.0] g 4.9E-324 g -0.0 h 1.7976931348623157E308",
            "[0.5, -2.0] f -Infinity"),
        read(VERSION_1));
  }

  @Test
  void damageGivesAnErrorOrTrueValuesNeverWrongOnes(@TempDir Path folder) throws IOException {
    byte[] clean = Files.readAllBytes(VERSION_1);
    List<String> truth = new ArrayList<>();
    read(VERSION_1).forEach(entry -> truth.add(entry.replace("-0.0", "0.0")));
    Path file = folder.resolve("fuzzed.jsonl");
    SplittableRandom random = new SplittableRandom(4);
    int refused = 0;
    for (int round = 0; round < 4000; round++) {
      Files.write(file, damaged(clean, random));
      try {
        int at = 0;
        for (String entry : read(file)) {
          // A cut can take whole lines out, which leaves holes but nothing wrong.
          int found = truth.subList(at, truth.size()).indexOf(entry.replace("-0.0", "0.0"));
          assertTrue(found >= 0, entry + " in round " + round);
          at += found + 1;
        }
      } catch (DgoException e) {
        assertEquals("dgo:journal", e.id());
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 4000, refused + " were refused");
  }

  private static byte[] damaged(byte[] clean, SplittableRandom random) {
    String likely = "0123456789.-eE\"{}[],:\n\r\0";
    byte[] bytes = clean.clone();
    for (int blow = random.nextInt(3); blow >= 0 && bytes.length > 0; blow--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0:
          bytes[at] ^= (byte) (1 << random.nextInt(8));
          break;
        case 1:
          bytes[at] = (byte) likely.charAt(random.nextInt(likely.length()));
          break;
        case 2:
          int gap = Math.min(1 + random.nextInt(80), bytes.length - at);
          System.arraycopy(bytes, at + gap, bytes, at, bytes.length - at - gap);
          bytes = Arrays.copyOf(bytes, bytes.length - gap);
          break;
        default:
          bytes = Arrays.copyOf(bytes, at);
      }
    }
    return bytes;
  }
}
