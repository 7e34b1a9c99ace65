package jdgo.mcheck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectTest {
  private static final String CASE = "=== ";

  static Stream<Arguments> accepted() throws IOException {
    return snippets("accepted.txt");
  }

  static Stream<Arguments> rejected() throws IOException {
    return snippets("rejected.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("accepted")
  void sharedLanguagePasses(String title, String code) throws IOException {
    assertEquals(Collections.emptyList(), check("matlab/f.m", code), title);
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("rejected")
  void faultIsNamedWithItsLine(String fault, String code) throws IOException {
    assertFault("matlab/f.m:" + fault, check("matlab/f.m", code));
  }

  @Test
  void layoutIsCheckedInCommentsToo() throws IOException {
    String longest = "%" + String.join("", Collections.nCopies(99, "x"));
    assertEquals(Collections.emptyList(), check("f.m", longest));
    assertFault("f.m:1: 101 characters", check("f.m", longest + "x"));
    assertFault("f.m:1: a tab", check("f.m", "%\tx"));
    assertFault("f.m:2: a trailing blank", check("f.m", "\n% x \n"));
    assertFault("f.m:1: a trailing blank or carriage return", check("f.m", "x = 1;\r\n"));
    assertFault("f.m:1: text that is not ASCII", check("f.m", "% Paulavičius"));
  }

  @Test
  void packageFunctionsGoByTheirFullName() throws IOException {
    String file = "matlab/+p/+q/g.m";
    assertEquals(Collections.emptyList(), check("matlab/f.m", "p.q.g(@p.q.g);", file, ""));
    assertFault("matlab/f.m:1: g is not", check("matlab/f.m", "g();", file, ""));
    assertFault("matlab/f.m:1: p.q.h is not", check("matlab/f.m", "p.q.h();", file, ""));
  }

  @Test
  void classesLendTheirMethods() throws IOException {
    String type = "classdef C\nmethods\nfunction ask(o)\nend\nend\nend";
    assertEquals(
        Collections.emptyList(), check("tests/t.m", "ask(p.C.make());", "matlab/+p/C.m", type));
  }

  @Test
  void shippedCodeCannotCallTestsOrForeignPrivateFunctions() throws IOException {
    assertFault("matlab/f.m:1: g is not", check("matlab/f.m", "g();", "tests/g.m", ""));
    assertFault("tests/f.m:1: g is not", check("tests/f.m", "g();", "matlab/private/g.m", ""));
    assertEquals(Collections.emptyList(), check("matlab/f.m", "g();", "matlab/private/g.m", ""));
  }

  @Test
  void testsMayRunText() throws IOException {
    assertEquals(Collections.emptyList(), check("tests/f.m", "evalc('1'); system('true');"));
  }

  @Test
  void namesMayNotDifferByCaseAlone() throws IOException {
    assertFault(
        "examples/Adc.m:1: the name differs from that of matlab/ADC.m",
        check("matlab/ADC.m", "", "examples/Adc.m", ""));
    assertFault(
        "matlab/compat/Adc.m:1: the name differs from that of matlab/compat/ADC.m",
        check("matlab/compat/ADC.m", "", "matlab/compat/Adc.m", ""));
    assertEquals(Collections.emptyList(), check("matlab/ADC.m", "", "matlab/compat/Adc.m", ""));
    assertEquals(Collections.emptyList(), check("matlab/ADC.m", "", "matlab/+p/adc.m", ""));
  }

  private static void assertFault(String start, List<String> faults) {
    assertTrue(faults.stream().anyMatch(f -> f.startsWith(start)), start + " is not in " + faults);
  }

  private static List<String> check(String... pathsAndTexts) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      sources.add(new Source(pathsAndTexts[i], pathsAndTexts[i + 1]));
    }
    return Project.check(sources, MCheck.readFunctions(Paths.get("functions.txt")));
  }

  /** Each case of the file as its heading and its code. */
  private static Stream<Arguments> snippets(String file) throws IOException {
    String text =
        Files.readAllLines(Paths.get("src/test/resources", file)).stream()
            .collect(Collectors.joining("\n", "\n", "\n"));
    return Arrays.stream(text.split("\n" + CASE))
        .skip(1)
        .map(snippet -> Arguments.of((Object[]) snippet.split("\n", 2)));
  }
}
