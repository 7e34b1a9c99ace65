package jdgo.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdgo.model.Model;
import jdgo.model.VectorFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnCodeTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** The least x that is at least 0.4. */
  public static final class Floor implements Model {
    @Override
    public double evaluate(double[] x, double[] g, double[] h) {
      g[0] = 0.4 - x[0];
      return x[0];
    }
  }

  /** The signed distances from 0.2 and from 0.6. */
  public static final class Offsets implements VectorFunction {
    @Override
    public void evaluate(double[] x, double[] out) {
      out[0] = x[0] - 0.2;
      out[1] = 0.6 - x[0];
    }
  }

  @Test
  void classReturnsResidualsOrObjectives() throws IOException {
    String flags = "--algorithm DIRECT_auto --maxevals 60 --class " + Offsets.class.getName();
    assertEquals(2, solve(flags));
    assertTrue(err.toString().contains("--residuals M or --objectives M"), err::toString);

    out.getBuffer().setLength(0);
    assertEquals(0, solve(flags + " --residuals 2"), err::toString);
    assertEquals(0.08, new ObjectMapper().readTree(out.toString()).get("f_min").asDouble(), 1e-9);

    out.getBuffer().setLength(0);
    assertEquals(0, solve(flags + " --objectives 2"), err::toString);
    assertTrue(new ObjectMapper().readTree(out.toString()).at("/front/f").size() > 10);
  }

  private int solve(String flags) {
    String[] words = ("solve --json --lower 0 --upper 1 " + flags).split(" ");
    return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
  }

  @Test
  void classBringsItsConstraints() throws IOException {
    String flags = "--inequalities 1 --algorithm DIRECT_GLce --maxevals 300 --parallel 2 --class ";
    assertEquals(0, solve(flags + Floor.class.getName()), err::toString);
    JsonNode result = new ObjectMapper().readTree(out.toString());
    assertEquals(0.4, result.get("f_min").asDouble(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--class no.Such | ClassNotFoundException",
        "--class java.lang.Object | must implement jdgo.model.Objective",
        "--class no.Such --residuals 2 --prior pom.xml | give the journal of a fit",
        "--class no.Such --jar none.jar | none.jar, which is not a file",
        "--class no.Such --function f.m | one of --class",
        "--class no.Such --timeout 3 | one of --class",
        "--function none.m | none.m, which is not a file",
        "--function pom.xml | as in cost.m",
        "--function f.m --jar pom.xml | --jar needs --class",
        "--spark local -- true | This jar has no Spark",
      })
  void mistakeIsNamed(String flags, String words) {
    assertEquals(2, solve(flags));
    assertTrue(err.toString().contains(words), err::toString);
  }

  private int solveIn(String lower, String upper, String... more) {
    List<String> words =
        new ArrayList<>(
            Arrays.asList(
                "solve",
                "--json",
                "--maxevals",
                "5",
                "--lower",
                lower,
                "--upper",
                upper,
                "--class",
                Floor.class.getName(),
                "--inequalities",
                "1",
                "--algorithm",
                "DIRECT_GLce"));
    words.addAll(Arrays.asList(more));
    return Main.run(
        new PrintWriter(out, true), new PrintWriter(err, true), words.toArray(new String[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5 1,5 | 2,5 3,5",
        "0,5, 1,5 | 2,5, 3,5",
        "0,5;1,5 | 2;3",
        "0,5 | 1,5",
        "0 | 1,5",
        "0,0 | 1,000",
        "0 0 | 1 2,5"
      })
  void commaThatMayBeDecimalIsRefused(String lower, String upper) {
    assertEquals(2, solveIn(lower, upper));
    assertTrue(err.toString().contains("comma"), err::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0 | 2,2 | 2",
        "0.5,1.5 | 2,3 | 2",
        "0, 5 | 1, 6 | 2",
        "-5,-5 | 7,7 | 2",
        "0,1,2 | 3,4,5 | 3"
      })
  void commasStillSeparateBounds(String lower, String upper, int n) throws IOException {
    assertEquals(0, solveIn(lower, upper), err::toString);
    assertEquals(n, new ObjectMapper().readTree(out.toString()).get("n").asInt());
    assertEquals(lower.equals("0,0"), err.toString().contains("read as two variables"));
  }

  @Test
  void decimalCommaInAnOptionIsNamed() {
    assertEquals(2, solveIn("0 0", "2 2", "--x0", "0,5 1,5"));
    assertTrue(err.toString().contains("comma"), err::toString);
  }
}
