package jdgo.search;

/**
 * A way of searching that works in turns, and keeps its state between them. It evaluates by plain
 * blocking calls. With {@code maxpending}, a {@link MethodThread} turns those into asking and
 * telling.
 */
@FunctionalInterface
public interface Method {
  /** Takes one turn of bounded length. Returns false if it has nothing to do at present. */
  boolean turn();
}
