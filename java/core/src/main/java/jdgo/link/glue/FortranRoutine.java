package jdgo.link.glue;

import jdgo.link.NativeFunction;

/** A function f(n, x) or a subroutine c(m, result, n, x), which takes all by reference. */
public final class FortranRoutine implements NativeFunction {
  private static native double scalar(int[] n, double[] x);

  private static native void vector(int[] m, double[] result, int[] n, double[] x);

  /** The zero makes the count right for 8-byte integers too, on a little-endian machine. */
  private static int[] length(double[] array) {
    return new int[] {array.length, 0};
  }

  @Override
  public double value(double[] x) {
    return scalar(length(x), x);
  }

  @Override
  public void fill(double[] result, double[] x) {
    vector(length(result), result, length(x), x);
  }
}
