package jdgo.discrete;

import java.util.Arrays;
import jdgo.evaluation.RunContext;
import jdgo.numeric.SplitMix64;

/** Searches a {@link ModelProblem} for the allowed points with the best predictions. */
final class ModelMinimizer {
  /** The dives from each relaxed solution. */
  private static final int DIVES = 3;

  private static final int MIXED_DIVES = 5;

  private final ModelProblem problem;
  private final Proposals proposals;
  private final SplitMix64 random;
  private final Diving diving;
  private final int[] freeCategories;

  ModelMinimizer(RunContext run, ModelProblem problem, Proposals proposals, SplitMix64 random) {
    this.problem = problem;
    this.proposals = proposals;
    this.random = random;
    this.diving = new Diving(problem, run.deadline()::check);
    this.freeCategories =
        Arrays.stream(problem.box.axes.categories).map(run.space()::variable).toArray();
  }

  /** Offers the points that it finds to the proposals. */
  void run() {
    SearchAxes axes = problem.box.axes;
    Prediction centre = problem.at(problem.box.centre);
    double[] relaxed = diving.relax(centre.x);
    LatticeDescent descent =
        new LatticeDescent(problem, problem.at(relaxed), diving.hessian(), proposals, random);
    descent.from(centre);
    Prediction best = centre;
    for (int k = 0;
        k < (axes.discrete == 0 ? 1 : axes.hasContinuous() ? MIXED_DIVES : DIVES);
        k++) {
      Prediction found = diving.dive(relaxed, k > 0, random);
      descent.from(found);
      best = best.losesTo(found.values[0], found.violation) ? found : best;
    }
    if (freeCategories.length > 0 && !problem.choices.isEmpty()) {
      // Another choice may win only once the ordered variables have followed it.
      double[] other = best.x.clone();
      choose(other, problem.choices.get((int) (random.uniform() * problem.choices.size())));
      for (double[] start : Arrays.asList(bestChoices(best).x, other)) {
        if (axes.categoriesApart(start, centre.x) > 0) {
          descent.from(diving.dive(diving.relax(start), false, random));
        }
      }
    }
  }

  /** Changes one category at a time while that gains. */
  private Prediction bestChoices(Prediction start) {
    Prediction best = start;
    for (int round = 0; round < 2; round++) {
      for (double[] choice : problem.choices) {
        double[] x = best.x.clone();
        choose(x, choice);
        Prediction changed = problem.at(x);
        proposals.offer(changed);
        best = best.losesTo(changed.values[0], changed.violation) ? changed : best;
      }
    }
    return best;
  }

  /** Gives a free category the choice, or the centre's if it has that choice already. */
  private void choose(double[] x, double[] choice) {
    int j = (int) choice[0];
    if (Arrays.stream(freeCategories).anyMatch(free -> free == j)) {
      x[j] = x[j] == choice[1] ? problem.box.centre[j] : choice[1];
    }
  }
}
