package jdgo.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;

/**
 * A plain version of the constrained algorithms that select as DIRECT_GL does, by scanning all
 * boxes.
 */
final class FrontsTwin extends Scanner {
  enum Rule {
    AUXILIARY,
    BAND,
    SURROGATE
  }

  private final Rule rule;
  private final double[] middle;
  private final List<Double> surrogates = new ArrayList<>();
  private boolean seeking = true;
  private double incumbent;
  private double[] reference;
  private double ceiling;

  private double band = 1;
  private double scoringBand;
  private double maxInBand;
  private int stalled;
  private double radius = 1e-6;

  FrontsTwin(RunContext run, Rule rule) {
    super(run);
    this.rule = rule;
    this.middle = new double[n];
    Arrays.fill(middle, 0.5);
    this.reference = middle;
    this.maxInBand = 10.0 * n * n * n;
  }

  @Override
  double key(Batch batch, int i) {
    if (rule != Rule.SURROGATE) {
      return seeking || batch.violation(i) == INF ? batch.violation(i) : batch.value(i);
    }
    if (batch.violation(i) == 0) {
      return batch.value(i);
    }
    double[] x = new double[n];
    Arrays.setAll(x, axis -> batch.point(i)[run.space().variable(axis)]);
    return seeking ? 1e9 : incumbent + distance(reference, x);
  }

  @Override
  public void arrive(int box, int level) {
    if (box == surrogates.size()) {
      surrogates.add(seeking ? 1e9 + distance(middle, centres.get(box)) : boxes.value(box));
    }
  }

  @Override
  public boolean start() {
    search.start();
    seeking = !isFeasible(0);
    incumbent = f.get(0);
    ceiling = incumbent;
    reference = rule == Rule.SURROGATE ? centres.get(0) : middle;
    return !seeking && rule != Rule.AUXILIARY;
  }

  @Override
  public boolean iterate() {
    boolean wasSeeking = seeking;
    search.iterate();
    seeking = IntStream.range(0, f.size()).noneMatch(this::isFeasible);
    if (!seeking) {
      update();
    }
    return !wasSeeking || (!seeking && rule != Rule.AUXILIARY);
  }

  @Override
  Iterable<Integer> select() {
    if (seeking && rule == Rule.SURROGATE) {
      return Collections.singleton(Collections.max(levels().firstEntry().getValue()));
    }
    if (seeking) {
      int least = best(levels().descendingMap().values(), violation::get);
      return twoFronts(violation::get, centres.get(least));
    }
    return twoFronts(
        rule == Rule.SURROGATE ? this::surrogate : this::auxiliary,
        rule == Rule.BAND ? reference : centres.get(bestBox()));
  }

  private int bestBox() {
    return best(levels().values(), this::feasibleValue);
  }

  private boolean isInBand(int box) {
    return !isFeasible(box) && violation.get(box) < scoringBand;
  }

  private double auxiliary(int box) {
    double value = f.get(box);
    boolean plain = isFeasible(box) || isInBand(box);
    return plain ? value : (value + violation.get(box)) + Math.abs(value - incumbent);
  }

  private double surrogate(int box) {
    double size = boxes.groups().size(boxes.group(box));
    if (!isFeasible(box)) {
      return (distance(reference, centres.get(box)) / Math.sqrt(n)) * size;
    }
    if (Double.isInfinite(ceiling - incumbent)) {
      return (f.get(box) / 2 - incumbent / 2) / (ceiling / 2 - incumbent / 2) * size;
    }
    return (Math.abs((f.get(box) - incumbent) + 1e-16) / Math.abs((ceiling - incumbent) + 1e-16))
        * size;
  }

  private void update() {
    incumbent = f.get(bestBox());
    if (rule == Rule.BAND) {
      moveBand();
      return;
    }
    reference = centres.get(bestBox());
    ceiling = -INF;
    for (List<Integer> list : levels().values()) {
      if (list.stream().anyMatch(this::isFeasible)) {
        for (int box : list) {
          ceiling = Math.max(ceiling, isFeasible(box) ? f.get(box) : surrogates.get(box));
        }
      }
    }
    for (int box = 0; box < f.size(); box++) {
      surrogates.set(box, incumbent + distance(reference, centres.get(box)));
    }
  }

  private void moveBand() {
    List<Integer> all = new ArrayList<>();
    levels().values().forEach(all::addAll);
    scoringBand = band;
    long inBand = all.stream().filter(this::isInBand).count();
    if (stalled == 10 && maxInBand <= 1000.0 * n * n * n) {
      stalled = 0;
      band = 1;
      maxInBand *= 10;
      radius /= 100;
    } else if (inBand == 0 && band * 3 <= 10) {
      band *= 3;
    } else if (inBand > maxInBand) {
      band = band / 3 >= 1e-4 ? band / 3 : 0;
    }
    int least = all.isEmpty() ? bestBox() : leader(all, this::auxiliary);
    double[] previous = reference;
    reference = centres.get(auxiliary(least) <= incumbent ? least : bestBox());
    if (band == 0) {
      double moved = distance(run.space().toUser(reference), run.space().toUser(previous));
      stalled = moved < radius ? stalled + 1 : 0;
    }
  }
}
