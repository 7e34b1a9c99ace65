package jdgo.driver;

import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.store.Arena;
import jdgo.text.Formatting;

/** Claims the memory for a run's whole budget before its first evaluation, or refuses the run. */
final class StaticStorage {
  /** Bytes per evaluation for the groups' heaps, which do not exist yet when memory is claimed. */
  private static final int INDEX_BYTES = 80;

  private StaticStorage() {}

  /**
   * {@code rowBytes} is the size of one row in each of the search's tables: about what an
   * evaluation adds.
   */
  static void claimIfAsked(RunContext run, long rowBytes) {
    if (!run.options().get(Option.STORAGE).equals("static")) {
      return;
    }
    double budget = run.options().get(Option.MAXEVALS);
    if (budget == Double.POSITIVE_INFINITY) {
      throw new DgoException(
          "memory",
          "OPTS.storage is 'static', which claims the memory for OPTS.maxevals, but that is Inf:"
              + " give a number, or use 'dynamic'.");
    }
    Arena arena = run.arena();
    double need = budget * (double) (rowBytes + INDEX_BYTES);
    long room = arena.room();
    if (need > (double) room) {
      throw refusal(run, need, "only " + Formatting.bytes((double) room) + " are free");
    }
    try {
      arena.claim((long) need, run.deadline()::check);
    } catch (OutOfMemoryError e) {
      throw refusal(run, need, "they could not be had");
    }
  }

  private static DgoException refusal(RunContext run, double need, String fact) {
    return new DgoException(
        "memory",
        "OPTS.storage is 'static', and OPTS.maxevals = "
            + Formatting.number(run.options().get(Option.MAXEVALS))
            + " needs "
            + Formatting.bytes(need)
            + (run.arena().isOffHeap() ? ", but " : " of the Java heap, but ")
            + fact
            + ". Lower maxevals, or use 'dynamic' to search until memory runs out.");
  }
}
