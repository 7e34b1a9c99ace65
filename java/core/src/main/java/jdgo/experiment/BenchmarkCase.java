package jdgo.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jdgo.driver.Driver;
import jdgo.model.Stop;

/** One solver on one problem: a run that a benchmark has to make. */
public final class BenchmarkCase {
  private final BenchmarkSolver contestant;
  private final BenchmarkProblem subject;
  private final BenchmarkSettings settings;

  BenchmarkCase(BenchmarkSolver contestant, BenchmarkProblem subject, BenchmarkSettings settings) {
    this.contestant = contestant;
    this.subject = subject;
    this.settings = settings;
  }

  /** The solver. */
  public BenchmarkSolver contestant() {
    return contestant;
  }

  /** The problem. */
  public BenchmarkProblem subject() {
    return subject;
  }

  boolean runsInJava() {
    return contestant.algorithm().isPresent() && subject.problem().isPresent();
  }

  /** Only if it runs in Java. */
  Driver execution() {
    return Driver.of(contestant.algorithm().get(), subject.problem().get(), settings.on(subject));
  }

  List<String> key() {
    return RunRecord.key(contestant.name(), subject.name(), subject.dimension());
  }

  /** The row of a run that went as the score says. */
  RunRecord trial(RunMetrics score) {
    // The last iteration may pass the budget, and a hit in that excess is no success.
    boolean solved = score.firstHit <= settings.budget();
    boolean late = !solved && score.firstHit > 0;
    Map<Column, Object> cells = given();
    cells.put(Column.SOLVED, solved ? 1.0 : 0.0);
    cells.put(Column.EVALUATIONS, score.evaluations);
    cells.put(Column.F_MIN, score.fMin);
    cells.put(Column.SECONDS, Math.rint(score.seconds * 1e6) / 1e6);
    cells.put(Column.ITERATIONS, score.iterations);
    cells.put(Column.FIRST_HIT, solved ? score.firstHit : Double.NaN);
    cells.put(Column.STOP, late ? Stop.MAXEVALS.word() : RunRecord.oneLine(score.stop));
    cells.put(Column.NOTE, RunRecord.oneLine(score.note));
    return new RunRecord(cells);
  }

  /** The cells that are known before the run. */
  Map<Column, Object> given() {
    Map<Column, Object> cells = new EnumMap<>(Column.class);
    cells.put(Column.ALGORITHM, contestant.name());
    cells.put(Column.PROBLEM, subject.name());
    cells.put(Column.N, (double) subject.dimension());
    cells.put(Column.CLASS, subject.kind());
    cells.put(Column.TARGET, subject.target());
    cells.put(Column.TOL, settings.tol());
    cells.put(Column.MAXEVALS, settings.budget());
    cells.put(
        Column.MAXTIME, Double.isFinite(settings.maxTime()) ? settings.maxTime() : Double.NaN);
    cells.put(Column.OPTIONS, settings.others());
    cells.put(Column.BOUNDS, subject.boundsDigest());
    return cells;
  }

  @Override
  public String toString() {
    return contestant.name() + " on " + subject;
  }
}
