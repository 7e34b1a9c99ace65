package jdgo.model;

import java.util.Locale;

/** Why a run ended. */
public enum Stop {
  /** The best value is within {@code tol} percent of {@code globalmin}. */
  TARGET,
  /** The budget is spent. */
  MAXEVALS,
  /** The iteration limit is reached. */
  MAXITS,
  /** The depth limit is reached. */
  MAXDEEP,
  /** The time is up. */
  MAXTIME,
  /** The best region is as small as {@code tolx}. */
  TOLX,
  /** The best value has stopped improving. */
  STALL,
  /** No region is left that can be divided. */
  EXHAUSTED,
  /** Memory ran out. */
  MEMORY,
  /** The monitor asked for it. */
  OUTPUTFCN,
  /** The run was broken off, or has not ended yet: this is what it had found. */
  UNFINISHED,
  /** {@code patience} evaluations have brought no gain. */
  PATIENCE,
  /** With {@code autostop}: further starts of a fit have found no better minimum. */
  AUTOSTOP;

  /** The name as in a host's {@code info.stop}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
