package jdgo.search;

/** What the objective is like near the incumbent. It decides which methods get the evaluations. */
public enum Landscape {
  /** Finite differences work. */
  SMOOTH,
  /** There is a kink, a step or the edge of a region without values. */
  ROUGH,
  /** The values scatter, so only a fit through many of them tells the slope. */
  NOISY
}
