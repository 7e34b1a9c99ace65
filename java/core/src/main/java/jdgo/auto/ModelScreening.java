package jdgo.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.surrogate.RankingModel;

/**
 * Evaluates a generation of CMA-ES in the order that a {@link RankingModel} predicts, and stops as
 * soon as the model ranks well. The model then ranks the generation, as in lq-CMA-ES.
 */
final class ModelScreening {
  /** The number of evaluated points grows by this factor between two fits. */
  private static final double GROWTH = 2;

  /** The most generations between two tries of a model that does not rank well. */
  private static final int LONGEST_PAUSE = 7;

  private final RankingModel model;
  private final UnitBatch batch;

  /**
   * The generations that remain without a fit, and how many follow the next one that is not
   * trusted.
   */
  private int pause;

  private int nextPause;

  ModelScreening(int n, UnaryOperator<double[]> whiten, UnitBatch batch) {
    this.model = new RankingModel(n, whiten);
    this.batch = batch;
  }

  /** The model's minimizer in whitened coordinates, to put into the next generation; or null. */
  double[] suggestion(double radius) {
    return pause == 0 && model.fit() ? model.minimizer(radius) : null;
  }

  /**
   * Fills {@code values} with numbers that rank the points. Returns whether they are true values.
   * With {@code fitted}, {@link #suggestion} has just fitted the model.
   */
  boolean evaluate(double[][] points, double[] values, boolean fitted) {
    List<Integer> open = IntStream.range(0, points.length).boxed().collect(Collectors.toList());
    boolean usable = fitted;
    boolean allValued = true;
    while (!open.isEmpty()) {
      int done = points.length - open.size();
      if (usable) {
        double[] predicted = Arrays.stream(points).mapToDouble(model::predict).toArray();
        open.sort(Comparator.comparingDouble(member -> predicted[member]));
      }
      List<Integer> next =
          open.subList(
              0,
              usable
                  ? Math.min(open.size(), Math.max(1, (int) Math.ceil((GROWTH - 1) * done)))
                  : open.size());
      batch.clear();
      next.forEach(member -> batch.add(points[member]));
      batch.evaluate();
      for (int k = 0; k < next.size(); k++) {
        values[next.get(k)] = batch.value(k);
        model.add(points[next.get(k)], batch.value(k));
        allValued &= batch.violation(k) == 0;
      }
      next.clear();
      usable = usable && allValued && !open.isEmpty() && model.fit();
      if (usable && model.isTrusted()) {
        Arrays.setAll(values, member -> model.predict(points[member]));
        nextPause = 0;
        return false;
      }
    }
    // A model that does not help is tried ever less often, because fits take time.
    pause = fitted ? nextPause : Math.max(0, pause - 1);
    nextPause = fitted ? Math.min(LONGEST_PAUSE, 2 * nextPause + 1) : nextPause;
    return true;
  }
}
