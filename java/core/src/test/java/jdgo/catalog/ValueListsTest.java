package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import jdgo.Solver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The options {@code values} and {@code categories}, with every algorithm that takes them. */
class ValueListsTest {
  private static final Solver AUTO = Solver.named("DIRECT_auto");

  static Stream<String> algorithms() {
    return Catalog.all().stream().filter(Algorithm::takesIntegers).map(Algorithm::name);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void onlyAllowedPointsAreEvaluatedAndEachOnce(String name) {
    List<List<Double>> seen = new ArrayList<>();
    Objective f =
        x -> {
          seen.add(Arrays.asList(x[0], x[1], x[2]));
          return Math.abs(x[0] - 40) + Math.abs(x[1] + 0.2) + (x[2] == 3 ? 0 : 1);
        };
    Bounds box = Bounds.of(new double[] {0, -1, 1}, new double[] {500, 1, 3});
    Options options =
        Options.defaults()
            .values(0, 470, 1, 47, 4.7, 47, 1000)
            .values(1, -0.25, 0, 0.7)
            .categories(2)
            .logScale(0)
            .maxEvals(500);

    Result result = Solver.named(name).minimize(Problem.of(f, box), options);

    assertArrayEquals(new double[] {47, -0.25, 3}, result.xMin());
    assertEquals(Stop.EXHAUSTED, result.stop());
    assertEquals(4 * 3 * 3, seen.size());
    assertEquals(seen.size(), new HashSet<>(seen).size());
    for (List<Double> x : seen) {
      assertTrue(Arrays.asList(1.0, 4.7, 47.0, 470.0).contains(x.get(0)), x::toString);
      assertTrue(Arrays.asList(-0.25, 0.0, 0.7).contains(x.get(1)), x::toString);
      assertTrue(Arrays.asList(1.0, 2.0, 3.0).contains(x.get(2)), x::toString);
    }
  }

  @Test
  void roundingNeitherDropsAValueNorRefusesAStart() {
    Problem problem = Problem.of(x -> -x[0], Bounds.cube(1, 0.1, 0.3));
    Options options = Options.defaults().values(0, 0.1, 0.2, 0.1 + 0.2).with("x0", 0.3).maxEvals(1);
    assertArrayEquals(new double[] {0.1 + 0.2}, AUTO.minimize(problem, options).xMin());
  }

  @Test
  void aPriorPointOffTheListIsNeverTheResult() {
    Problem problem = Problem.of(x -> Math.abs(x[0] - 3), Bounds.cube(1, 0, 9));
    Options options =
        Options.defaults()
            .values(0, 1, 2.5, 7)
            .prior(new double[][] {{3}, {7}}, new double[] {0, 4});
    Result result = AUTO.minimize(problem, options);
    assertArrayEquals(new double[] {2.5}, result.xMin());
    assertEquals(2, result.evaluations());
  }

  @Test
  void aTextGivesOneListToSeveralVariables() {
    double[][] lists = Options.defaults().with("values", "1 3: 10 22; 4: 0.5;").get(Option.VALUES);
    assertArrayEquals(new double[][] {{10, 22}, {}, {10, 22}, {0.5}}, lists);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1: 1 2; 1: 3 | x0 | 1 1 | variable 1 twice",
        "3: 1 2 | x0 | 1 1 | D has 2 variables",
        "1: 0,5 2 | x0 | 1 1 | give a cell",
        "1 2 3 | x0 | 1 1 | give a cell",
        "1: -4 -5 | x0 | 1 1 | holds none of its values",
        "1: 1 2.5 | x0 | 2 1 | the nearest value is 2.5",
        "1: 1 2.5 | integers | 1 | gives it 2.5",
        "1: 0 2.5 | logscale | 1 | includes 0",
        "1: 1 2.5 | categories | 2 | 1000 choices"
      })
  void badInputIsRefusedByName(String lists, String option, String value, String message) {
    Problem problem = Problem.of(x -> x[0], Bounds.cube(2, 0, 5000));
    DgoException error =
        assertThrows(
            DgoException.class,
            () ->
                AUTO.minimize(
                    problem, Options.defaults().with("values", lists).with(option, value)));
    assertTrue(error.getMessage().contains(message), error::getMessage);
  }
}
