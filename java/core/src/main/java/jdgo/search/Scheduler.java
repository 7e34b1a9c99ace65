package jdgo.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.partition.Geometry;

/**
 * Shares the points among methods. Each has a clock that advances by its points over its weight,
 * and the earliest clock has the next turn. A method that has lately moved the best point weighs
 * more. The first method is the <i>pacer</i>: whatever the others earn, it keeps a fixed share.
 */
public final class Scheduler {
  /** The pacer gets at least one in so many points. */
  private static final double PACER_SHARE = 20;

  /** A gain multiplies a method's weight by this. */
  private static final double BOOST = 8;

  /** The boost fades over so many points for each axis, plus a share of all the method has had. */
  private static final double MEMORY = 30;

  private static final double LONG_MEMORY = 0.1;

  /** A shorter move of the best point, in the unit cube, only adds digits and earns nothing. */
  private static final double LEAST_MOVE = 3e-5;

  /** After so many evaluations for each axis, weights are halfway from early to late. */
  private static final double MIDDLE_AGE = 400;

  private static final class Account {
    final Method method;
    final MethodWeight weight;
    double clock;
    double credit;
    long points;

    /** The best point when the method had nothing to do. It rests until that or the round ends. */
    Sample idleAt;

    Account(Method method, MethodWeight weight) {
      this.method = method;
      this.weight = weight;
    }
  }

  private final RunContext run;
  private final Evaluator evaluator;
  private final BooleanSupplier rough;
  private final List<Account> accounts = new ArrayList<>();
  private double now;
  private long points;

  /** Shares among no methods yet. {@code rough} tells which of their weights hold. */
  public Scheduler(RunContext run, BooleanSupplier rough) {
    this.run = run;
    this.evaluator = run.evaluator();
    this.rough = rough;
  }

  /** Adds a method. A tie of clocks goes to the one added first. */
  public void add(Method method, MethodWeight weight) {
    accounts.add(new Account(method, weight));
  }

  /** Gives the pacer one turn, and the others all that are due before its next. */
  public void round() {
    accounts.forEach(account -> account.idleAt = null);
    Account pacer = accounts.get(0);
    pacer.clock = now;
    Account next = pacer;
    do {
      serve(next);
      next = earliest();
    } while (!next.equals(pacer) && points < PACER_SHARE * pacer.points);
    now = Math.max(now, next.clock);
  }

  private Account earliest() {
    Account earliest = accounts.get(0);
    for (Account account : accounts) {
      boolean begun = points >= account.weight.delay * run.space().dimension();
      if (begun && account.clock < earliest.clock && !evaluator.best().equals(account.idleAt)) {
        earliest = account;
      }
    }
    return earliest;
  }

  private void serve(Account account) {
    Sample before = evaluator.best();
    // A method that rested has no claim on the time that it let pass.
    now = Math.max(now, account.clock);
    long asked = account.method.turn();
    account.idleAt = asked == 0 ? evaluator.best() : null;
    account.points += asked;
    points += asked;
    int n = run.space().dimension();
    double memory = MEMORY * n + LONG_MEMORY * account.points;
    account.credit = hasMovedFrom(before) ? 1 : account.credit * memory / (memory + asked);
    double age = points / (points + MIDDLE_AGE * n);
    double weight = account.weight.at(age, rough.getAsBoolean());
    account.clock = now + asked / (weight * (1 + (BOOST - 1) * account.credit));
  }

  private boolean hasMovedFrom(Sample before) {
    Sample after = evaluator.best();
    if (after.equals(before) || !before.exists()) {
      return after.exists() && !before.exists();
    }
    return Geometry.distance(run.space().toUnit(before.x()), run.space().toUnit(after.x()))
        > LEAST_MOVE;
  }
}
