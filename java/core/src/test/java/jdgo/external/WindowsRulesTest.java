package jdgo.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import jdgo.link.TempFolders;
import jdgo.model.DgoException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of Windows, on any system. */
class WindowsRulesTest {
  private static final OperatingSystem WINDOWS = OperatingSystem.WINDOWS;

  @TempDir Path home;

  private Path program(String name) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Path file = Files.write(home.resolve(name), name.getBytes(UTF_8));
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }

  private ExternalSpec spec(String... words) {
    return ExternalSpec.command(home.toString(), Arrays.asList(words));
  }

  private List<String> command(ExternalSpec spec, String pathext) throws IOException {
    String path = home.resolve("absent") + ";\"" + home.resolve("my bin") + "\"";
    Path folder = Files.createDirectories(home.resolve("point"));
    return new CommandInput(spec, new ProgramFinder(WINDOWS, path, pathext))
        .prepare(folder, new double[] {0.5})
        .command();
  }

  private static void assertRefused(Executable action, String words) {
    String message = assertThrows(DgoException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aBareNameFollowsPathext() throws IOException {
    program("my bin/abaqus");
    program("my bin/abaqus.js");
    String batch = program("my bin/abaqus.bat").toString();
    assertEquals(batch, command(spec("abaqus"), ".JS;.EXE;.BAT").get(0));
    String exe = program("my bin/abaqus.exe").toString();
    assertEquals(exe, command(spec("abaqus"), null).get(0));
    assertEquals(batch, command(spec("abaqus"), ".BAT;.EXE").get(0));
    assertEquals(batch, command(spec("abaqus.bat"), ".EXE").get(0));
    assertEquals(program("own.cmd").toString(), command(spec("own"), "").get(0));
    program("model.py");
    assertRefused(() -> command(spec("model.py"), ".EXE;.PY"), "name its interpreter");
  }

  /** The expected forms are those of Microsoft's "Parsing C command-line arguments". */
  @Test
  void quotesAndTheBackslashesBeforeThemAreEscaped() throws IOException {
    program("a.exe");
    List<String> got = command(spec("a", "ab\"c", "a\\\"b", "a\\\\b c", "\"{x1}\"", "", "a&b"), "");
    assertEquals(
        Arrays.asList("ab\\\"c", "a\\\\\\\"b", "a\\\\b c", "\\\"0.5\\\"", "\"\"", "a&b"),
        got.subList(1, got.size()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R&D", "a|b", "a>b", "a<b", "2^3", "%TEMP%", "!a!", "\"a\"", "a\nb"})
  void aBatchFileGetsNothingThatCmdWouldInterpret(String word) throws IOException {
    program("run.bat");
    assertEquals("job=a (1) 0.5", command(spec("run", "job=a (1) {x1}"), "").get(1));
    assertRefused(() -> command(spec("run", word), ""), "cmd.exe");
  }

  @Test
  void aFolderIsCopiedAndItsOriginalSurvives() throws IOException {
    program("a.exe");
    Path original = program("mesh/deep/nodes");
    command(spec("a").with("files", "mesh"), "");
    assertFalse(Files.isSymbolicLink(home.resolve("point/mesh")));
    assertEquals(
        Files.readAllLines(original), Files.readAllLines(home.resolve("point/mesh/deep/nodes")));
    TempFolders.remove(home.resolve("point"));
    assertFalse(Files.exists(home.resolve("point")));
    assertTrue(Files.exists(original));
  }

  @Test
  void workerProcessesAreRefusedByName() {
    assertRefused(WINDOWS::checkWorkerProcesses, "--function");
  }

  @Test
  void aTreeIsEndedByTaskkill() {
    assertEquals(
        "taskkill /F /T /PID 42", String.join(" ", WINDOWS.killCommand(Arrays.asList(42L), false)));
  }

  @ParameterizedTest
  @CsvSource({
    "WINDOWS, cost, , COST, true",
    "WINDOWS, wing.cost, , WING_mp_COST, true",
    "WINDOWS, WING_mp_COST, , WING_mp_COST, true",
    "WINDOWS, COST, fortran, COST, true",
    "WINDOWS, COST, c, COST, false",
    "WINDOWS, cost, , cost, false",
    "WINDOWS, COST, , cost_, true",
    "POSIX, cost, fortran, COST, true",
    "POSIX, wing.cost, , wing_mp_cost_, true",
    "POSIX, COST, , COST, false"
  })
  void symbolsTellTheLanguage(
      OperatingSystem system, String typed, String language, String exported, boolean fortran) {
    Symbol symbol = Symbol.find(typed, language, exported::equals, system).get();
    assertEquals(exported, symbol.name);
    assertEquals(fortran, symbol.fortran);
  }

  @Test
  void aSymbolInCapitalsNeedsItsLanguage() {
    assertRefused(() -> Symbol.find("COST", null, "COST"::equals, WINDOWS), "option language");
    assertFalse(Symbol.find("cost", "c", "COST"::equals, WINDOWS).isPresent());
  }
}
