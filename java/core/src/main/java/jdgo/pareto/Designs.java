package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * What all methods of a Pareto search share: the front, the latest points, and the scaling. Every
 * evaluation comes here, whichever method asked for it.
 */
final class Designs {
  /** So many of the latest points are kept for models, and fewer if they have many constraints. */
  private static final int LATEST = 1000;

  private static final int MOST_NUMBERS = 1 << 21;

  /** Until a front has this many members, its outliers are looked for after every few changes. */
  private static final int SMALL_FRONT = 300;

  /** A wild prediction borders on much of a large front. Only so many members are looked at. */
  private static final int MOST_NEIGHBOURS = 80;

  /** A parent is the most promising of up to so many members. */
  private static final double TOURNAMENT = 24;

  /** This fraction of the parents are ends, from which the front may reach further. */
  private static final double END_FRACTION = 0.12;

  /**
   * An axis is narrow if the front extends less along it than this fraction of the greatest extent.
   */
  private static final double NARROW = 0.3;

  /** A gain is measured up to here, because the ends may yet move outwards. */
  static final double WIDE_REFERENCE = 1.3;

  /**
   * The farthest scaled reference point: a new piece of front may be so much larger than the known.
   */
  static final double FAR_REFERENCE = 10;

  final NondominatedSet<Design> front = new NondominatedSet<>(design -> design.f);

  /** The predicted objectives of points that are being evaluated. */
  final List<double[]> pending = new ArrayList<>();

  private final RunContext run;
  private final Map<List<Double>, Design> latest = new LinkedHashMap<>();
  private Design leastViolating;
  private Scaling scaling;
  private int changes;
  private double gained;

  Designs(RunContext run) {
    this.run = run;
    run.evaluator().listen(this::add);
  }

  private void add(Batch batch, int i) {
    Design design = read(batch, i);
    latest.put(key(design.x), design);
    if (latest.size() > Math.min(LATEST, MOST_NUMBERS / (1 + design.constraints.length))) {
      latest.remove(latest.keySet().iterator().next());
    }
    if (design.f == null) {
      return;
    }
    if (leastViolating == null || design.violation < leastViolating.violation) {
      leastViolating = design;
      scaling = null;
    }
    if (design.violation == 0 && !front.covers(design.f)) {
      design.gain =
          front.size() == 0 ? 1 : gain(design.f, Collections.emptyList(), reference(design.f));
      front.add(design);
      gained += design.gain;
      run.evaluator().incumbent().noteFront(gained, run.evaluations());
      // Scaling anew takes a pass over the front, so a large front waits for many changes.
      if (++changes > front.size() / (front.size() < SMALL_FRONT ? 20 : 3)) {
        scaling = null;
      }
    }
  }

  /** A point that extends the front moves the reference point too. */
  private double reference(double[] f) {
    return Math.max(
        WIDE_REFERENCE,
        Math.min(FAR_REFERENCE, 1.1 * Arrays.stream(scaling().scaled(f)).max().getAsDouble()));
  }

  private static List<Double> key(double[] x) {
    return Arrays.asList(Arrays.stream(x).boxed().toArray(Double[]::new));
  }

  private Design read(Batch batch, int i) {
    Sample sample = run.evaluator().sample(batch, i);
    double[] f = Double.isFinite(sample.violation()) ? FrontRecord.objectives(run, batch, i) : null;
    double[] x = sample.x();
    return new Design(x, run.space().toUnit(x), f, sample.constraints(), sample.violation());
  }

  /** Point {@code i} of a batch that has been evaluated. */
  Design of(Batch batch, int i) {
    Design known = latest.get(key(batch.point(i)));
    return known != null ? known : read(batch, i);
  }

  /** Whether a point is among the latest. */
  boolean isKnown(double[] x) {
    return latest.containsKey(key(x));
  }

  Collection<Design> latest() {
    return latest.values();
  }

  /** Whether some point has objectives and constraints, even if it is infeasible. */
  boolean hasValues() {
    return leastViolating != null;
  }

  /**
   * The ends and a bounded sample of the front or, while there is none, the least violating point.
   */
  List<Design> best() {
    List<Design> sample = new ArrayList<>();
    if (front.size() == 0) {
      sample.add(leastViolating);
      return sample;
    }
    for (int i = 0; i < front.size(); i += 1 + front.size() / SMALL_FRONT) {
      sample.add(front.get(i));
    }
    IntStream.range(0, leastViolating.f.length).mapToObj(front::end).forEach(sample::add);
    return sample;
  }

  /** The scaling by the front. It needs {@link #hasValues}. */
  Scaling scaling() {
    if (front.size() == 0) {
      scaling =
          scaling != null ? scaling : new Scaling(leastViolating.f, leastViolating.f, spread());
    }
    if (scaling == null) {
      changes = 0;
      scaling =
          new Scaling(front.ideal(), front.nadir(), spread())
              .trimmed(
                  front.members().stream().map(member -> member.f).collect(Collectors.toList()));
    }
    return scaling;
  }

  /** The spread of each objective, or 1 for one that has not varied. */
  double[] spread() {
    return IntStream.range(0, leastViolating.f.length)
        .mapToDouble(k -> spread(d -> d.f[k], 1))
        .toArray();
  }

  /** The median distance of an output's latest values from their least. */
  double spread(ToDoubleFunction<Design> output, double ifConstant) {
    double[] values =
        latest().stream()
            .filter(d -> d.f != null)
            .mapToDouble(output)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double[] above =
        Arrays.stream(values).map(v -> v / 2 - values[0] / 2).filter(v -> v > 0).toArray();
    return above.length == 0
        ? ifConstant
        : 2 * Math.min(above[above.length / 2], Double.MAX_VALUE / 8);
  }

  /** The scaled hypervolume that a point would add to the front and these other points. */
  double gain(double[] f, List<double[]> others) {
    return gain(f, others, WIDE_REFERENCE);
  }

  /** The same up to another scaled reference point. */
  double gain(double[] f, List<double[]> others, double reference) {
    return front.gain(f, scaling().diagonal(reference), scaling().range, others, MOST_NEIGHBOURS);
  }

  /**
   * A member of the front that is likely to be promising; without one, the least violating point.
   */
  Design parent(SplitMix64 random) {
    if (front.size() == 0) {
      return leastViolating;
    }
    if (random.uniform() < END_FRACTION) {
      return front.end((int) (leastViolating.f.length * random.uniform()));
    }
    Design best = null;
    double most = 0;
    for (int left = (int) (TOURNAMENT * random.uniform()); left >= 0; left--) {
      Design other = member(random);
      double promise = room(other) / (1 + other.failures);
      if (best == null || promise > most) {
        best = other;
        most = promise;
      }
    }
    return best;
  }

  /** The scaled volume of the box from a member to its neighbours. */
  private double room(Design member) {
    double[] corner = scaling().diagonal(WIDE_REFERENCE);
    front.lower(member.f, corner);
    double volume = 1;
    for (int k = 0; k < corner.length; k++) {
      volume *= Math.max(0, corner[k] - member.f[k]) / scaling.range[k];
    }
    return volume;
  }

  Design member(SplitMix64 random) {
    return front.get((int) (front.size() * random.uniform()));
  }

  /** The members next to one. On a front of two objectives, there is one on each side. */
  List<Design> neighbours(Design member) {
    double[] corner = new double[member.f.length];
    Arrays.fill(corner, Double.POSITIVE_INFINITY);
    return front.around(member.f, corner, MOST_NEIGHBOURS);
  }

  /** The axes along which the front extends little, judged by a few pairs of members. */
  boolean[] narrowAxes(SplitMix64 random) {
    double[] extent = new double[run.space().dimension()];
    for (int pair = 0; pair < 8; pair++) {
      double[] one = member(random).unit;
      double[] other = member(random).unit;
      Arrays.setAll(extent, a -> extent[a] + Math.abs(one[a] - other[a]));
    }
    boolean[] narrow = new boolean[extent.length];
    for (int a = 0; a < narrow.length; a++) {
      narrow[a] = extent[a] <= NARROW * Vectors.largest(extent);
    }
    return narrow;
  }

  /** The typical distance between neighbours on the scaled front. */
  double spacing() {
    return StrictMath.pow(Math.max(1, front.size()), -1.0 / (leastViolating.f.length - 1));
  }
}
