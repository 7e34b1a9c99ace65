package jdgo.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import jdgo.direct.DirectSearch;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.partition.Partition;
import jdgo.partition.PartitionObserver;
import jdgo.partition.Trisection;
import jdgo.partition.TrisectionRule;
import jdgo.search.Strategy;
import jdgo.store.IntList;

/**
 * The base of the plain versions that tests compare with. It shares the division of boxes with the
 * product, but no ranking and no selection: every decision scans every box.
 */
abstract class Scanner implements Strategy, PartitionObserver {
  static final double INF = Double.POSITIVE_INFINITY;
  static final double TIE = 1e-13;

  final RunContext run;
  final Trisection boxes;
  final int n;
  final List<Double> f = new ArrayList<>();
  final List<Double> violation = new ArrayList<>();
  final List<double[]> centres = new ArrayList<>();
  final List<Integer> retired = new ArrayList<>();
  final DirectSearch search;

  Scanner(RunContext run) {
    this.run = run;
    this.boxes = new Trisection(run, TrisectionRule.JONES);
    this.n = boxes.dimension();
    this.search = new DirectSearch(run, boxes, this::fill, () -> 0).keyedBy(this::key);
    boxes.observe(this);
  }

  abstract Iterable<Integer> select();

  abstract double key(Batch batch, int sample);

  private void fill(IntList picks) {
    select().forEach(picks::add);
  }

  @Override
  public void born(int region, Batch batch, int sample) {
    f.add(batch.value(sample));
    violation.add(batch.violation(sample));
    centres.add(new double[n]);
    boxes.centre(region, centres.get(region));
  }

  @Override
  public void retire(int region) {
    retired.add(region);
  }

  @Override
  public boolean exhausted() {
    return boxes.groups().count() == 0;
  }

  @Override
  public int depth() {
    return boxes.depth();
  }

  @Override
  public boolean converged(double tolX) {
    return false;
  }

  boolean isFeasible(int box) {
    return violation.get(box) == 0;
  }

  double feasibleValue(int box) {
    return isFeasible(box) ? f.get(box) : INF;
  }

  /** The boxes of each level that has some, in the order of their arrival. */
  TreeMap<Integer, List<Integer>> levels() {
    TreeMap<Integer, List<Integer>> levels = new TreeMap<>();
    for (int box = 0; box < boxes.regions(); box++) {
      if (boxes.group(box) != Partition.NONE) {
        levels.computeIfAbsent(boxes.group(box), level -> new ArrayList<>()).add(box);
      }
    }
    levels.values().forEach(list -> list.sort(Comparator.comparingLong(boxes::arrival)));
    return levels;
  }

  /** The box of least score, and of ties the one with the highest number. */
  static int leader(List<Integer> list, IntToDoubleFunction scores) {
    int leader = list.get(0);
    for (int box : list) {
      double score = scores.applyAsDouble(box);
      double least = scores.applyAsDouble(leader);
      if (score < least || (score == least && box > leader)) {
        leader = box;
      }
    }
    return leader;
  }

  /** The best leader of these levels, the first of ties; or a retired box that is better. */
  int best(Iterable<List<Integer>> levels, IntToDoubleFunction scores) {
    List<Integer> rivals = new ArrayList<>();
    levels.forEach(list -> rivals.add(leader(list, scores)));
    rivals.addAll(retired);
    int best = rivals.get(0);
    for (int box : rivals) {
      best = scores.applyAsDouble(box) < scores.applyAsDouble(best) ? box : best;
    }
    return best;
  }

  static double distance(double[] p, double[] q) {
    double sum = 0;
    for (int j = 0; j < p.length; j++) {
      sum += (p[j] - q[j]) * (p[j] - q[j]);
    }
    return Math.sqrt(sum);
  }

  SortedSet<Integer> twoFronts(IntToDoubleFunction scores, double[] reference) {
    SortedSet<Integer> picks = front(scores);
    picks.addAll(front(box -> distance(reference, centres.get(box))));
    return picks;
  }

  private SortedSet<Integer> front(IntToDoubleFunction scores) {
    SortedSet<Integer> picks = new TreeSet<>();
    double leastSoFar = INF;
    for (List<Integer> list : levels().values()) {
      int offer = leader(list, scores);
      if (picks.isEmpty() || scores.applyAsDouble(offer) < leastSoFar) {
        picks.add(offer);
        leastSoFar = scores.applyAsDouble(offer);
      }
    }
    return picks;
  }

  /** Jones's rule, with every candidate set against every other level's. */
  List<Integer> hull(
      Map<Integer, List<Integer>> candidates, IntToDoubleFunction values, double best, double ep) {
    TreeMap<Integer, Double> least = new TreeMap<>();
    candidates.forEach(
        (level, list) ->
            list.forEach(box -> least.merge(level, values.applyAsDouble(box), Math::min)));
    List<Integer> picks = new ArrayList<>();
    for (int level : least.keySet()) {
      double d = boxes.groups().size(level);
      int kept = 0;
      for (int box : candidates.get(level)) {
        double v = values.applyAsDouble(box);
        double upper = level == least.firstKey() ? 1.976e14 : INF;
        double lower = level == least.lastKey() ? -1.976e14 : -INF;
        for (Map.Entry<Integer, Double> other : least.entrySet()) {
          double size = boxes.groups().size(other.getKey());
          if (other.getKey() < level) {
            upper = Math.min(upper, (other.getValue() - v) / (size - d));
          } else if (other.getKey() > level) {
            lower = Math.max(lower, (v - other.getValue()) / (d - size));
          }
        }
        if (lower - upper <= 0) {
          double scale = Math.abs(best);
          if (best == 0 ? v - d * upper <= 0 : (best - v) / scale + (d * upper) / scale >= ep) {
            picks.add(candidates.get(level).get(kept));
          }
          kept++;
        }
      }
    }
    return picks;
  }
}
