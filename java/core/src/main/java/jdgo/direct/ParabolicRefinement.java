package jdgo.direct;

import java.util.Optional;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.local.LocalSearch;
import jdgo.partition.Partition;
import jdgo.store.IntList;

/**
 * X_DTC_GL's additions to the trisection of one side. A parabola is fitted to the three values of a
 * cut, at t = -1, 0 and 1 in a box that spans |t| &le; 3/2. If its minimum in the box is below the
 * incumbent value, the child nearest to that minimum is divided at once. A local search starts from
 * that child if the minimum is inside the box or at the cube's boundary, or if the cut gave the
 * best sample so far. One also starts from the first centre.
 */
public final class ParabolicRefinement implements IterationHook, RepeatedDivision.Rule {
  private static final double NO_VALUE = Double.POSITIVE_INFINITY;
  private static final double END = 1.5;
  private static final double MIN_PREDICTED_IMPROVEMENT = 1e-14;
  private static final double MIN_IMPROVEMENT = 1e-8;

  /** This many cuts leave a side of about 1e-10. */
  private static final int DEEPEST = 21;

  /** The evaluations per variable that the first and each later local search may use. */
  private static final long FIRST_CAP = 100;

  private static final long LATER_CAP = 1000;

  private final RunContext run;
  private final Partition partition;
  private final int n;
  private final Optional<LocalSearch> solver;
  private final double[] centre;
  private final double[] beside;

  /**
   * The least value among the partition's samples. Local results are left out, because samples
   * would seldom beat them.
   */
  private double sampled;

  public ParabolicRefinement(SearchBuilder boxes) {
    run = boxes.run;
    partition = boxes.partition;
    n = partition.dimension();
    solver = LocalSearch.of(run);
    centre = new double[n];
    beside = new double[n];
  }

  @Override
  public void afterStart() {
    sampled = partition.value(0);
    solver.ifPresent(search -> searchFrom(0, search.atMost(FIRST_CAP * n)));
  }

  @Override
  public int next(IntList children, int round) {
    int child = children.last();
    for (int k = 0; k < children.size(); k++) {
      child = partition.value(children.get(k)) < partition.value(child) ? children.get(k) : child;
    }
    boolean gained = partition.value(child) < sampled - MIN_IMPROVEMENT;
    sampled = Math.min(sampled, partition.value(child));
    boolean predictsImprovement = false;
    boolean isMinimum = false;
    // An integer range can have fewer than three parts.
    if (children.size() == 3) {
      double low = partition.value(children.get(0));
      double high = partition.value(children.get(1));
      double middle = partition.value(children.get(2));
      double slope = (high - low) / 2;
      double curvature = (high - middle) + (low - middle);
      if (Double.isFinite(slope) && Double.isFinite(curvature)) {
        double t = minimizer(slope, curvature);
        child = children.get(Math.abs(t) <= 0.5 ? 2 : t < 0 ? 0 : 1);
        predictsImprovement =
            middle + t * (slope + t * curvature / 2)
                < run.evaluator().incumbentValue() - MIN_PREDICTED_IMPROVEMENT;
        isMinimum =
            predictsImprovement && (Math.abs(t) < END || isOutermost(child, children.get(2)));
      }
    }
    if ((isMinimum || gained) && solver.isPresent()) {
      searchFrom(child, solver.get().central().atMost(LATER_CAP * n));
    }
    return predictsImprovement && partition.group(child) / n < DEEPEST ? child : Partition.NONE;
  }

  private static double minimizer(double slope, double curvature) {
    if (curvature > 0) {
      return Math.max(-END, Math.min(END, -slope / curvature));
    }
    return slope == 0 && curvature == 0 ? 0 : slope > 0 ? -END : END;
  }

  /** Whether a further step from the middle child through this one would leave the cube. */
  private boolean isOutermost(int child, int middle) {
    partition.centre(child, centre);
    partition.centre(middle, beside);
    for (int axis = 0; axis < n; axis++) {
      double beyond = 2 * centre[axis] - beside[axis];
      if (beyond < 0 || beyond > 1) {
        return true;
      }
    }
    return false;
  }

  private void searchFrom(int region, LocalSearch search) {
    partition.centre(region, centre);
    double[] x = run.space().toUser(centre);
    if (partition.value(region) < NO_VALUE && search.isNewStart(x)) {
      search.from(new Sample(x, partition.value(region), 0, new double[0]));
    }
  }
}
