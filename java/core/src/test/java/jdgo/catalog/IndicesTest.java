package jdgo.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import jdgo.driver.Driver;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.model.Bounds;
import jdgo.model.Options;
import jdgo.model.Problem;
import jdgo.ranking.Candidates;
import jdgo.ranking.DistanceRanking;
import jdgo.search.Strategy;
import jdgo.selection.ConvexHullSelection;
import jdgo.selection.ImprovementTarget;
import jdgo.store.IntList;
import org.junit.jupiter.api.Test;

/** The distance ranking and the hull, each against a scan, on partitions that grow at random. */
class IndicesTest {
  /** Divides a random box or the newest, and checks something before each division. */
  private abstract static class Grower extends Scanner {
    final SplittableRandom random;

    Grower(RunContext run) {
      super(run);
      random = new SplittableRandom(n);
    }

    abstract void check();

    @Override
    Iterable<Integer> select() {
      check();
      int box = random.nextInt(3) == 0 ? boxes.regions() - 1 : random.nextInt(boxes.regions());
      return boxes.group(box) < 0 ? Collections.emptyList() : Collections.singleton(box);
    }

    @Override
    double key(Batch batch, int sample) {
      return random.nextDouble();
    }

    @Override
    public boolean start() {
      return search.start();
    }

    @Override
    public boolean iterate() {
      return search.iterate();
    }
  }

  /** A grower whose boxes are ranked by their distance from a point that the test moves. */
  private abstract static class DistanceGrower extends Grower {
    final double[] reference = new double[n];
    final DistanceRanking ranking;

    DistanceGrower(RunContext run) {
      super(run);
      ranking =
          DistanceRanking.of(
              boxes, run.arena(), unit -> System.arraycopy(reference, 0, unit, 0, n));
    }
  }

  private static void grow(Function<RunContext, Strategy> grower) {
    for (int n = 1; n <= 5; n++) {
      Driver.minimize(
          Algorithm.named("grower").build(grower),
          Problem.of(x -> 0, Bounds.cube(n, 0, 1)),
          Options.defaults().maxIts(300));
    }
  }

  @Test
  void theNearestBoxIsFoundWhereverTheReferencePointGoes() {
    grow(
        run ->
            new DistanceGrower(run) {
              @Override
              void check() {
                int move = random.nextInt(4);
                if (move == 0) {
                  boxes.centre(random.nextInt(boxes.regions()), reference);
                } else if (move == 1) {
                  Arrays.fill(reference, 0.5);
                } else if (move == 2) {
                  reference[0] = Math.nextUp(reference[0]);
                }
                ranking.refresh();
                levels().forEach(this::checkLevel);
              }

              private void checkLevel(int level, List<Integer> list) {
                int nearest = leader(list, box -> distance(reference, centres.get(box)));
                double least = distance(reference, centres.get(nearest));
                double limit = least * random.nextDouble(2);
                double answer = ranking.leastBelow(level, limit);
                assertTrue(least < limit ? answer == least : answer >= limit);
                if (random.nextBoolean()) {
                  assertEquals(nearest, ranking.leader(level));
                }
              }
            });
  }

  /**
   * Large groups, and a reference point that jumps and rests by turns, move regions into trees and
   * back.
   */
  @Test
  void theNearestBoxIsFoundInLargeGroups() {
    grow(
        run ->
            new DistanceGrower(run) {
              @Override
              Iterable<Integer> select() {
                check();
                List<Integer> largest = levels().firstEntry().getValue();
                return largest.subList(0, Math.min(largest.size(), 1));
              }

              @Override
              void check() {
                boolean resting = run.iterations() / 50 % 2 == 1;
                TreeMap<Integer, List<Integer>> levels = levels();
                for (int query = 0; query < 4; query++) {
                  if (!resting) {
                    Arrays.setAll(reference, j -> random.nextInt(19) / 18.0);
                  }
                  ranking.refresh();
                  levels.forEach(
                      (level, list) -> {
                        int nearest = leader(list, box -> distance(reference, centres.get(box)));
                        for (int again = 0; again < 20; again++) {
                          assertEquals(nearest, ranking.leader(level));
                        }
                      });
                }
              }
            });
  }

  @Test
  void theHullPicksWhatJonesRuleDoes() {
    grow(
        run ->
            new Grower(run) {
              @Override
              void check() {
                double scale = new double[] {1, 1, 1e-13, 1e15, 1e300}[random.nextInt(5)];
                double offset = random.nextInt(3) - 1;
                double noise = new double[] {0, 1e-16, 0.1}[random.nextInt(3)];
                double[] values = new double[boxes.regions()];
                TreeMap<Integer, List<Integer>> candidates = levels();
                // Values on a line through the sizes make every slope a close call.
                candidates.forEach(
                    (level, list) -> {
                      list.subList(Math.min(list.size(), random.nextInt(4)), list.size()).clear();
                      double line = boxes.groups().size(level) + noise * random.nextDouble();
                      list.forEach(
                          box -> values[box] = scale * (line + offset) + random.nextInt(3) * 4e-14);
                    });
                double least =
                    candidates.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(box -> values[box])
                        .min()
                        .orElse(0);
                double incumbent = least + (random.nextInt(3) - 1) * 9e-14;
                double ep = random.nextInt(2) * 1e-4;

                IntList picks = new IntList();
                ImprovementTarget target = ImprovementTarget.below(() -> incumbent, () -> ep);
                new ConvexHullSelection(
                        boxes.groups(), listed(candidates, box -> values[box]), target)
                    .select(picks);

                List<Integer> expected = hull(candidates, box -> values[box], incumbent, ep);
                assertArrayEquals(
                    expected.stream().mapToInt(box -> box).toArray(), picks.toArray());
              }
            });
  }

  private static Candidates listed(TreeMap<Integer, List<Integer>> lists, IntToDoubleFunction v) {
    return new Candidates() {
      @Override
      public double least(int group) {
        return lists.get(group).stream().mapToDouble(v::applyAsDouble).min().orElse(Double.NaN);
      }

      @Override
      public void collect(int group, IntList regions) {
        lists.get(group).forEach(regions::add);
      }

      @Override
      public double score(int region) {
        return v.applyAsDouble(region);
      }
    };
  }
}
