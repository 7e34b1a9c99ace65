package jdgo.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jdgo.Solver;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.model.Result;
import jdgo.model.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DIRECT_auto on one problem of each kind in the study. */
class LandscapesTest {
  private static Problem landscape(String name, int n) {
    return Landscapes.of(7).stream()
        .filter(problem -> problem.name().equals(name) && problem.bounds().dimension() == n)
        .findFirst()
        .get();
  }

  @ParameterizedTest
  @CsvSource({
    "ill/ellipsoid, 20, 200",
    "kinked/max, 10, 1000",
    "stepped/ellipsoid, 10, 1000",
    "noisy/relative, 10, 1000",
    "noisy/ripple, 10, 1000",
    "rugged/skewed, 10, 1000",
    "narrow/well, 3, 10000",
    "holes/edge, 5, 2000",
    "fit/bells, 6, 1000"
  })
  void solvesEachKindOfLandscape(String name, int n, int budgetOverN) {
    Options options = Options.defaults().maxEvals((long) budgetOverN * n).target(0, 0.01);
    Result result = Solver.named("DIRECT_auto").minimize(landscape(name, n), options);
    assertEquals(Stop.TARGET, result.stop(), result::toString);
  }
}
