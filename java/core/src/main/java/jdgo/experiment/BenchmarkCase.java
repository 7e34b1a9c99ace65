package jdgo.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jdgo.driver.Driver;
import jdgo.model.Stop;

/** One solver on one problem: a run that a benchmark has to make. */
public final class BenchmarkCase {
  public final BenchmarkSolver solver;
  public final BenchmarkProblem problem;
  private final BenchmarkSettings settings;

  BenchmarkCase(BenchmarkSolver solver, BenchmarkProblem problem, BenchmarkSettings settings) {
    this.solver = solver;
    this.problem = problem;
    this.settings = settings;
  }

  boolean runsInJava() {
    return solver.algorithm().isPresent() && problem.inJava().isPresent();
  }

  /** A new driver for this case, which must run in Java. */
  Driver driver() {
    return Driver.of(solver.algorithm().get(), problem.inJava().get(), settings.on(problem));
  }

  List<String> key() {
    return RunRecord.key(solver.name(), problem.name(), problem.dimension());
  }

  /** The record of this case, given what was measured. */
  RunRecord toRecord(RunMetrics metrics) {
    // The last iteration may overrun the budget. Reaching the target only then is a failure.
    boolean solved = metrics.firstHit <= settings.budget();
    boolean late = !solved && metrics.firstHit > 0;
    Map<Column, Object> cells = given();
    cells.put(Column.SOLVED, solved ? 1.0 : 0.0);
    cells.put(Column.EVALUATIONS, metrics.evaluations);
    cells.put(Column.F_MIN, metrics.fMin);
    cells.put(Column.SECONDS, Math.rint(metrics.seconds * 1e6) / 1e6);
    cells.put(Column.ITERATIONS, metrics.iterations);
    cells.put(Column.FIRST_HIT, solved ? metrics.firstHit : Double.NaN);
    cells.put(Column.STOP, late ? Stop.MAXEVALS.word() : RunRecord.oneLine(metrics.stop));
    cells.put(Column.NOTE, RunRecord.oneLine(metrics.note));
    return new RunRecord(cells);
  }

  /** The cells that are known before the run. */
  Map<Column, Object> given() {
    Map<Column, Object> cells = new EnumMap<>(Column.class);
    cells.put(Column.ALGORITHM, solver.name());
    cells.put(Column.PROBLEM, problem.name());
    cells.put(Column.N, (double) problem.dimension());
    cells.put(Column.CLASS, problem.kind);
    cells.put(Column.TARGET, problem.target());
    cells.put(Column.TOL, settings.tol());
    cells.put(Column.MAXEVALS, settings.budget());
    cells.put(
        Column.MAXTIME, Double.isFinite(settings.maxTime()) ? settings.maxTime() : Double.NaN);
    cells.put(Column.OPTIONS, settings.others());
    cells.put(Column.BOUNDS, problem.boundsDigest());
    return cells;
  }

  @Override
  public String toString() {
    return solver.name() + " on " + problem;
  }
}
