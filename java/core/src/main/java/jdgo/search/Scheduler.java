package jdgo.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;
import jdgo.model.Option;
import jdgo.partition.Geometry;

/**
 * Divides the evaluations among methods by weighted fair queuing: the method with the least virtual
 * time goes next. A method that has lately moved the incumbent weighs more. The first method is the
 * <i>global</i> one: it keeps a fixed fraction of the evaluations, and its turns mark the rounds.
 */
public abstract class Scheduler {
  /** The global method gets at least one in so many evaluations. */
  private static final double GLOBAL_SHARE = 20;

  /** Moving the incumbent multiplies a method's weight by this. */
  private static final double BOOST = 16;

  /**
   * The boost fades over so many evaluations per variable, plus a fraction of all that the method
   * has had.
   */
  private static final double MEMORY = 30;

  private static final double LONG_MEMORY = 0.1;

  /** A shorter move of the incumbent, in the unit cube, only adds digits and earns no boost. */
  private static final double LEAST_MOVE = 3e-5;

  /** After so many evaluations per variable, the weights are halfway from early to late. */
  private static final double MIDDLE_AGE = 400;

  /** From this weight on, a method is urgent. */
  private static final double URGENT = 2.5;

  final RunContext run;
  final Evaluator evaluator;
  final List<Account> accounts = new ArrayList<>();
  private final Supplier<Landscape> landscape;

  /** The virtual time of the latest turn, and the evaluations charged to all methods. */
  private double now;

  private long charged;

  Scheduler(RunContext run, Supplier<Landscape> landscape) {
    this.run = run;
    this.evaluator = run.evaluator();
    this.landscape = landscape;
  }

  /** A scheduler for the run's {@code maxpending}. {@code landscape} tells which weights hold. */
  public static Scheduler of(RunContext run, Supplier<Landscape> landscape) {
    return width(run) > 1
        ? new ConcurrentScheduler(run, landscape)
        : new SerialScheduler(run, landscape);
  }

  /** The number of points that the methods must keep pending together: {@code maxpending}, or 1. */
  public static int width(RunContext run) {
    return run.options().has(Option.MAXPENDING)
        ? run.options().get(Option.MAXPENDING).intValue()
        : 1;
  }

  /** Adds a method of which one instance runs. A tie in virtual time goes to the earlier method. */
  public final void add(Method method, MethodWeight weight) {
    accounts.add(new Account(instance -> method, 1, weight));
  }

  /** Adds a method of which many independent instances can run at once. */
  public final void addMany(IntFunction<Method> factory, MethodWeight weight) {
    accounts.add(new Account(factory, Integer.MAX_VALUE, weight));
  }

  /** Gives the global method one turn, and the others all that are due before its next. */
  public abstract void round();

  /**
   * Ends the methods, and counts their pending points: all with {@code wait}, and else those
   * answered.
   */
  public void close(boolean wait) {}

  /**
   * Whether the global method has had less than its fixed fraction of all but {@code slack}
   * evaluations.
   */
  final boolean isGlobalOverdue(double slack) {
    return charged - slack >= GLOBAL_SHARE * Math.max(1, accounts.get(0).evaluations);
  }

  /** Whether a method leads the search at present, so that it should never wait for a slot. */
  final boolean isUrgent(Account account) {
    return account.weight.at(age(), landscape.get()) >= URGENT;
  }

  private double age() {
    return charged / (charged + MIDDLE_AGE * run.space().dimension());
  }

  final boolean hasBegun(Account account) {
    return run.evaluations() >= account.weight.delay * run.space().dimension();
  }

  final boolean isResting(Account account) {
    return evaluator.best().equals(account.idleAt);
  }

  /** Starts a turn. An idle method does not accumulate credit. */
  final void catchUp(Account account) {
    now = Math.max(now, account.time);
    account.time = now;
  }

  /** Advances a method's virtual time for so many evaluations. */
  final void charge(Account account, long evaluations, boolean movedIncumbent) {
    account.evaluations += evaluations;
    charged += evaluations;
    int n = run.space().dimension();
    double memory = MEMORY * n + LONG_MEMORY * account.evaluations;
    account.credit = movedIncumbent ? 1 : account.credit * memory / (memory + evaluations);
    double weight = account.weight.at(age(), landscape.get());
    double boost =
        account.weight.boost == null
            ? 1 + (BOOST - 1) * account.credit
            : account.weight.boost.getAsDouble();
    account.time += evaluations / (weight * boost);
  }

  /** Whether the incumbent has moved noticeably since it was {@code before}. */
  final boolean hasMovedFrom(Sample before) {
    Sample after = evaluator.best();
    if (after.equals(before) || !before.exists()) {
      return after.exists() && !before.exists();
    }
    return Geometry.distance(run.space().toUnit(before.x()), run.space().toUnit(after.x()))
        > LEAST_MOVE;
  }
}
