package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jdgo.model.Front;
import jdgo.pareto.FrontRecord.Entry;

/** A front at one time. Its hypervolume is computed when it is first asked for. */
final class FrontSnapshot implements Front {
  /** A knee must lie this far in front of the ends, in scaled objectives. */
  private static final double LEAST_BULGE = 0.01;

  /** The history has a row for each gain at first, and then one for each growth by this factor. */
  private static final double ROW_GROWTH = 1.002;

  private final List<Entry> members;
  private final List<Entry> entries;
  private final double sign;
  private final long evaluations;

  /** Null without members. */
  private final Scaling scaling;

  private List<double[]> history;

  FrontSnapshot(NondominatedSet<Entry> front, List<Entry> entries, double sign, long evaluations) {
    this.members = front.members();
    this.entries = entries;
    this.sign = sign;
    this.evaluations = evaluations;
    members.sort(
        Comparator.<Entry>comparingDouble(e -> sign * e.f[0])
            .thenComparingDouble(e -> sign * e.f[1]));
    scaling =
        members.isEmpty()
            ? null
            : new Scaling(
                front.ideal(),
                front.nadir(),
                Arrays.stream(front.ideal()).map(f -> f == 0 ? 1 : Math.abs(f)).toArray());
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public double[][] points() {
    return members.stream().map(entry -> entry.x.clone()).toArray(double[][]::new);
  }

  @Override
  public double[][] objectives() {
    return members.stream().map(entry -> inUserSign(entry.f)).toArray(double[][]::new);
  }

  private double[] inUserSign(double[] f) {
    return Arrays.stream(f).map(value -> sign * value + 0.0).toArray();
  }

  @Override
  public double[] reference() {
    return scaling == null ? new double[0] : inUserSign(scaling.diagonal(Scaling.REFERENCE));
  }

  @Override
  public double hypervolume() {
    double[][] rows = history();
    return rows[rows.length - 1][1];
  }

  @Override
  public synchronized double[][] history() {
    if (history == null) {
      history = replay();
    }
    return history.stream().map(double[]::clone).toArray(double[][]::new);
  }

  /** Adds up what each point gained when it entered the front. */
  private List<double[]> replay() {
    List<double[]> rows = new ArrayList<>();
    NondominatedSet<double[]> front = new NondominatedSet<>(f -> f);
    double volume = 0;
    long next = 0;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      double gain =
          front.gain(
              entry.f, scaling.diagonal(Scaling.REFERENCE), scaling.range, Collections.emptyList());
      volume += Arrays.stream(scaling.range).reduce(gain, (a, b) -> a * b);
      front.add(entry.f);
      long count = entry.evaluations;
      if (count >= next
          && count < evaluations
          && (i + 1 == entries.size() || entries.get(i + 1).evaluations > count)) {
        rows.add(new double[] {(double) count, volume});
        next = (long) (ROW_GROWTH * count);
      }
    }
    rows.add(new double[] {(double) evaluations, volume});
    return rows;
  }

  @Override
  public int knee() {
    if (members.isEmpty()) {
      return -1;
    }
    ToDoubleFunction<double[]> sum = y -> Arrays.stream(y).sum();
    int bulge = least(sum);
    double ends =
        IntStream.range(0, scaling.range.length)
            .mapToDouble(k -> sum.applyAsDouble(scaled(least(y -> y[k]))))
            .min()
            .getAsDouble();
    return sum.applyAsDouble(scaled(bulge)) < ends - LEAST_BULGE
        ? bulge
        : least(y -> Arrays.stream(y).max().getAsDouble());
  }

  private double[] scaled(int member) {
    return scaling.scaled(members.get(member).f);
  }

  private int least(ToDoubleFunction<double[]> measure) {
    return IntStream.range(0, members.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> measure.applyAsDouble(scaled(i))))
        .get();
  }
}
