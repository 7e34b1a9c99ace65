package jdgo.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The share of the problems that one algorithm solves within a cost: a rising step function. */
public final class Profile {
  private final String algorithm;
  private final double[] costs;
  private final int problems;

  /** Takes a cost for each problem, with +Inf for one that was not solved. */
  public Profile(String algorithm, DoubleStream costs) {
    double[] all = costs.sorted().toArray();
    this.algorithm = algorithm;
    this.costs = Arrays.stream(all).filter(Double::isFinite).toArray();
    this.problems = all.length;
  }

  /**
   * Dolan and Moré's profiles: the cost is a run's evaluations over the fewest that any algorithm
   * needed for that problem.
   */
  public static List<Profile> performance(List<RunRecord> trials) {
    Map<List<String>, Double> fewest = new HashMap<>();
    for (RunRecord trial : trials) {
      if (trial.solved()) {
        fewest.merge(problem(trial), SummaryRow.cost(trial), Math::min);
      }
    }
    return profiles(trials, trial -> SummaryRow.cost(trial) / fewest.get(problem(trial)));
  }

  /** Moré and Wild's profiles: the cost is the evaluations up to the first hit, over n. */
  public static List<Profile> data(List<RunRecord> trials) {
    return profiles(trials, trial -> trial.number(Column.FIRST_HIT) / trial.number(Column.N));
  }

  private static List<String> problem(RunRecord trial) {
    return RunRecord.key("", trial.text(Column.PROBLEM), (int) trial.number(Column.N));
  }

  private static List<Profile> profiles(List<RunRecord> trials, ToDoubleFunction<RunRecord> cost) {
    List<Profile> profiles = new ArrayList<>();
    ToDoubleFunction<RunRecord> ifSolved =
        trial -> trial.solved() ? cost.applyAsDouble(trial) : Double.POSITIVE_INFINITY;
    SummaryRow.byAlgorithm(trials)
        .forEach(
            (name, own) -> profiles.add(new Profile(name, own.stream().mapToDouble(ifSolved))));
    return profiles;
  }

  /** The algorithm's name. */
  public String algorithm() {
    return algorithm;
  }

  /** The costs at which the share rises, in ascending order. Below the first it is 0. */
  public double[] steps() {
    return Arrays.stream(costs).distinct().toArray();
  }

  /** The share from each of {@link #steps} up to the next. */
  public double[] shares() {
    return Arrays.stream(steps()).map(this::shareWithin).toArray();
  }

  /** The share of the problems that it solves at this cost or less. */
  public double shareWithin(double cost) {
    return (double) Arrays.stream(costs).filter(own -> own <= cost).count() / problems;
  }
}
