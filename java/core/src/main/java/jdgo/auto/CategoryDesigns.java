package jdgo.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jdgo.evaluation.Archive;
import jdgo.evaluation.Batch;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.numeric.SplitMix64;
import jdgo.space.Axis;
import jdgo.space.Space;

/** The best design so far with each choice of each category, and which of them to refine next. */
final class CategoryDesigns {
  /** One choice of one category. */
  static final class Choice {
    final int axis;
    final double value;
    private final int variable;

    /** The best point with this choice, or null. */
    private Sample best;

    private int searches;

    private Choice(Space space, int axis, double value) {
      this.axis = axis;
      this.variable = space.variable(axis);
      this.value = value;
    }

    /** The number of searches that have been started for this choice. */
    int searches() {
      return searches;
    }

    /** The best point with this choice, or else the incumbent. */
    double[] start(Sample incumbent) {
      return (best == null ? incumbent : best).x();
    }

    private boolean losesTo(Sample other) {
      return other != null && (best == null || best.losesTo(other.value(), other.violation()));
    }
  }

  private final RunContext run;

  /** For each category, its choices by level. */
  private final List<List<Choice>> categories = new ArrayList<>();

  private final double[] x;
  private int turn;

  CategoryDesigns(RunContext run) {
    this.run = run;
    Space space = run.space();
    x = space.newPoint();
    for (int a = 0; a < space.dimension(); a++) {
      Axis axis = space.axis(a);
      List<Choice> choices = new ArrayList<>();
      for (int k = 0; axis.isCategory() && k <= axis.lastLevel() - axis.firstLevel(); k++) {
        choices.add(new Choice(space, a, axis.value(axis.firstLevel() + k)));
      }
      if (!choices.isEmpty()) {
        categories.add(choices);
      }
    }
    categories.sort(Comparator.comparingInt(List::size));
  }

  /** The rows of the archive that have been read. */
  private int rows;

  private void readArchive() {
    Archive archive = run.evaluator().archive();
    Batch one = run.evaluator().newBatch();
    for (; rows < archive.size(); rows++) {
      archive.point(rows, x);
      for (int c = 0; c < categories.size() && archive.isAllowed(rows); c++) {
        Choice first = categories.get(c).get(0);
        Axis axis = run.space().axis(first.axis);
        Choice choice =
            categories.get(c).get((int) (axis.level(x[first.variable]) - axis.firstLevel()));
        if (choice.best == null
            ? Double.isFinite(archive.violation(rows))
            : choice.best.losesTo(archive.value(rows), archive.violation(rows))) {
          run.evaluator().load(rows, one);
          choice.best = run.evaluator().sample(one, 0);
        }
      }
    }
  }

  boolean exist() {
    return !categories.isEmpty();
  }

  /**
   * Whether the category with the fewest choices has one, besides the incumbent's, without a
   * search.
   */
  boolean hasUntried() {
    return categories.get(0).stream().filter(choice -> choice.searches == 0).count() > 1;
  }

  /**
   * The choice to refine next. The categories take turns. Within one, it is the best choice among
   * those with the fewest searches, so the order in which they are listed does not matter.
   */
  Choice next(SplitMix64 random) {
    readArchive();
    List<Choice> choices = categories.get(turn++ % categories.size());
    double[] incumbent = run.evaluator().best().x();
    int first = (int) (random.uniform() * choices.size());
    Choice next = null;
    for (int k = 0; k < choices.size(); k++) {
      Choice choice = choices.get((first + k) % choices.size());
      if (choice.value != incumbent[choice.variable]
          && (next == null
              || choice.searches < next.searches
              || (choice.searches == next.searches && next.losesTo(choice.best)))) {
        next = choice;
      }
    }
    next.searches++;
    return next;
  }
}
