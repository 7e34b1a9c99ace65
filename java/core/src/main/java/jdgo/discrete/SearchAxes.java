package jdgo.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.numeric.SplitMix64;
import jdgo.space.Space;

/** The variables that one search changes. It holds all others at their starting values. */
final class SearchAxes {
  /**
   * The models' work grows with the cube of their size, so a larger problem is searched in blocks.
   */
  private static final int MOST = 40;

  /** The ordered variables, of which the first {@link #discrete} have levels. */
  final ModelAxis[] ordered;

  final int discrete;

  /** The axes of the categories that may change. */
  final int[] categories;

  /** The variables, as in the user's points, of all categories that the models tell apart. */
  final int[] modelledCategories;

  /** The variables outside the block. Points that differ in them are of no use to the models. */
  final int[] outside;

  /** All axes or a random block of them. The category on axis {@code held} stays; -1 for none. */
  SearchAxes(Space space, ModelAxis[] all, int held, SplitMix64 random) {
    List<Integer> block = new ArrayList<>();
    IntStream.range(0, all.length).forEach(block::add);
    List<Integer> left = new ArrayList<>();
    while (block.size() > MOST) {
      left.add(block.remove((int) (random.uniform() * block.size())));
    }
    outside = left.stream().mapToInt(space::variable).toArray();
    ordered =
        block.stream()
            .map(a -> all[a])
            .filter(one -> !one.axis.isCategory())
            .sorted(Comparator.comparing(one -> !one.axis.isDiscrete()))
            .toArray(ModelAxis[]::new);
    discrete = (int) Arrays.stream(ordered).filter(one -> one.axis.isDiscrete()).count();
    block.removeIf(a -> !space.axis(a).isCategory());
    categories = block.stream().filter(a -> a != held).mapToInt(a -> a).toArray();
    modelledCategories = block.stream().mapToInt(space::variable).toArray();
  }

  boolean hasContinuous() {
    return discrete < ordered.length;
  }

  /** The number of variables that may change. */
  int size() {
    return ordered.length + categories.length;
  }

  /** The number of categories in which two points differ. */
  int categoriesApart(double[] x, double[] y) {
    int count = 0;
    for (int j : modelledCategories) {
      count += x[j] == y[j] ? 0 : 1;
    }
    return count;
  }

  /** Whether two points agree in all discrete variables. */
  boolean haveSameLevels(double[] x, double[] y) {
    for (int j = 0; j < discrete; j++) {
      if (x[ordered[j].variable] != y[ordered[j].variable]) {
        return false;
      }
    }
    return categoriesApart(x, y) == 0;
  }
}
