package jdgo.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;

/** The constrained algorithms on DIRECT_GL's two fronts, by scanning. */
final class FrontsTwin extends Scanner {
  enum Rule {
    AUXILIARY,
    BAND,
    SURROGATE
  }

  private final Rule rule;
  private final double[] middle;
  private final List<Double> standIns = new ArrayList<>();
  private boolean seeking = true;
  private double record;
  private double[] anchor;
  private double ceiling;

  private double band = 1;
  private double scoringBand;
  private double crowd;
  private int stalled;
  private double radius = 1e-6;

  FrontsTwin(RunContext run, Rule rule) {
    super(run);
    this.rule = rule;
    this.middle = new double[n];
    Arrays.fill(middle, 0.5);
    this.anchor = middle;
    this.crowd = 10.0 * n * n * n;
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
    return seeking ? 1e9 : record + distance(anchor, x);
  }

  @Override
  public void arrive(int box, int level) {
    if (box == standIns.size()) {
      standIns.add(seeking ? 1e9 + distance(middle, centres.get(box)) : boxes.value(box));
    }
  }

  @Override
  public boolean start() {
    search.start();
    seeking = !isFeasible(0);
    record = f.get(0);
    ceiling = record;
    anchor = rule == Rule.SURROGATE ? centres.get(0) : middle;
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
        rule == Rule.BAND ? anchor : centres.get(incumbent()));
  }

  private int incumbent() {
    return best(levels().values(), this::feasibleValue);
  }

  private boolean isInBand(int box) {
    return !isFeasible(box) && violation.get(box) < scoringBand;
  }

  private double auxiliary(int box) {
    double value = f.get(box);
    boolean plain = isFeasible(box) || isInBand(box);
    return plain ? value : (value + violation.get(box)) + Math.abs(value - record);
  }

  private double surrogate(int box) {
    double size = boxes.groups().size(boxes.group(box));
    if (!isFeasible(box)) {
      return (distance(anchor, centres.get(box)) / Math.sqrt(n)) * size;
    }
    if (Double.isInfinite(ceiling - record)) {
      return (f.get(box) / 2 - record / 2) / (ceiling / 2 - record / 2) * size;
    }
    return (Math.abs((f.get(box) - record) + 1e-16) / Math.abs((ceiling - record) + 1e-16)) * size;
  }

  private void update() {
    record = f.get(incumbent());
    if (rule == Rule.BAND) {
      moveBand();
      return;
    }
    anchor = centres.get(incumbent());
    ceiling = -INF;
    for (List<Integer> list : levels().values()) {
      if (list.stream().anyMatch(this::isFeasible)) {
        for (int box : list) {
          ceiling = Math.max(ceiling, isFeasible(box) ? f.get(box) : standIns.get(box));
        }
      }
    }
    for (int box = 0; box < f.size(); box++) {
      standIns.set(box, record + distance(anchor, centres.get(box)));
    }
  }

  private void moveBand() {
    List<Integer> all = new ArrayList<>();
    levels().values().forEach(all::addAll);
    scoringBand = band;
    long inBand = all.stream().filter(this::isInBand).count();
    if (stalled == 10 && crowd <= 1000.0 * n * n * n) {
      stalled = 0;
      band = 1;
      crowd *= 10;
      radius /= 100;
    } else if (inBand == 0 && band * 3 <= 10) {
      band *= 3;
    } else if (inBand > crowd) {
      band = band / 3 >= 1e-4 ? band / 3 : 0;
    }
    int least = all.isEmpty() ? incumbent() : leader(all, this::auxiliary);
    double[] previous = anchor;
    anchor = centres.get(auxiliary(least) <= record ? least : incumbent());
    if (band == 0) {
      double moved = distance(run.space().toUser(anchor), run.space().toUser(previous));
      stalled = moved < radius ? stalled + 1 : 0;
    }
  }
}
