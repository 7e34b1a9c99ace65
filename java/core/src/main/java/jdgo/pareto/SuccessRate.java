package jdgo.pareto;

import jdgo.evaluation.RunContext;

/** The hypervolume that one kind of method has lately added per evaluation. */
final class SuccessRate {
  /** A method's past fades over so many of its evaluations, plus a fraction of all that it had. */
  private static final double MEMORY = 8;

  private static final double LONG_MEMORY = 0.05;

  /** It also fades as the run grows, by this power, because gains get ever smaller. */
  private static final double AGEING = 2;

  private final RunContext run;
  private final double optimism;
  private double rate;
  private long updated;
  private long evaluations;

  /** {@code optimism} is the rate that a method is credited with before it has been tried. */
  SuccessRate(RunContext run, double optimism) {
    this.optimism = optimism;
    this.run = run;
  }

  void add(double gain, long spent) {
    evaluations += spent;
    double memory = Math.min((double) (evaluations - spent), MEMORY + LONG_MEMORY * evaluations);
    if (spent > 0) {
      rate = (aged() * memory + gain) / (memory + spent);
      updated = run.evaluations();
    }
  }

  /** The rate, with a bonus that keeps a method from being given up after a few failures. */
  double rate() {
    double tried = 1 + (double) evaluations / run.space().dimension();
    return aged() + optimism / (tried * tried);
  }

  private double aged() {
    return rate * StrictMath.pow((1.0 + updated) / (1.0 + run.evaluations()), AGEING);
  }
}
