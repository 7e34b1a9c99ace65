package jdgo.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdgo.library.MixedVariables;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;
import org.hipparchus.complex.Complex;

/**
 * Circuits and designs with seeded specifications. No setting of DIRECT_auto was chosen on them.
 */
final class MixedDesigns {
  private MixedDesigns() {}

  static List<MixedCase> all(SplitMix64 random) {
    return Arrays.asList(
        stateVariable(random),
        timer(random),
        ladder(random),
        amplifier(random),
        girder(random),
        coating(random),
        redundancy(random),
        dispatch(random),
        pipes(random),
        heatSink(random));
  }

  private static double miss(double value, double wanted) {
    return Math.abs(value / wanted - 1);
  }

  /** The cutoff and Q of a state-variable filter. */
  private static MixedCase stateVariable(SplitMix64 random) {
    double cutoff = random.scale(3e3, 3e4);
    double quality = random.scale(0.6, 3);
    return MixedCase.of(
        "state-variable",
        new MixedVariables()
            .listed(6, MixedVariables.series(24, 3, 3))
            .listed(2, MixedVariables.series(12, -9, 3)),
        0,
        0,
        (x, g, h) -> {
          double w = Math.sqrt(x[3] / (x[2] * x[6] * x[7] * x[4] * x[5]));
          double q =
              x[2]
                  * (x[0] + x[1])
                  / (x[0] * (x[2] + x[3]))
                  * Math.sqrt(x[6] * x[3] * x[4] / (x[7] * x[2] * x[5]));
          return 1e-3 + miss(w, cutoff) + miss(q, quality);
        });
  }

  /** An astable timer with a chip to choose, under a limit on its supply current. */
  private static MixedCase timer(SplitMix64 random) {
    double frequency = random.scale(2e3, 4e4);
    double duty = 0.6 + 0.25 * random.uniform();
    double[][] chips = {
      {3e-3, 1e-6, 0.001}, {1e-4, 3e-7, 0.01}, {6e-4, 1e-7, 0.004}, {2e-3, 5e-8, 0.006}
    };
    return MixedCase.of(
        "timer",
        new MixedVariables()
            .listed(2, MixedVariables.series(24, 2, 4))
            .listed(2, MixedVariables.series(6, -10, 4))
            .category(1, 4),
        1,
        0,
        (x, g, h) -> {
          double[] chip = chips[(int) x[4] - 1];
          double high = 0.693 * (x[0] + x[1]) * (x[2] + x[3]) + chip[1];
          double period = high + 0.693 * x[1] * (x[2] + x[3]) + chip[1];
          g[0] = (chip[0] + 5 / x[0]) / 2.5e-3 - 1;
          return StrictMath.hypot(miss(1 / period, frequency), miss(high / period, duty)) + chip[2];
        });
  }

  /** The largest error in decibels of an LC ladder from a fifth-order Butterworth response. */
  private static MixedCase ladder(SplitMix64 random) {
    double cutoff = random.scale(2e7, 6e7);
    return MixedCase.of(
        "ladder",
        new MixedVariables()
            .listed(3, MixedVariables.series(12, -11, 3))
            .listed(2, MixedVariables.series(12, -7, 2)),
        0,
        0,
        (x, g, h) -> {
          double worst = 0;
          for (double ratio = 0.25; ratio < 2.1; ratio += 0.125) {
            Complex voltage = Complex.ONE;
            Complex current = new Complex(1 / 50.0);
            for (int k = 0; k < 3; k++) {
              current = current.add(voltage.multiply(new Complex(0, cutoff * ratio * x[k])));
              voltage =
                  voltage.add(
                      current.multiply(
                          k < 2 ? new Complex(0, cutoff * ratio * x[3 + k]) : new Complex(50)));
            }
            double power = voltage.multiply(voltage.conjugate()).getReal() / 4;
            worst =
                Math.max(
                    worst,
                    Math.abs(10 * StrictMath.log10(power / (1 + StrictMath.pow(ratio, 10)))));
          }
          return worst;
        });
  }

  /** The supply current of a common-emitter stage with a gain, a swing and impedances to meet. */
  private static MixedCase amplifier(SplitMix64 random) {
    double gain = random.scale(8, 25);
    double[] betas = {180, 60, 420, 110};
    double[] prices = {0.1, 0, 0.35, 0.04};
    return MixedCase.of(
        "amplifier",
        new MixedVariables()
            .listed(2, MixedVariables.series(12, 3, 3))
            .listed(2, MixedVariables.series(24, 1, 3))
            .category(1, 4)
            .real(1, 9, 24),
        5,
        0,
        (x, g, h) -> {
          double beta = betas[(int) x[4] - 1];
          double base = x[0] * x[1] / (x[0] + x[1]);
          double current =
              Math.max(1e-7, (x[5] * x[1] / (x[0] + x[1]) - 0.7) / (x[3] + base / beta));
          double emitter = x[3] + 0.026 / current;
          g[0] = miss(x[2] / emitter, gain) - 0.03;
          g[1] = 1 - current * x[2] / 3;
          g[2] = 1 - (x[5] - current * (x[2] + x[3])) / 3.5;
          g[3] = 1e4 * (1 / base + 1 / (beta * emitter)) - 1;
          g[4] = base / (beta * x[3]) / 0.3 - 1;
          return 100 * x[5] * (current + x[5] / (x[0] + x[1])) + prices[(int) x[4] - 1];
        });
  }

  /** The cost of a welded girder: two plate gauges, two steel grades, a depth and a width. */
  private static MixedCase girder(SplitMix64 random) {
    double moment = random.scale(5e8, 3e9);
    double[][] grades = {{355, 1.12}, {235, 1}, {690, 1.9}, {275, 1.04}, {460, 1.35}};
    return MixedCase.of(
        "girder",
        new MixedVariables()
            .listed(2, 4, 5, 6, 8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 50)
            .category(2, 5)
            .real(1, 300, 2000)
            .real(1, 100, 700),
        5,
        0,
        (x, g, h) -> {
          double[] web = grades[(int) x[2] - 1];
          double[] flange = grades[(int) x[3] - 1];
          double inertia =
              x[0] * x[4] * x[4] * x[4] / 12 + x[5] * x[1] * (x[4] + x[1]) * (x[4] + x[1]) / 2;
          g[0] = moment * (x[4] / 2 + x[1]) / inertia / Math.min(flange[0], 1.5 * web[0]) - 1;
          g[1] = moment / 2500 / (x[0] * x[4]) / (0.4 * web[0]) - 1;
          g[2] = x[4] / x[0] / (124 * Math.sqrt(235 / web[0])) - 1;
          g[3] = x[5] / x[1] / (28 * Math.sqrt(235 / flange[0])) - 1;
          g[4] = moment * 1e7 / (2.1e5 * inertia) / 35 - 1;
          return (web[1] * x[0] * x[4] + 2 * flange[1] * x[1] * x[5]) / 1000 + x[0] * x[0] / 50;
        });
  }

  /** The mean reflectance in percent of four layers, each with a material and a thickness. */
  private static MixedCase coating(SplitMix64 random) {
    double glass = 1.5 + 0.4 * random.uniform();
    double[] indices = {2.1, 1.38, 1.63, 2.35, 1.46};
    return MixedCase.of(
        "coating",
        new MixedVariables().category(4, 5).real(4, 5, 200),
        0,
        0,
        (x, g, h) -> {
          double sum = 0;
          for (double wavelength = 420; wavelength <= 700; wavelength += 40) {
            Complex electric = Complex.ONE;
            Complex magnetic = new Complex(glass);
            for (int k = 0; k < 4; k++) {
              double index = indices[(int) x[k] - 1];
              double phase = 2 * Math.PI * index * x[4 + k] / wavelength;
              double sine = StrictMath.sin(phase);
              double cosine = StrictMath.cos(phase);
              Complex next =
                  electric.multiply(cosine).add(magnetic.multiply(new Complex(0, sine / index)));
              magnetic =
                  magnetic.multiply(cosine).add(electric.multiply(new Complex(0, sine * index)));
              electric = next;
            }
            Complex reflected = electric.subtract(magnetic).divide(electric.add(magnetic));
            sum += reflected.multiply(reflected.conjugate()).getReal();
          }
          return 100 * sum / 8;
        });
  }

  /** The chance that a series system fails, given each stage's spares and their reliability. */
  private static MixedCase redundancy(SplitMix64 random) {
    double[] costs = random.point(new double[4]);
    double[] weights = random.point(new double[4]);
    return MixedCase.of(
        "redundancy",
        new MixedVariables().integer(4, 1, 8).real(4, 0.5, 0.999),
        2,
        0,
        (x, g, h) -> {
          double works = 1;
          Arrays.fill(g, -1);
          for (int i = 0; i < 4; i++) {
            double wiring = StrictMath.exp(x[i] / 4);
            works *= 1 - StrictMath.pow(1 - x[4 + i], x[i]);
            g[0] +=
                (1 + 6 * costs[i])
                    * 1e-5
                    * StrictMath.pow(-1000 / StrictMath.log(x[4 + i]), 1.5)
                    * (x[i] + wiring)
                    / 200;
            g[1] += (5 + 5 * weights[i]) * x[i] * wiring / 230;
          }
          return 1 - works;
        });
  }

  /** Integer loads on seven plants with convex costs, a fixed total and a fixed use of fuel. */
  private static MixedCase dispatch(SplitMix64 random) {
    double[] costs = random.point(new double[7]);
    double[] fuel = new double[7];
    double[] plan = new double[7];
    Arrays.setAll(fuel, j -> Math.floor(1 + 9 * random.uniform()));
    Arrays.setAll(plan, j -> Math.floor(60 * random.uniform()));
    return MixedCase.of(
        "dispatch",
        new MixedVariables().integer(7, 0, 60),
        0,
        2,
        (x, g, h) -> {
          h[0] = Arrays.stream(x).sum() - Arrays.stream(plan).sum();
          h[1] = Vectors.dot(fuel, x) - Vectors.dot(fuel, plan);
          return IntStream.range(0, 7)
              .mapToDouble(j -> (1 + 3 * costs[j]) * StrictMath.expm1(x[j] / 25))
              .sum();
        });
  }

  /** The cost of a branching water main of standard diameters, with a least head at both ends. */
  private static MixedCase pipes(SplitMix64 random) {
    double[] lengths = random.point(new double[9]);
    double[] flows = {0.3, 0.27, 0.22, 0.11, 0.07, 0.03, 0.09, 0.06, 0.02};
    return MixedCase.of(
        "pipes",
        new MixedVariables()
            .listed(9, 0.08, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8),
        2,
        0,
        (x, g, h) -> {
          double cost = 0;
          Arrays.fill(g, -30);
          for (int i = 0; i < 9; i++) {
            double length = 300 + 1200 * lengths[i];
            double loss =
                10.67 * length * StrictMath.pow(flows[i] / 130, 1.852) / StrictMath.pow(x[i], 4.87);
            g[0] += i < 6 ? loss : 0;
            g[1] += i < 3 || i >= 6 ? loss : 0;
            cost += length * StrictMath.pow(x[i], 1.5);
          }
          return cost;
        });
  }

  /** The price of a heat sink: fins, their gauge, a metal, a fan, a height and a length. */
  private static MixedCase heatSink(SplitMix64 random) {
    double resistance = random.scale(0.15, 0.4);
    double[][] metals = {{200, 8e3}, {390, 6e4}, {120, 5e3}};
    double[][] fans = {{40, 1}, {10, 0.3}, {120, 2.5}, {20, 0.55}};
    return MixedCase.of(
        "heat-sink",
        new MixedVariables()
            .integer(1, 4, 60)
            .listed(1, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 3)
            .category(1, 3)
            .category(1, 4)
            .real(1, 0.01, 0.08)
            .real(1, 0.03, 0.2),
        2,
        0,
        (x, g, h) -> {
          double[] metal = metals[(int) x[2] - 1];
          double[] fan = fans[(int) x[3] - 1];
          double fin = x[1] / 1000;
          double gap = Math.max(1e-4, (0.1 - x[0] * fin) / (x[0] - 1));
          double speed = 1 / (12 * 1.8e-5 * x[5] / (gap * gap * fan[0]) + Math.sqrt(1.2 / fan[0]));
          double film = 3.9 * Math.sqrt(speed / x[5]);
          double reach = x[4] * Math.sqrt(2 * film / (metal[0] * fin));
          double surface = 2 * x[0] * x[4] * x[5] * StrictMath.tanh(reach) / reach;
          g[0] =
              (1 / (film * surface) + 1 / (2400 * speed * gap * x[4] * (x[0] - 1))) / resistance
                  - 1;
          g[1] = x[4] / gap / 25 - 1;
          return metal[1] * x[5] * (x[0] * fin * x[4] + 5e-4) + 0.01 * x[0] + fan[1];
        });
  }
}
