package jdgo.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.model.Option;
import jdgo.partition.Sides;

/**
 * A plain version of the constrained algorithms that select as DIRECT does, by scanning all boxes.
 */
final class HullTwin extends Scanner {
  enum Rule {
    PENALTY,
    BARRIER,
    SUBDIVIDING,
    NEIGHBOURS
  }

  private static final double[] THIRDS =
      IntStream.range(0, 100)
          .mapToObj(k -> BigDecimal.valueOf(3).pow(k))
          .mapToDouble(power -> BigDecimal.ONE.divide(power, new MathContext(80)).doubleValue())
          .toArray();

  private final Rule rule;
  private final List<Double> values = new ArrayList<>();
  private final Map<Integer, Double> minima = new HashMap<>();
  private double incumbent;
  private int barriers;
  private int iteration;
  private int step;
  private int empty;

  private final Map<Integer, List<Boolean>> marks = new HashMap<>();
  private final Map<Integer, Boolean> carried = new HashMap<>();
  private final List<Integer> levelsLeft = new ArrayList<>();

  HullTwin(RunContext run, Rule rule) {
    super(run);
    this.rule = rule;
  }

  @Override
  double key(Batch batch, int i) {
    if (rule == Rule.PENALTY) {
      return batch.value(i) + batch.violation(i, run.options().get(Option.PENALTY));
    }
    if (batch.violation(i) == 0) {
      return batch.value(i);
    }
    return rule == Rule.NEIGHBOURS || values.isEmpty() ? 1e9 : 1e9 + barriers++;
  }

  @Override
  public void arrive(int box, int level) {
    if (box == values.size()) {
      values.add(boxes.value(box));
      carried.put(box, !isFeasible(box));
    }
    marks.computeIfAbsent(level, key -> new ArrayList<>()).add(carried.get(box));
  }

  @Override
  public void leave(int box, int level) {
    levelsLeft.add(level);
  }

  @Override
  public boolean start() {
    search.start();
    takeMinima();
    return false;
  }

  @Override
  public boolean iterate() {
    iteration++;
    search.iterate();
    step += isStep() ? 1 : 0;
    takeMinima();
    if (rule == Rule.NEIGHBOURS) {
      assign();
    }
    return true;
  }

  private void takeMinima() {
    incumbent = retired.stream().mapToDouble(this::retiredValue).min().orElse(INF);
    levels()
        .forEach(
            (level, list) -> {
              minima.put(level, values.get(leader(list, values::get)));
              incumbent = Math.min(incumbent, minima.get(level));
            });
  }

  private double retiredValue(int box) {
    return rule == Rule.NEIGHBOURS ? feasibleValue(box) : values.get(box);
  }

  @Override
  Iterable<Integer> select() {
    if (rule != Rule.NEIGHBOURS) {
      takeMinima();
    }
    TreeMap<Integer, List<Integer>> candidates = levels();
    candidates.forEach(
        (level, list) -> {
          int newest = leader(list, values::get);
          double least = minima.get(level);
          list.removeIf(
              box -> least == INF ? box != newest : Math.abs(values.get(box) - least) > TIE);
        });
    double worst = values.stream().filter(v -> v < INF).max(Double::compare).orElse(0.0);
    List<Integer> picks =
        hull(
            candidates,
            box -> Math.min(values.get(box), worst),
            incumbent,
            run.options().get(Option.EP));
    if (picks.isEmpty() && (rule != Rule.NEIGHBOURS || empty >= 2)) {
      picks = candidates.firstEntry().getValue();
    }
    empty = picks.isEmpty() ? empty + 1 : 0;
    return withMarked(picks);
  }

  private boolean isStep() {
    double[] steps = run.options().get(Option.SUB);
    return rule == Rule.SUBDIVIDING && step < steps.length && steps[step] == iteration;
  }

  private List<Integer> withMarked(List<Integer> picks) {
    levelsLeft.forEach(level -> marks.get(level).remove(marks.get(level).size() - 1));
    levelsLeft.clear();
    List<Integer> all = new ArrayList<>();
    boolean isStep = isStep();
    levels()
        .forEach(
            (level, list) -> {
              for (int position = 0; position < list.size(); position++) {
                boolean mark = marks.get(level).get(position);
                carried.put(list.get(position), mark);
                if ((mark && isStep) || picks.contains(list.get(position))) {
                  all.add(list.get(position));
                }
              }
            });
    return all;
  }

  private void assign() {
    double pert = run.options().get(Option.PERT);
    int[] feasible = IntStream.range(0, f.size()).filter(this::isFeasible).toArray();
    double isolated = Arrays.stream(feasible).mapToDouble(f::get).max().orElse(1e9);
    for (List<Integer> list : levels().values()) {
      for (int box : list) {
        if (isFeasible(box)) {
          continue;
        }
        double w = leastNeighbour(box, feasible);
        if (w == INF) {
          isolated += 1;
          values.set(box, isolated);
        } else {
          values.set(box, w == 0 ? pert : Math.min(w + pert * Math.abs(w), Double.MAX_VALUE));
        }
      }
    }
  }

  private double leastNeighbour(int box, int[] feasible) {
    int[] cuts = Sides.cuts(boxes, box);
    double least = INF;
    for (int other : feasible) {
      boolean near = true;
      for (int j = 0; j < n && near; j++) {
        near = Math.abs(centres.get(other)[j] - centres.get(box)[j]) <= THIRDS[cuts[j]];
      }
      least = near ? Math.min(least, f.get(other)) : least;
    }
    return least;
  }
}
