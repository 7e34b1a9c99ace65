package jdgo.search;

/** A way of searching that works in turns, and keeps its state between them. */
@FunctionalInterface
public interface Method {
  /**
   * Takes one turn of bounded length. Returns the number of points that it asked for, known ones
   * included, or 0 if it has nothing to do at present.
   */
  long turn();
}
