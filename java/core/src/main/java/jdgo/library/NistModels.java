package jdgo.library;

import static java.lang.Math.PI;
import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static jdgo.library.Terms.square;

/** The models of NIST's nonlinear regression problems. */
final class NistModels {
  /** The response that parameters b predict at x. Only Nelson has a second predictor, x2. */
  @FunctionalInterface
  interface Curve {
    double at(double[] b, double x, double x2);
  }

  private NistModels() {}

  static Curve of(String name) {
    switch (name.replaceFirst("(?<=Chwirut|Gauss|Lanczos)\\d", "")) {
      case "Bennett5":
        return (b, x, x2) -> b[0] * pow(b[1] + x, -1 / b[2]);
      case "BoxBOD":
      case "Misra1a":
        return (b, x, x2) -> b[0] * (1 - exp(-b[1] * x));
      case "Chwirut":
        return (b, x, x2) -> exp(-b[0] * x) / (b[1] + b[2] * x);
      case "DanWood":
        return (b, x, x2) -> b[0] * pow(x, b[1]);
      case "ENSO":
        return (b, x, x2) ->
            b[0]
                + cycle(12, b[1], b[2], x)
                + cycle(b[3], b[4], b[5], x)
                + cycle(b[6], b[7], b[8], x);
      case "Eckerle4":
        return (b, x, x2) -> b[0] / b[1] * exp(-0.5 * square((x - b[2]) / b[1]));
      case "Gauss":
        return (b, x, x2) ->
            b[0] * exp(-b[1] * x)
                + b[2] * exp(-square((x - b[3]) / b[4]))
                + b[5] * exp(-square((x - b[6]) / b[7]));
      case "Hahn1":
      case "Kirby2":
      case "Thurber":
        return (b, x, x2) -> rational(b, x);
      case "Lanczos":
        return (b, x, x2) -> b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
      case "MGH09":
        return (b, x, x2) -> b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]);
      case "MGH10":
        return (b, x, x2) -> b[0] * exp(b[1] / (x + b[2]));
      case "MGH17":
        return (b, x, x2) -> b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]);
      case "Misra1b":
        return (b, x, x2) -> b[0] * (1 - 1 / square(1 + b[1] * x / 2));
      case "Misra1c":
        return (b, x, x2) -> b[0] * (1 - 1 / Math.sqrt(1 + 2 * b[1] * x));
      case "Misra1d":
        return (b, x, x2) -> b[0] * b[1] * x / (1 + b[1] * x);
      case "Nelson":
        return (b, x, x2) -> b[0] - b[1] * x * exp(-b[2] * x2);
      case "Rat42":
        return (b, x, x2) -> b[0] / (1 + exp(b[1] - b[2] * x));
      case "Rat43":
        return (b, x, x2) -> b[0] / pow(1 + exp(b[1] - b[2] * x), 1 / b[3]);
      case "Roszman1":
        return (b, x, x2) -> b[0] - b[1] * x - atan(b[2] / (x - b[3])) / PI;
      default:
        throw new IllegalArgumentException("NIST has no model called " + name);
    }
  }

  private static double cycle(double period, double cosine, double sine, double x) {
    double angle = 2 * PI * x / period;
    return cosine * cos(angle) + sine * sin(angle);
  }

  /** A ratio of polynomials of equal degree. The constant term of the denominator is 1. */
  private static double rational(double[] b, double x) {
    int degree = b.length / 2;
    double numerator = 0;
    double denominator = 0;
    for (int k = degree; k > 0; k--) {
      numerator = (numerator + b[k]) * x;
      denominator = (denominator + b[degree + k]) * x;
    }
    return (b[0] + numerator) / (1 + denominator);
  }
}
