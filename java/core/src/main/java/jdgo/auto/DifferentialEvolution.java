package jdgo.auto;

import java.util.Arrays;
import java.util.Comparator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.search.Method;
import jdgo.space.Axis;
import jdgo.space.Space;

/**
 * Differential evolution for discrete problems that no quadratic describes, one generation per
 * turn. It moves each member towards one of the best, as JADE does. A category has no differences,
 * so it is copied from another member or drawn anew. A population that has stalled is replaced.
 */
final class DifferentialEvolution implements Method {
  /** The population has so many members, plus some for each variable, up to a limit. */
  private static final int LEAST_SIZE = 10;

  private static final int SIZE_PER_VARIABLE = 2;
  private static final int MOST_SIZE = 60;

  /** The fraction of the members that count as the best. */
  private static final double ELITE = 0.25;

  /** The chance that a variable which has no difference to follow changes at random, times n. */
  private static final double MUTATIONS = 0.5;

  /** The generations without a better leader after which the population is replaced. */
  private static final int PATIENCE = 25;

  private final Space space;
  private final UnitBatch batch;
  private final SplitMix64 random;
  private final Sample[] members;
  private int stalled = PATIENCE;

  DifferentialEvolution(RunContext run) {
    space = run.space();
    batch = new UnitBatch(run);
    random = run.random(23, 0);
    members = new Sample[Math.min(MOST_SIZE, LEAST_SIZE + SIZE_PER_VARIABLE * space.dimension())];
  }

  @Override
  public boolean turn() {
    boolean restart = stalled++ >= PATIENCE;
    Sample leader = members[0];
    double[][] units =
        restart
            ? null
            : Arrays.stream(members).map(one -> space.toUnit(one.x())).toArray(double[][]::new);
    batch.clear();
    for (int i = 0; i < members.length; i++) {
      batch.add(restart ? random.point(new double[space.dimension()]) : trial(units, i));
    }
    batch.evaluate();
    for (int i = 0; i < members.length; i++) {
      if (restart
          || !Sample.isBetter(
              members[i].value(), members[i].violation(), batch.value(i), batch.violation(i))) {
        members[i] = batch.sample(i);
      }
    }
    Arrays.sort(
        members, Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value));
    if (restart || leader.losesTo(members[0].value(), members[0].violation())) {
      stalled = 0;
    }
    return true;
  }

  private double[] trial(double[][] units, int i) {
    double[] elite = units[(int) (random.uniform() * ELITE * units.length)];
    double[] plus = units[(int) (random.uniform() * units.length)];
    double[] minus = units[(int) (random.uniform() * units.length)];
    double factor = 0.4 + 0.6 * random.uniform();
    // A low rate suits separable problems, and a high one coupled problems.
    double crossover = random.uniform() < 0.5 ? 0.2 : 0.9;
    double[] trial = units[i].clone();
    int surely = (int) (random.uniform() * trial.length);
    for (int a = 0; a < trial.length; a++) {
      if (a != surely && random.uniform() >= crossover) {
        continue;
      }
      Axis axis = space.axis(a);
      boolean mutates = plus[a] == minus[a] && random.uniform() * trial.length < MUTATIONS;
      if (axis.isCategory()) {
        trial[a] = mutates ? random.uniform() : random.uniform() < 0.5 ? elite[a] : plus[a];
      } else if (mutates && axis.isDiscrete()) {
        trial[a] += random.normal() / (axis.lastLevel() - axis.firstLevel());
      } else {
        trial[a] += factor * (elite[a] - trial[a] + plus[a] - minus[a]);
      }
    }
    return trial;
  }
}
