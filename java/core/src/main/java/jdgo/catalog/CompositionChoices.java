package jdgo.catalog;

import static jdgo.partition.ValueAggregation.BLEND;
import static jdgo.partition.ValueAggregation.CENTRE;
import static jdgo.partition.ValueAggregation.LEAST;
import static jdgo.partition.ValueAggregation.MEAN;

import java.util.Arrays;
import java.util.List;
import jdgo.direct.DirectSearch;
import jdgo.direct.LocalSearchAfterGain;
import jdgo.direct.LocalSearchFromEveryPick;
import jdgo.direct.ParabolicRefinement;
import jdgo.direct.RepeatedDivision;
import jdgo.direct.SearchBuilder;
import jdgo.partition.ValueAggregation;
import jdgo.selection.ImprovementTarget;
import jdgo.selection.Selection;

/** The choices for a {@link Composition}. Users type the constants' names, so those are fixed. */
final class CompositionChoices {
  private CompositionChoices() {}

  /** The partitions. */
  enum Cut {
    TRISECT,
    TRISECT_ONE,
    TRISECT_DIAGONAL,
    BISECT,
    BISECT_DIAGONAL,
    BISECT_VERTEX;

    /** The value aggregations that its samples allow. The first is that of its paper. */
    List<ValueAggregation> scores() {
      switch (this) {
        case TRISECT:
        case TRISECT_ONE:
          return Arrays.asList(CENTRE);
        case TRISECT_DIAGONAL:
          return Arrays.asList(MEAN, LEAST);
        case BISECT:
          return Arrays.asList(BLEND, CENTRE, LEAST, MEAN);
        default:
          return Arrays.asList(LEAST, MEAN);
      }
    }

    /** Declares which kinds of variables and constraints the partition accepts. */
    Algorithm.Builder declareScope(Algorithm.Builder entry) {
      if (this == BISECT_VERTEX) {
        return entry.linear();
      }
      return this == TRISECT || this == TRISECT_ONE ? entry : entry.realsOnly();
    }
  }

  /**
   * The selections. A hull's target is relative to the run's incumbent value, which includes local
   * results.
   */
  enum Pick {
    HULL,
    HULL_ONE,
    ENDS,
    EVERY_SIZE,
    LARGE_SIZES,
    FRONT,
    TWO_FRONTS;

    private static final int SIZES_PER_AXIS = 50;

    /** How far above the chord a box may lie in the reference toolbox's later hulls. */
    private static final double SLACK = 1e-6;

    Selection build(PartitionSetup setup) {
      SearchBuilder boxes = setup.parts;
      ImprovementTarget target = boxes.targetBelow(boxes.run.evaluator()::incumbentValue);
      switch (this) {
        case HULL:
          return boxes.hull(target);
        case HULL_ONE:
          return boxes.oldestUnderChord(0, SLACK);
        case ENDS:
          return boxes.hullEnds(target);
        case EVERY_SIZE:
          return boxes.leaders();
        case LARGE_SIZES:
          return boxes.leaders().atMost(SIZES_PER_AXIS * boxes.partition.dimension());
        case FRONT:
          return boxes.valueFront().oldestFirst();
        default:
          return boxes.valueFront().reversed().then(boxes.distanceFront(setup.best).reversed());
      }
    }
  }

  /** When local searches start. */
  enum Local {
    NONE,
    AFTER_GAIN,
    EVERY_PICK,
    PARABOLA;

    void attach(DirectSearch search, SearchBuilder boxes) {
      if (this == AFTER_GAIN) {
        search.with(new LocalSearchAfterGain(boxes));
      } else if (this == EVERY_PICK) {
        search.with(new LocalSearchFromEveryPick(boxes));
      } else if (this == PARABOLA) {
        ParabolicRefinement refinement = new ParabolicRefinement(boxes);
        RepeatedDivision.attach(search.with(refinement), refinement);
      }
    }
  }
}
