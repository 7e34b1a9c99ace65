package jdgo.portfolio;

/**
 * A fixed sequence of numbers that look random: SplitMix64, by Steele, Lea and Flood. The JDK does
 * not promise the sequence of its own, and a run must give the same bits on every JDK.
 */
final class Draws {
  /** The standard deviation of the sum of four draws of 16 bits. */
  private static final double DEVIATION = 65536 / Math.sqrt(3);

  private long state;

  Draws(long seed) {
    state = seed;
  }

  private long bits() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Uniform in [0, 1). */
  double uniform() {
    return (bits() >>> 11) * 0x1p-53;
  }

  /** Nearly normal, with mean 0 and variance 1. A sum of four needs no logarithm. */
  double normal() {
    long bits = bits();
    long sum = (bits & 0xffff) + (bits >>> 16 & 0xffff) + (bits >>> 32 & 0xffff) + (bits >>> 48);
    return (sum - 2 * 0xffff) / DEVIATION;
  }

  /** Between two positive numbers, uniform in the logarithm. */
  double scale(double least, double most) {
    return least * StrictMath.pow(most / least, uniform());
  }

  /** Fills {@code unit} with a uniform point of the cube. */
  double[] point(double[] unit) {
    for (int j = 0; j < unit.length; j++) {
      unit[j] = uniform();
    }
    return unit;
  }
}
