package jdgo.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The fraction of the problems that one algorithm solves within a cost: a step function. */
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
  public static List<Profile> performance(List<RunRecord> runs) {
    Map<List<String>, Double> fewest = new HashMap<>();
    for (RunRecord run : runs) {
      if (run.solved()) {
        fewest.merge(problem(run), SummaryRow.cost(run), Math::min);
      }
    }
    return profiles(runs, run -> SummaryRow.cost(run) / fewest.get(problem(run)));
  }

  /** Moré and Wild's profiles: the cost is the evaluations up to the first hit, over n. */
  public static List<Profile> data(List<RunRecord> runs) {
    return profiles(runs, run -> run.number(Column.FIRST_HIT) / run.number(Column.N));
  }

  private static List<String> problem(RunRecord run) {
    return RunRecord.key("", run.text(Column.PROBLEM), (int) run.number(Column.N));
  }

  private static List<Profile> profiles(List<RunRecord> runs, ToDoubleFunction<RunRecord> cost) {
    List<Profile> profiles = new ArrayList<>();
    ToDoubleFunction<RunRecord> ifSolved =
        run -> run.solved() ? cost.applyAsDouble(run) : Double.POSITIVE_INFINITY;
    SummaryRow.byAlgorithm(runs)
        .forEach(
            (name, own) -> profiles.add(new Profile(name, own.stream().mapToDouble(ifSolved))));
    return profiles;
  }

  /** The algorithm's name. */
  public String algorithm() {
    return algorithm;
  }

  /** The costs at which the fraction rises, in ascending order. Below the first it is 0. */
  public double[] steps() {
    return Arrays.stream(costs).distinct().toArray();
  }

  /** The fraction solved at each of the {@link #steps}. */
  public double[] fractions() {
    return Arrays.stream(steps()).map(this::fractionWithin).toArray();
  }

  /** The fraction of the problems solved at this cost or less. */
  public double fractionWithin(double cost) {
    return (double) Arrays.stream(costs).filter(own -> own <= cost).count() / problems;
  }
}
