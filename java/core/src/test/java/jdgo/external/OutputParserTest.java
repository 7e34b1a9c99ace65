package jdgo.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash stands for a line break. */
class OutputParserTest {
  private static double[] read(byte[] output, int count, String label)
      throws IOException, NoValueException {
    OutputBuffer buffer = new OutputBuffer();
    InputStream in = new ByteArrayInputStream(output);
    while (in.available() > 0) {
      buffer.take(in);
    }
    return new OutputParser(count, label).of(buffer.lines());
  }

  private static byte[] bytes(String output) {
    return output.replace('/', '\n').getBytes(UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "  1.0D+03/                        |      | 1000",
        "0.25d-1 -.5Q1 +2. 1E2             |      | 0.025 -5 2 100",
        "1.0+100 -0.5-101                  |      | 1e100 -5e-102",
        "step 1/2 0.5/7/done:/3.5//        |      | 3.5",
        "-nan NaN nan(ind) -1.#IND00       |      | NaN NaN NaN NaN",
        "inf -Infinity 1.#INF              |      | Infinity -Infinity Infinity",
        "*** results ***/1.5/-2/3          |      | 1.5 -2 3",
        "1.5 -2/3                          |      | 1.5 -2 3",
        "1.5,-2,3                          |      | 1.5 -2 3",
        "\"1.5\",\"2\"                   |      | 1.5 2",
        "[1, 5]                            |      | 1 5",
        "1.5;\u22122                       |      | 1.5 -2",
        "drag = 9/drag: 1.5 N/took 3 s     | drag | 1.5",
        "f = 2/coef = 7/f2 = 8             | f    | 2",
        "result/1.5/2/17                   | result | 1.5 2",
      })
  void readsWhatProgramsPrint(String output, String label, String expected) throws Exception {
    double[] numbers =
        Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertArrayEquals(numbers, read(bytes(output), numbers.length, label));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/ /               | 1 |   | empty",
        "1.5/took 3 s      | 1 |   | label",
        "1.5/3 iterations  | 1 |   | label",
        "1.5/********      | 1 |   | too wide",
        "f = *****         | 1 | f | too wide",
        "1,5               | 1 |   | comma",
        "1,5/2,5           | 2 |   | comma",
        "7.5/1,234.5       | 2 |   | comma",
        "7/1.234,5         | 2 |   | comma",
        "f = 1 234.5       | 1 | f | 2 numbers",
        "1.5 2.5           | 1 |   | 2 numbers",
        "1/2/1.5 2.5       | 3 |   | 4 numbers",
        "1.5-2.5           | 1 |   | label",
        "2-100             | 1 |   | label",
        "1.5f              | 1 |   | label",
        "1.5,,2            | 2 |   | label",
        "f = 2/f = failed  | 1 | f | 0 numbers",
        "g = 2             | 1 | f | lacks the label",
      })
  void refusesWhatCouldBeMisread(String output, int count, String label, String cause) {
    NoValueException refusal =
        assertThrows(NoValueException.class, () -> read(bytes(output), count, label));
    assertTrue(refusal.getMessage().contains(cause), refusal::getMessage);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWindowsTextOfAnyLength(String charset) throws Exception {
    String log = String.join("", Collections.nCopies(100_000, "a line of the solver's log\r\n"));
    for (String before : Arrays.asList("", "\ufeff", "\ufeff" + log)) {
      byte[] output = (before + "-12.5 3\r\n").getBytes(charset);
      assertArrayEquals(new double[] {-12.5, 3}, read(output, 2, null));
    }
  }

  @Test
  void theEndOfAnOverlongLineIsNoNumber() {
    byte[] digits = new byte[5 << 20];
    Arrays.fill(digits, (byte) '1');
    assertThrows(NoValueException.class, () -> read(digits, 1, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "iter 1 drag = 9; iter 2 drag = 1.5",
        "drag,1.5",
        "\"drag\",\"1.5\"",
        "drag;1.5",
        "drag\t1.5\tN",
        "lift,2,drag,1.5,iter,7",
        "| drag | 1.5 |",
        "|drag|1.5|",
        "{\"drag\": 1.5}",
        "{\"drag\":1.5,\"lift\":2}",
        "{\"drag\": \"1.5\"}",
        "{\"drag\": [1.5]}",
        "{\n\"drag\": 1.5,\n\"lift\": 2\n}",
        "{'drag': 1.5, 'lift': 2}",
        "\"drag [N]\": 1.5",
        "<drag>1.5</drag>",
        "drag [N] = 1.5",
        "drag (N): 1.5",
        "drag [1/s] = 1.5",
        "drag [-] 1.5",
        "drag [N],1.5",
        "drag / N = 1.5",
        "drag(0.2, 0.3) = 1.5",
        "drag ..... 1.5",
        "drag.....1.5",
        "drag . . . . : 1.5",
        "drag [N] ..... 1.5",
        "drag ----- 1.5",
        "drag -> 1.5",
        "drag => 1.5",
        "drag = 1.5N",
        "drag = 15e-1kN",
        "drag = 1.5eV",
        "drag = 1.5m/s",
        "drag = 1.5m2",
        "drag = 1.5%",
        "drag = 1.5\u00b0C",
        "drag = 1.5[N]",
        "drag = 1.5 1/s",
        "(drag = 1.5)",
        "The drag: 1.5.",
        "drag = 1.5 +/- 0.1",
        "drag = 1.5 +-0.1",
        "drag = 1.5 x1=0.3 x10=2",
        "drag = 1.5 d1 = 3",
        "drag = 1.5 100%",
        "drag = 1.5, lift/drag = 12",
        "aero/drag = 1.5"
      })
  void findsTheNumberAfterALabel(String output) throws Exception {
    assertArrayEquals(new double[] {1.5}, read(output.getBytes(UTF_8), 1, "drag"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drag = 1.5 E+03",
        "drag = 1.5 e3",
        "drag = 1.5E +03",
        "drag = 1.5E 03",
        "drag = 1.5 D-03 N",
        "drag = 1.5E+",
        "drag = 1.5 x 10^3",
        "drag = 1.5x10^3",
        "drag = 1.5\u00d710\u00b3",
        "drag = 1.5 * 10**3",
        "drag = 1.5 10^3",
        "drag = 1.5 (x1000)",
        "drag = 1 / 2",
        "drag = 1/2",
        "drag = 1.5 + 2i",
        "drag = 1.5+2i",
        "drag = 2i",
        "drag = 1.5k",
        "drag = 9 -> 1.5",
        "drag 2 = 1.5",
        "drag 2D = 1.5",
        "drag = 12:30",
        "drag = 1m30s",
        "drag = 0x1F",
        "drag = 1.5(3)",
        "drag = 1,5N",
        "drag = 1,234.5N",
        "drag = 1.234,5N",
        "drag = 1.234.567",
        "drag = 1 234N",
        "drag = 1\u202f234.5",
        "drag = 1'234.5",
        "drag = 1_000",
        "drag = ,5N",
        "drag = 1.5-",
        "drag = - 1.5",
        "drag = \u20131.5",
        "drag --1.5",
        "drag .....5",
        "drag > 1.5",
        "drag < 1.5",
        "drag,,1.5",
        "drag;;1.5",
        "drag,1,5",
        "drag;1,5",
        "drag,\"1,5\"",
        "{\"drag\": 1,5}",
        "{\"drag\": [1.5, 2]}",
        "{\"drag\": null, \"lift\": 2}",
        "drag (1.5 N) 3",
        "drag = 9; drag = failed"
      })
  void refusesALabelledNumberThatCouldBeMisread(String output) {
    assertThrows(NoValueException.class, () -> read(output.getBytes(UTF_8), 1, "drag"));
  }

  @Test
  void aRefusalQuotesTheLine() {
    NoValueException refusal =
        assertThrows(NoValueException.class, () -> read(bytes("drag = 1.5 E+03"), 1, "drag"));
    assertTrue(refusal.getMessage().contains("'drag = 1.5 E+03'"), refusal::getMessage);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"r\": [1.5, -2]}",
        "r,1.5,-2",
        "r [N] = 1.5 2e-0 ; r = 1.5, -2N",
        "r: [\n1.5,\n-2\n]"
      })
  void findsSeveralNumbersAfterALabel(String output) throws Exception {
    assertArrayEquals(new double[] {1.5, -2}, read(output.getBytes(UTF_8), 2, "r"));
  }
}
