package jdgo.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class LocalModeTest {
  private static final String SPARK = "--spark local[2] ";

  @TempDir Path folder;
  private Processes processes;

  @BeforeEach
  void open() {
    processes = new Processes(folder);
  }

  @AfterEach
  void close() {
    processes.close();
  }

  private JsonNode assertEqualsSerial(String flags, String... more) throws Exception {
    Processes.Running onSpark = processes.solve(List.of(), SPARK + flags, more);
    JsonNode serial = processes.solve(List.of(), flags, more).result();
    assertEquals(serial, onSpark.result());
    return serial;
  }

  @Test
  void libraryProblemWithConstraintsEqualsSerial() throws Exception {
    assertEqualsSerial("--problem Welded_Beam --algorithm DIRECT_GLh --maxevals 300");
  }

  @Test
  void pendingPointsEqualSerial() throws Exception {
    assertEqualsSerial("--problem Branin --algorithm DIRECT_auto --maxpending 8 --maxevals 80");
  }

  @Test
  void commandThatFailsInPlacesEqualsSerial() throws Exception {
    String program = "BEGIN { if (x > 0.7) exit 1; printf \"%.17g\\n\", (x - 0.3) ^ 2 }";
    String flags = "--lower 0 --upper 1 --maxevals 25 -- awk -v x={x1}";
    assertTrue(assertEqualsSerial(flags, program).get("failed").asInt() > 0);
  }

  @Test
  void errorReadsAsInSerialRun() throws Exception {
    String flags = "--class jdgo.spark.Bowl --lower -9,0 --upper 1,1 --jar " + Bowl.jar(folder);
    Processes.Running onSpark = processes.solve(List.of(), SPARK + flags);
    String serial = processes.solve(List.of(), flags).failure();
    assertTrue(serial.startsWith("1 ") && serial.contains("too far left"), serial);
    assertEquals(serial, onSpark.failure());
  }

  @Test
  void errorInOctaveIsTheUsersOwn() throws Exception {
    Files.writeString(folder.resolve("bad.m"), "function y = bad(x)\nerror('no luck');\nend\n");
    String failure = processes.solve(List.of(), "--function bad.m --lower 0 --upper 1").failure();
    assertTrue(failure.contains("no luck") && failure.contains("x = 0.5"), failure);
  }

  @Test
  void cancellingInterruptsTheRunningTask() throws Exception {
    String flags = "--class jdgo.spark.Sleeper --lower 0 --upper 1 --jar " + Bowl.jar(folder);
    Process run = processes.solve(List.of(), SPARK + flags).process();
    while (run.isAlive() && !Files.exists(folder.resolve("started"))) {
      Thread.sleep(50);
    }
    run.destroy();
    run.waitFor();
    assertTrue(Files.exists(folder.resolve("interrupted")));
  }

  @Test
  void badMasterIsNamedWithoutStackTrace() throws Exception {
    String failure = processes.solve(List.of(), "--problem Branin --spark local[x]").failure();
    assertTrue(failure.startsWith("2 jdgo: Spark does not start with --spark local[x]"), failure);
    assertFalse(failure.contains("\tat "), failure);
  }
}
