package jdgo.auto;

import java.util.Arrays;
import java.util.function.IntFunction;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;

/** Runs one {@link CmaEs} after another, a generation in each turn. */
public final class RestartCmaEs implements Method {
  /** The first cloud at the best point has the widest deviation; later ones draw theirs. */
  private static final double NARROWEST = 0.003;

  private static final double WIDEST = 0.1;

  private static final double GLOBAL_DEVIATION = 0.22;

  /** Populations double so often, and then start small again. */
  private static final int DOUBLINGS = 8;

  private final Evaluator evaluator;
  private final UnitBatch trials;
  private final SplitMix64 draws;
  private final IntFunction<CmaEs> restart;
  private CmaEs cloud;
  private int runs;

  private RestartCmaEs(
      RunContext run, UnitBatch trials, SplitMix64 draws, IntFunction<CmaEs> restart) {
    this.evaluator = run.evaluator();
    this.trials = trials;
    this.draws = draws;
    this.restart = restart;
  }

  /** Small clouds from the best point: the local search for where differences fail. */
  public static RestartCmaEs nearTheBest(RunContext run) {
    UnitBatch trials = new UnitBatch(run);
    SplitMix64 draws = new SplitMix64(1);
    int size = smallSize(run.space().dimension());
    IntFunction<CmaEs> restart =
        k -> new CmaEs(trials.bestPoint(), k == 0 ? WIDEST : draws.scale(NARROWEST, WIDEST), size);
    return new RestartCmaEs(run, trials, draws, restart);
  }

  /** Wide clouds of ever more points, which see the trend beneath many local minima. */
  public static RestartCmaEs growing(RunContext run) {
    SplitMix64 draws = new SplitMix64(2);
    int n = run.space().dimension();
    IntFunction<CmaEs> restart =
        k -> {
          double[] mean = new double[n];
          Arrays.setAll(mean, j -> 0.25 + draws.uniform() / 2);
          return new CmaEs(mean, GLOBAL_DEVIATION, (2 * smallSize(n)) << (k % DOUBLINGS));
        };
    return new RestartCmaEs(run, new UnitBatch(run), draws, restart);
  }

  /** A quarter above Hansen's default, in pairs. */
  private static int smallSize(int n) {
    return 2 * (int) (3 + 1.8 * StrictMath.log(n));
  }

  @Override
  public long turn() {
    if (cloud == null) {
      cloud = restart.apply(runs++);
    }
    trials.clear();
    cloud.propose(draws, trials);
    int points = trials.evaluate();
    if (!cloud.learn(trials, evaluator.best())) {
      cloud = null;
    }
    return points;
  }
}
