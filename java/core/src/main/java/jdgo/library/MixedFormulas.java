package jdgo.library;

import java.util.Arrays;
import jdgo.numeric.Vectors;

/** The objectives and constraints of {@link MixedProblems}. */
final class MixedFormulas {
  private static final double[] BLANKS = {3.175, 5.715, 8.255, 12.7};

  /** For each blank: the least and the most teeth of a pair, per unit of its centre distance. */
  private static final double[][] PITCHES = {
    {0.945, 1.812}, {0.646, 0.945}, {0.504, 0.646}, {0, 0.504}
  };

  /** For each amplifier: its gain-bandwidth product in hertz, and its price. */
  private static final double[][] AMPLIFIERS = {
    {3e6, 0.3}, {0.4e6, 0.1}, {50e6, 2}, {1e6, 0.15}, {10e6, 0.7}
  };

  private MixedFormulas() {}

  private static double square(double x) {
    return x * x;
  }

  static double vessel(double[] x, double[] g, double[] h) {
    double shell = x[0];
    double head = x[1];
    double radius = x[2];
    double length = x[3];
    g[0] = 0.0193 * radius - shell;
    g[1] = 0.00954 * radius - head;
    g[2] = 1_296_000 - Math.PI * square(radius) * (length + 4 * radius / 3);
    g[3] = length - 240;
    return 0.6224 * shell * radius * length
        + 1.7781 * head * square(radius)
        + square(shell) * (3.1661 * length + 19.84 * radius);
  }

  static double planetary(double[] x, double[] g, double[] h) {
    double firstArm = x[0] + x[1];
    double ringArm = x[5] - x[2];
    double secondArm = x[3] + x[4];
    double sine = StrictMath.sin(Math.PI / x[6]);
    g[0] = x[8] * (x[5] + 2.5) - 220;
    g[1] = x[7] * (firstArm + x[1] + 2) - 220;
    g[2] = x[8] * (secondArm + x[4] + 2) - 220;
    g[3] = Math.abs(x[7] * firstArm - x[8] * ringArm) - x[7] - x[8];
    g[4] = x[1] + 2.5 - firstArm * sine;
    g[5] = x[2] + 2.5 - ringArm * sine;
    g[6] = x[4] + 2.5 - secondArm * sine;
    double arms = square(ringArm) + square(secondArm);
    double angle = StrictMath.acos((arms - square(x[2] + x[4])) / (2 * ringArm * secondArm));
    // As in the suite, planets that cannot mesh at any angle miss by a fixed amount.
    g[7] =
        Double.isNaN(angle)
            ? 1e6
            : square(x[2] + x[4] + 2.5)
                - arms
                + 2 * ringArm * secondArm * StrictMath.cos(2 * Math.PI / x[6] - angle);
    g[8] = 2 * x[2] + x[3] + 5 - x[5];
    g[9] = 2 * x[4] + x[3] + 5 - x[5];
    h[0] = (x[5] - x[3]) % x[6];
    double reverse = x[1] * x[5] / (x[0] * x[2]);
    double second = (x[5] + reverse * x[3]) / (x[5] - x[3]);
    return Math.max(Math.max(x[5] / x[3] - 3.11, second - 1.84), 3.11 - reverse);
  }

  static double gearbox(double[] x, double[] g, double[] h) {
    double sine = StrictMath.sin(Math.PI / 9);
    double cosine = StrictMath.cos(Math.PI / 9);
    double load = 55.9 * 1.5 * 1.6;
    double speed = 5000;
    double weight = 0;
    for (int s = 0; s < 4; s++) {
      double pinion = x[2 * s];
      double gear = x[2 * s + 1];
      double teeth = pinion + gear;
      double blank = x[8 + s];
      double distance = StrictMath.hypot(x[13 + s] - x[12], x[18 + s] - x[17]);
      double module = distance / teeth;
      double stress =
          Math.min(
              1e6,
              (366_000 / (Math.PI * speed) + 2 * module * pinion)
                  / (4 * blank * square(module) * pinion));
      g[s] = stress - 2090 * 0.2 / (0.0167 * load);
      g[4 + s] =
          stress * teeth / (gear * pinion) - square(3290 / 464.0) * sine * cosine / (0.0334 * load);
      g[8 + s] =
          1.4 * Math.PI * cosine
              + sine * teeth / 2
              - contactPath(pinion, sine)
              - contactPath(gear, sine);
      g[12 + s] = 25.4 - 2 * module * pinion;
      g[16 + s] = 25.4 - 2 * module * gear;
      for (int direction = 0; direction < 2; direction++) {
        int first = 12 + 5 * direction;
        fitInHousing(
            g, 20 + 8 * direction + s, x[s == 0 ? first : first + 1 + s], (pinion + 2) * module);
        fitInHousing(g, 36 + 8 * direction + s, x[first + 1 + s], (gear + 2) * module);
      }
      for (int b = 0; b < BLANKS.length; b++) {
        double selected = blankFactor(blank, b);
        g[52 + 4 * b + s] = (PITCHES[b][0] * distance - teeth) * selected;
        g[68 + 4 * b + s] = (teeth - PITCHES[b][1] * distance) * selected;
      }
      weight += blank * square(module) * (square(pinion) + square(gear));
      speed *= pinion / gear;
    }
    g[84] = 245 - speed;
    g[85] = speed - 255;
    return Math.PI / 1000 * weight;
  }

  private static double contactPath(double teeth, double sine) {
    return Math.sqrt(square(teeth * sine / 2) + teeth + 1);
  }

  private static void fitInHousing(double[] g, int k, double centre, double radius) {
    g[k] = centre + radius - 127;
    g[k + 4] = radius - centre;
  }

  /** Positive for blank number {@code b}, and 0 for the others. */
  private static double blankFactor(double blank, int b) {
    double product = b % 2 == 0 ? -1 : 1;
    for (int other = 0; other < BLANKS.length; other++) {
      product *= other == b ? 1 : blank - BLANKS[other];
    }
    return product;
  }

  static double spring(double[] x, double[] g, double[] h) {
    double coils = x[0];
    double diameter = x[1];
    double wire = x[2];
    double index = diameter / wire;
    double wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index;
    double stiffness = 11.5e6 * wire / (8 * coils * index * square(index));
    g[0] = 8000 * wahl * index / (Math.PI * square(wire)) - 189_000;
    g[1] = 1000 / stiffness + 1.05 * (coils + 2) * wire - 14;
    g[2] = 0.2 - wire;
    g[3] = diameter - 3;
    g[4] = 3 - index;
    g[5] = 300 / stiffness - 6;
    g[6] = 1.25 - 700 / stiffness;
    return square(Math.PI * wire) * diameter * (coils + 2) / 4;
  }

  static double gearTrain(double[] x) {
    return square(1 / 6.931 - x[0] * x[1] / (x[2] * x[3]));
  }

  /** Steps of 100 cm from the wall outwards, with 50 kN at the tip. */
  static double cantilever(double[] x, double[] g, double[] h) {
    double volume = 0;
    double deflection = 0;
    for (int i = 0; i < 5; i++) {
      double width = x[2 * i];
      double height = x[2 * i + 1];
      double arms = 5 - i;
      g[i] = 6 * 50_000 * 100 * arms / (width * square(height)) / 14_000 - 1;
      g[5 + i] = height / (20 * width) - 1;
      deflection += (3 * arms * (arms - 1) + 1) * 12 / (width * height * square(height));
      volume += 100 * width * height;
    }
    g[10] = 50_000 * 1e6 / (3 * 2e7) * deflection / 2.7 - 1;
    return volume;
  }

  static double allocation(double[] x, double[] g, double[] h) {
    double[] prices = {3, 7, 2, 9, 4, 11, 5, 8};
    double shortfall = 0;
    for (int j = 0; j < x.length; j++) {
      shortfall += (1 + j % 3) * square(x[j] - 7 * (j + 1));
    }
    h[0] = Arrays.stream(x).sum() - 230;
    h[1] = Vectors.dot(prices, x) - 1400;
    return shortfall;
  }

  /**
   * The root mean square error in decibels from a low pass of 20 kHz and Q = 2, plus a tenth of the
   * amplifier's price. Topology 1 is multiple feedback, and 2 is Sallen and Key's, which has no R3.
   */
  static double filter(double[] x) {
    double[] amplifier = AMPLIFIERS[(int) Vectors.clamp(Math.rint(x[6]), 1, AMPLIFIERS.length) - 1];
    double lag = 1 / (2 * Math.PI * amplifier[0]);
    double r1 = x[0];
    double r2 = x[1];
    double r3 = x[2];
    double c1 = x[3];
    double c2 = x[4];
    // The coefficients of the transfer function's denominator, with an integrator as the amplifier.
    double[] d =
        x[5] < 1.5
            ? new double[] {
              r1 / r3,
              c2 * (r2 + r1 + r1 * r2 / r3) + lag * (1 + r1 / r3),
              r1 * r2 * c1 * c2 + lag * (r1 * c1 + c2 * (r2 + r1 + r1 * r2 / r3)),
              lag * r1 * r2 * c1 * c2
            }
            : new double[] {
              1,
              c2 * (r1 + r2) + lag,
              r1 * r2 * c1 * c2 + lag * (c2 * (r1 + r2) + r1 * c1),
              lag * r1 * r2 * c1 * c2
            };
    double sum = 0;
    int frequencies = 13;
    for (int k = 0; k < frequencies; k++) {
      double ratio = StrictMath.pow(10, (k - 6) / 8.0);
      double w = 2 * Math.PI * 20e3 * ratio;
      double actual = square(d[0] - d[2] * w * w) + square(w * (d[1] - d[3] * w * w));
      sum +=
          square(10 * StrictMath.log10(actual / (square(1 - ratio * ratio) + square(ratio / 2))));
    }
    return Math.sqrt(sum / frequencies) + amplifier[1] / 10;
  }
}
