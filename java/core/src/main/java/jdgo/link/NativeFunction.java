package jdgo.link;

/** A native function, either scalar or vector. Only the matching method may be called. */
public interface NativeFunction {
  /** Calls a function that returns one value. */
  double value(double[] x);

  /** Calls a function that fills a vector. */
  void fill(double[] result, double[] x);
}
