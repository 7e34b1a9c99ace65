package jdgo.search;

import java.util.function.Supplier;
import jdgo.evaluation.RunContext;
import jdgo.evaluation.Sample;

/** Runs one method at a time, a complete turn each, on the search's own thread. */
final class SerialScheduler extends Scheduler {
  SerialScheduler(RunContext run, Supplier<Landscape> landscape) {
    super(run, landscape);
  }

  @Override
  public void round() {
    accounts.forEach(account -> account.idleAt = null);
    Account global = accounts.get(0);
    global.time = 0;
    Account next = global;
    do {
      serve(next);
      next = global;
      for (Account account : accounts) {
        if (account.time < next.time && hasBegun(account) && !isResting(account)) {
          next = account;
        }
      }
    } while (!next.equals(global) && !isGlobalOverdue(0));
    catchUp(next);
  }

  private void serve(Account account) {
    Sample before = evaluator.best();
    long evaluations = run.evaluations();
    catchUp(account);
    boolean worked = account.first.turn();
    account.idleAt = worked ? null : evaluator.best();
    // A turn that met only known points costs one, so that time passes.
    charge(
        account, Math.max(worked ? 1 : 0, run.evaluations() - evaluations), hasMovedFrom(before));
  }
}
