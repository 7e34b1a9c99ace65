package jdgo.study;

import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.model.DgoException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class BbobStudyTest {
  @TempDir Path folder;

  @Test
  void tableCountsTheTargetsAtOrAboveEachError() throws IOException {
    BbobStudy study = new BbobStudy("1", "2", 30);
    study.measure(Arrays.asList(peer("early", "0.9\t0.009"), peer("late", "101\t0")));
    List<String> table = study.table(false);
    // An error of 0.9 reaches the 11 targets from 100 down to 1.
    assertEquals("| all | early | 21.6 / 41.2 | 52.4 / 100.0 |", table.get(4));
    assertEquals("| all | late | 0.0 / 100.0 | 0.0 / 100.0 |", table.get(5));
    assertEquals(
        "| all | the best peer for each run | 21.6 / 100.0 | 52.4 / 100.0 |", table.get(6));
  }

  @Test
  void peerWithoutTheRunIsRefused() throws IOException {
    List<String> peers = Arrays.asList(peer("short", "1\t1"));
    for (BbobStudy study :
        Arrays.asList(new BbobStudy("1-2", "2", 30), new BbobStudy("1", "2", 100))) {
      String message = assertThrows(DgoException.class, () -> study.measure(peers)).getMessage();
      assertTrue(message.contains("short.tsv has no run"), message);
    }
  }

  @Test
  void laterEvaluationsDoNotCountForASmallerBudget() {
    BbobRun shortRun = BbobRun.of("DIRECT", 1, 1, 2, 10);
    BbobRun longRun = BbobRun.of("DIRECT", 1, 1, 2, 100);
    double early = longRun.percentReached(BbobRun.TARGETS, 0);
    assertEquals(shortRun.percentReached(BbobRun.TARGETS, 0), early);
    assertTrue(longRun.percentReached(BbobRun.TARGETS, 2) > early);
  }

  /** A file with the same errors on instance 1 of every function, at n = 2. */
  private String peer(String name, String errors) throws IOException {
    List<String> lines =
        IntStream.rangeClosed(1, 24).mapToObj(f -> f + "\t1\t2\t" + errors).collect(toList());
    return Files.write(folder.resolve(name + ".tsv"), lines).toString();
  }
}
