package jdgo.auto;

import java.util.Arrays;
import java.util.function.IntFunction;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.search.Scheduler;

/** Runs {@link CmaEs} again and again, one generation per turn. */
final class RestartCmaEs implements Method {
  /**
   * The first run at the incumbent has the widest step size; later runs draw theirs from this
   * range.
   */
  private static final double NARROWEST = 0.003;

  private static final double WIDEST = 0.06;
  private static final double GLOBAL_STEP_SIZE = 0.22;

  /** The population doubles so often, and then starts small again. */
  private static final int DOUBLINGS = 8;

  /** With many workers, a local population takes this fraction of the pending points. */
  private static final double WIDTH_FRACTION = 0.5;

  /**
   * A model screens the generations for up to so many variables, and so many evaluations for each.
   */
  private static final int MODEL_AXES = 30;

  private static final double MODEL_EVALUATIONS = 200;

  private final Evaluator evaluator;
  private final UnitBatch batch;
  private final SplitMix64 random;
  private final IntFunction<CmaEs> restart;
  private final int n;
  private final boolean serial;
  private CmaEs current;
  private int runs;

  private RestartCmaEs(
      RunContext run, UnitBatch batch, SplitMix64 random, IntFunction<CmaEs> restart) {
    this.evaluator = run.evaluator();
    this.n = run.space().dimension();
    this.serial = Scheduler.width(run) == 1 && !run.space().hasDiscreteAxes();
    this.batch = batch;
    this.random = random;
    this.restart = restart;
  }

  /** Small populations from the incumbent: the local search where finite differences fail. */
  static RestartCmaEs local(RunContext run) {
    UnitBatch batch = new UnitBatch(run);
    SplitMix64 random = run.random(1, 0);
    int size =
        Math.max(
            smallSize(run.space().dimension()),
            2 * (int) (Scheduler.width(run) * WIDTH_FRACTION / 2));
    return new RestartCmaEs(
        run,
        batch,
        random,
        k -> new CmaEs(batch.bestPoint(), k == 0 ? WIDEST : random.scale(NARROWEST, WIDEST), size));
  }

  /** Wide and ever larger populations, which see the trend beneath many local minima. */
  static RestartCmaEs global(RunContext run) {
    SplitMix64 random = run.random(2, 0);
    int n = run.space().dimension();
    IntFunction<CmaEs> restart =
        k -> {
          double[] mean = new double[n];
          Arrays.setAll(mean, j -> 0.25 + random.uniform() / 2);
          return new CmaEs(mean, GLOBAL_STEP_SIZE, (2 * smallSize(n)) << (k % DOUBLINGS));
        };
    return new RestartCmaEs(run, new UnitBatch(run), random, restart);
  }

  /** About Hansen's default, and even. */
  private static int smallSize(int n) {
    return 2 * (int) (2.3 + 1.8 * StrictMath.log(n));
  }

  @Override
  public boolean turn() {
    if (current == null) {
      current = restart.apply(runs++);
    }
    // The model saves evaluations by going serially, and costs time, so it serves small budgets.
    boolean withModel =
        serial
            && n <= MODEL_AXES
            && !evaluator.best().hasConstraints()
            && evaluator.evaluations() < MODEL_EVALUATIONS * n;
    if (!current.generation(random, batch, withModel, evaluator::best)) {
      current = null;
    }
    return true;
  }
}
