package jdgo.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormattingTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1e-5, 0.00001",
    "-9e-8, -9e-8",
    "999999999999999, 999999999999999",
    "1e15, 1e+15",
    "2e23, 2e+23",
    "5.684341886080802e-14, 5.684341886080802e-14",
    "10.05, 10.05",
    "-Infinity, -Inf"
  })
  void aNumberReadsAsAUserTypesIt(double value, String text) {
    assertEquals(text, Formatting.number(value));
  }

  @ParameterizedTest
  @CsvSource({
    "maxeval, maxevals",
    "MAXITERS, maxits",
    "maximumevals, maxevals",
    "l, tol",
    "xyz, ''",
    "evaluations, ''"
  })
  void onlyANearNameIsSuggested(String typed, String meant) {
    assertEquals(
        meant.isEmpty() ? "" : " Did you mean " + meant + "?",
        Formatting.suggestion(typed, Arrays.asList("maxevals", "maxits", "tol")));
  }

  @Test
  void aGridAlignsEachColumn() {
    TextTable grid = new TextTable("lrl");
    grid.add("a", "1", "x");
    grid.add("long", "1,000", "");

    assertEquals(Arrays.asList("a         1  x", "long  1,000"), grid.lines());
  }
}
