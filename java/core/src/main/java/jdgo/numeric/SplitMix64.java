package jdgo.numeric;

/**
 * A fixed sequence of numbers that look random: SplitMix64, by Steele, Lea and Flood. The JDK does
 * not promise the sequence of its own, and a run must give the same bits on every JDK.
 */
public final class SplitMix64 {

  private long state;

  /** The polar method gives normal numbers in pairs. This is the unused one, or NaN. */
  private double spare = Double.NaN;

  public SplitMix64(long seed) {
    state = seed;
  }

  private long bits() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Uniform in [0, 1). */
  public double uniform() {
    return (bits() >>> 11) * 0x1p-53;
  }

  /** Standard normal, by Marsaglia's polar method. */
  public double normal() {
    double result = spare;
    spare = Double.NaN;
    while (Double.isNaN(result)) {
      double a = 2 * uniform() - 1;
      double b = 2 * uniform() - 1;
      double square = a * a + b * b;
      if (square < 1 && square > 0) {
        double factor = Math.sqrt(-2 * StrictMath.log(square) / square);
        result = a * factor;
        spare = b * factor;
      }
    }
    return result;
  }

  /** Between two positive numbers, uniform in the logarithm. */
  public double scale(double least, double most) {
    return least * StrictMath.pow(most / least, uniform());
  }

  /** Fills {@code unit} with a uniform point of the cube. */
  public double[] point(double[] unit) {
    for (int j = 0; j < unit.length; j++) {
      unit[j] = uniform();
    }
    return unit;
  }
}
