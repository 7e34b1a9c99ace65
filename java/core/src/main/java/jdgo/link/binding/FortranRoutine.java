package jdgo.link.binding;

import jdgo.link.NativeFunction;

/** A Fortran function f(n, x) or subroutine c(m, result, n, x). Arguments go by reference. */
public final class FortranRoutine implements NativeFunction {
  private static native double scalar(int[] n, double[] x);

  private static native void vector(int[] m, double[] result, int[] n, double[] x);

  /** The length, padded with a zero so that it also reads as a little-endian 8-byte integer. */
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
