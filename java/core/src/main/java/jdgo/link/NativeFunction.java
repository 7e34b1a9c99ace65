package jdgo.link;

/** A native function. It has one of the two signatures, and only that method may be called. */
public interface NativeFunction {
  /** Calls a function that returns one value. */
  double value(double[] x);

  /** Calls a function that fills a vector. */
  void fill(double[] result, double[] x);
}
