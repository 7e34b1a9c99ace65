package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdgo.driver.Driver;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import jdgo.partition.Partition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagonalAndSimplicialTest {
  private static final Objective BOWL = x -> Arrays.stream(x).map(v -> (v - 0.3) * (v - 0.3)).sum();

  static Stream<Algorithm> algorithms() {
    return Stream.concat(DiagonalSampling.ALL.stream(), Simplicial.ALL.stream());
  }

  private static Options budget(int evaluations) {
    return Options.defaults().with(Option.MAXEVALS, evaluations).with(Option.LOCALSEARCH, "none");
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void regionsFillTheBoxAndKnowTheirCentres(Algorithm algorithm) {
    Problem problem = Problem.of(BOWL, Bounds.cube(3, 0, 1));
    Driver driver = Driver.of(algorithm, problem, budget(500));
    List<Double> volumes = new ArrayList<>();
    driver.inspect(
        partition -> {
          for (int region = 0; region < partition.regions(); region++) {
            if (partition.group(region) != Partition.NONE) {
              double[][] corners = partition.corners(region);
              double[] centre = new double[3];
              partition.centre(region, centre);
              assertArrayEquals(mean(corners), centre, 1e-14);
              volumes.add(volume(corners));
            }
          }
        });

    driver.run();

    assertEquals(1, volumes.stream().mapToDouble(v -> v).sum(), 1e-12);
  }

  private static double[] mean(double[][] corners) {
    return IntStream.range(0, 3)
        .mapToDouble(j -> Arrays.stream(corners).mapToDouble(c -> c[j]).sum() / corners.length)
        .toArray();
  }

  private static double volume(double[][] corners) {
    boolean isBox = corners.length == 2;
    double[][] edges = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        edges[i][j] = isBox && i != j ? 0 : corners[isBox ? 1 : i + 1][j] - corners[0][j];
      }
    }
    double product = new LUDecomposition(MatrixUtils.createRealMatrix(edges), 0).getDeterminant();
    return Math.abs(product) / (isBox ? 1 : 6);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void endsWhenDoublesRunOut(Algorithm algorithm) {
    for (int n = 1; n <= 2; n++) {
      Problem problem = Problem.of(BOWL, Bounds.cube(n, 1, 1 + 12 * Math.ulp(1.0)));

      assertEquals(Stop.EXHAUSTED, Driver.minimize(algorithm, problem, budget(100_000)).stop());
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void findsTheMinimumBesideARegionWithoutValues(Algorithm algorithm) {
    Objective holed = x -> x[0] + x[1] < 0.9 && x[0] > 0.1 ? BOWL.value(x) : Double.NaN;

    Result result =
        Driver.minimize(algorithm, Problem.of(holed, Bounds.cube(2, 0, 1)), budget(2000));

    assertEquals(0, result.fMin(), 1e-4);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void spendsItsBudgetWhateverTheValues(Algorithm algorithm) {
    for (double scale : new double[] {0, 1e-300, 1e300, -1e308, Double.NaN}) {
      Problem problem = Problem.of(x -> scale * (0.5 + BOWL.value(x)), Bounds.cube(2, 0, 1));

      assertEquals(
          500, Driver.minimize(algorithm, problem, budget(500)).evaluations(), "at " + scale);
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void stopsAtTheDepthLimit(Algorithm algorithm) {
    Problem problem = Problem.of(BOWL, Bounds.cube(2, 0, 1));

    Result result = Driver.minimize(algorithm, problem, budget(1000).with(Option.MAXDEEP, 4));

    assertEquals(Stop.MAXDEEP, result.stop());
  }

  @ParameterizedTest
  @CsvSource({
    "DISIMPL_C, 13, dgo:memory",
    "Gb_DISIMPL_V, 200, dgo:memory",
    "Lc_DISIMPL_V, 13, dgo:memory",
    "DISIMPL_C, 8, dgo:option"
  })
  void refusesAHopelessStartBeforeAnyEvaluation(String name, int n, String id) {
    List<double[]> calls = new ArrayList<>();
    Problem problem = Problem.of(x -> calls.add(x) ? 1 : 0, Bounds.cube(n, 0, 1));

    DgoException e =
        assertThrows(
            DgoException.class, () -> Driver.minimize(Catalog.named(name), problem, budget(1000)));

    assertEquals(id, e.id());
    assertTrue(e.getMessage().contains("BIRECT"), e.getMessage());
    assertEquals(0, calls.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aTinyBudgetCutsASmallStartShort(int evaluations) {
    for (Algorithm algorithm : Simplicial.ALL) {
      Result result =
          Driver.minimize(algorithm, Problem.of(BOWL, Bounds.cube(4, 0, 1)), budget(evaluations));

      assertEquals(evaluations, result.evaluations());
    }
  }
}
