package jdgo.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jdgo.evaluation.Batch;
import jdgo.evaluation.CompletionListener;
import jdgo.evaluation.Notices;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RunContext;
import jdgo.model.LinearConstraints;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.numeric.Vectors;
import jdgo.store.Arena;

/**
 * One compromise as a run of its own with one objective, so that any part of DIRECT_auto can work
 * on it. Its points are evaluated by the run with several objectives, whose archive answers those
 * that it knows.
 */
final class Subproblem extends QueueBackend {
  /** Ends the inner run, and not the outer one. */
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final FrontMethod owner;
  private final ToDoubleFunction<double[]> scalarization;
  private final int inequalities;
  private final int constraints;
  private final double[] margins;
  private long left;

  /**
   * The inequalities are tightened by {@code margin} times their spread. A local search nears them
   * from outside, and would otherwise have no feasible point to show when it is cut short.
   */
  Subproblem(FrontMethod owner, ToDoubleFunction<double[]> scalarization, double margin) {
    this.owner = owner;
    this.scalarization = scalarization;
    this.inequalities = owner.run.evaluator().constraints().inequalities();
    this.constraints = owner.run.evaluator().constraints().count();
    this.margins =
        IntStream.range(0, inequalities)
            .mapToDouble(k -> margin * owner.designs.spread(d -> d.constraints[k], 0))
            .toArray();
  }

  /** Lets a search work for about so many evaluations, from a known point. */
  void solve(Design known, long budget, Consumer<RunContext> search) {
    try (Arena arena = new Arena()) {
      RunContext inner = open(arena);
      inner.evaluator().reusePoints();
      Batch start = inner.evaluator().newBatch();
      start.add(known.x);
      left = budget + 1;
      inner.evaluator().evaluate(start);
      search.accept(inner);
    } catch (Spent spent) {
      // What the search found is in the front already.
    }
  }

  private RunContext open(Arena arena) {
    RunContext outer = owner.run;
    ProblemSpec spec =
        new ProblemSpec(
            "",
            outer.spec().bounds(),
            constraints > 0 ? ProblemSpec.Form.MODEL : ProblemSpec.Form.OBJECTIVE,
            ObjectiveKind.VALUE,
            LinearConstraints.NONE,
            LinearConstraints.NONE);
    spec.layout().fix(inequalities, constraints - inequalities);
    double[] tolerances = new double[Math.max(1, constraints)];
    Arrays.setAll(
        tolerances, k -> k < constraints ? outer.evaluator().constraints().tolerance(k) : 0);
    Options options =
        outer
            .options()
            .with(Option.MAXIMIZE, false)
            .with(Option.MAXPENDING, 1)
            .with(Option.EPT, tolerances);
    return new RunContext(spec, options, Options.defaults(), this, arena, new Notices(), false);
  }

  @Override
  protected void answerQueued(CompletionListener listener) {
    if (left <= 0) {
      throw new Spent();
    }
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < queued(); k++) {
      points.add(batch().point(index(k)));
    }
    left -= points.size();
    for (Design design : owner.evaluate(points)) {
      if (design.f == null) {
        batch().fail(index(0), "no value");
      } else {
        batch().set(index(0), OutputKind.F, scalarization.applyAsDouble(design.f));
        double[] g = Arrays.copyOf(design.constraints, inequalities);
        Vectors.add(g, 1, margins);
        batch().set(index(0), OutputKind.G, g);
        batch()
            .set(
                index(0),
                OutputKind.H,
                design.constraints,
                inequalities,
                constraints - inequalities);
      }
      report(1, listener);
    }
  }
}
