package jdgo.link.binding;

import com.sun.jna.Pointer;
import jdgo.link.NativeFunction;

/** A function with the signature nlopt_func or nlopt_mfunc. It is never asked for a gradient. */
public final class CRoutine implements NativeFunction {
  private static native double scalar(int n, double[] x, Pointer gradient, Pointer data);

  private static native void vector(
      int m, double[] result, int n, double[] x, Pointer gradient, Pointer data);

  @Override
  public double value(double[] x) {
    return scalar(x.length, x, null, null);
  }

  @Override
  public void fill(double[] result, double[] x) {
    vector(result.length, result, x.length, x, null, null);
  }
}
