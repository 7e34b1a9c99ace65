package jdgo.library;

import static java.lang.Math.E;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static jdgo.library.Terms.power;
import static jdgo.library.Terms.square;
import static jdgo.library.Terms.sumOfSquares;

import jdgo.model.Bounds;

/** The box problems that take any dimension, each with its minimum and minimiser. */
final class ScalableFunctions {
  /** Above this dimension Alpine's minimum overflows. */
  private static final int ALPINE_LIMIT = 687;

  /** Above this dimension the Perm functions, which grow like n^(2n), overflow. */
  private static final int PERM_LIMIT = 79;

  /** Michalewicz is a sum of one term per variable, so these serve every dimension up to 20. */
  private static final double[] MICHALEWICZ_MINIMISER = {
    2.20290552094332, 1.5707963267949, 1.28499157179788, 1.92305846996689, 1.72046977393433,
    1.5707963267949, 1.45441397073036, 1.75608652112611, 1.6557174173252, 1.5707963267949,
    1.49772880331924, 1.69661630056355, 1.63007608052931, 1.5707963267949, 1.51754611465925,
    1.66606451159373, 1.61632864033842, 1.5707963267949, 1.5289070021599, 1.64745635802859
  };

  private ScalableFunctions() {}

  static void define(Formulas all) {
    zeroAt(0, all.minimize("Ackley", ScalableFunctions::ackley));
    zeroAt(0, all.minimize("Csendes", ScalableFunctions::csendes));
    zeroAt(0, all.minimize("Griewank", ScalableFunctions::griewank));
    zeroAt(1, all.minimize("Levy", ScalableFunctions::levy));
    zeroAt(0, all.minimize("Rastrigin", ScalableFunctions::rastrigin));
    zeroAt(1, all.minimize("Rosenbrock", ScalableFunctions::rosenbrock))
        .dimensions(2, Bounds.MAX_DIMENSION);
    zeroAt(0, all.minimize("Rotated_Hyper_Ellipsoid", ScalableFunctions::hyperEllipsoid));
    zeroAt(420.9687474737558, all.minimize("Schwefel", ScalableFunctions::schwefel));
    zeroAt(0, all.minimize("Sphere", x -> sumOfSquares(x, 0, x.length)));
    zeroAt(0, all.minimize("Sum_of_Different_Powers", ScalableFunctions::differentPowers));
    zeroAt(0, all.minimize("Sum_Squares", ScalableFunctions::weightedSquares));
    zeroAt(0, all.minimize("Zakharov", ScalableFunctions::zakharov));
    all.minimize("Alpine", ScalableFunctions::alpine)
        .scalable(n -> -power(2.808131180007005, n), (i, n) -> 7.917052691551541)
        .dimensions(1, ALPINE_LIMIT);
    all.minimize("Dixon_and_Price", ScalableFunctions::dixonPrice)
        .scalable(n -> 0, (i, n) -> pow(2, pow(2, 1 - i) - 1));
    all.minimize("Michalewicz", x -> michalewicz(x, x.length))
        .scalable(
            n ->
                n > MICHALEWICZ_MINIMISER.length
                    ? Double.NaN
                    : michalewicz(MICHALEWICZ_MINIMISER, n),
            (i, n) -> n > MICHALEWICZ_MINIMISER.length ? Double.NaN : MICHALEWICZ_MINIMISER[i - 1]);
    all.minimize("Perm", ScalableFunctions::perm)
        .scalable(n -> 0, (i, n) -> i)
        .within((i, n) -> i)
        .dimensions(1, PERM_LIMIT);
    all.minimize("Permdb", ScalableFunctions::permZero)
        .scalable(n -> 0, (i, n) -> 1.0 / i)
        .within((i, n) -> i)
        .dimensions(1, PERM_LIMIT);
    all.minimize("Qing", ScalableFunctions::qing).scalable(n -> 0, (i, n) -> sqrt(i));
    all.minimize("Styblinski_Tang", ScalableFunctions::styblinskiTang)
        .scalable(n -> -39.16616570377142 * n, (i, n) -> -2.9035340311065125);
    all.minimize("Trid", ScalableFunctions::trid)
        .scalable(n -> n * (n + 4.0) * (1 - n) / 6, (i, n) -> i * (n + 1.0 - i))
        .within((i, n) -> square(n));
  }

  private static Formula zeroAt(double coordinate, Formula formula) {
    return formula.scalable(n -> 0, (i, n) -> coordinate);
  }

  private static double ackley(double[] x) {
    double fraction = 1.0 / x.length;
    double ripple = 0;
    for (double coordinate : x) {
      ripple += cos(2 * PI * coordinate);
    }
    double funnel = -20 * exp(-0.2 * sqrt(fraction * sumOfSquares(x, 0, x.length)));
    return funnel - exp(fraction * ripple) + 20 + E;
  }

  private static double alpine(double[] x) {
    double product = 1;
    for (double coordinate : x) {
      product *= sqrt(coordinate) * sin(coordinate);
    }
    return -product;
  }

  private static double csendes(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      double envelope = power(coordinate, 6);
      // At 0 the sine is undefined, but the term's limit is 0.
      sum += envelope == 0 ? 0 : envelope * (2 + sin(1 / coordinate));
    }
    return sum;
  }

  private static double differentPowers(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += power(abs(x[j]), j + 2);
    }
    return sum;
  }

  private static double dixonPrice(double[] x) {
    double sum = 0;
    for (int j = 1; j < x.length; j++) {
      sum += (j + 1) * square(2 * square(x[j]) - x[j - 1]);
    }
    return sum + square(x[0] - 1);
  }

  private static double griewank(double[] x) {
    double product = 1;
    for (int j = 0; j < x.length; j++) {
      product *= cos(x[j] / sqrt(j + 1));
    }
    return sumOfSquares(x, 0, x.length) / 4000 - product + 1;
  }

  private static double hyperEllipsoid(double[] x) {
    double squaresSoFar = 0;
    double sum = 0;
    for (double coordinate : x) {
      squaresSoFar += square(coordinate);
      sum += squaresSoFar;
    }
    return sum;
  }

  private static double levy(double[] x) {
    double w = 1 + (x[0] - 1) / 4;
    double sum = square(sin(PI * w));
    for (int j = 1; j < x.length; j++) {
      sum += square(w - 1) * (1 + 10 * square(sin(PI * w + 1)));
      w = 1 + (x[j] - 1) / 4;
    }
    return sum + square(w - 1) * (1 + square(sin(2 * PI * w)));
  }

  private static double michalewicz(double[] x, int n) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += sin(x[j]) * power(sin((j + 1) * square(x[j]) / PI), 20);
    }
    return -sum;
  }

  private static double perm(double[] x) {
    double sum = 0;
    for (int k = 1; k <= x.length; k++) {
      double moment = 0;
      for (int i = 1; i <= x.length; i++) {
        moment += (power(i, k) + 0.5) * (power(x[i - 1] / i, k) - 1);
      }
      sum += square(moment);
    }
    return sum;
  }

  private static double permZero(double[] x) {
    double sum = 0;
    for (int k = 1; k <= x.length; k++) {
      double moment = 0;
      for (int i = 1; i <= x.length; i++) {
        moment += (i + 10) * (power(x[i - 1], k) - power(1.0 / i, k));
      }
      sum += square(moment);
    }
    return sum;
  }

  private static double qing(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += square(square(x[j]) - (j + 1));
    }
    return sum;
  }

  private static double rastrigin(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      sum += square(coordinate) - 10 * cos(2 * PI * coordinate);
    }
    return 10.0 * x.length + sum;
  }

  static double rosenbrock(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length - 1; j++) {
      sum += 100 * square(square(x[j]) - x[j + 1]);
      sum += square(x[j] - 1);
    }
    return sum;
  }

  private static double schwefel(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      sum += coordinate * sin(sqrt(abs(coordinate)));
    }
    return 418.98288727245 * x.length - sum;
  }

  private static double styblinskiTang(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      sum += power(coordinate, 4) - 16 * square(coordinate) + 5 * coordinate;
    }
    return sum / 2;
  }

  private static double trid(double[] x) {
    double squares = square(x[0] - 1);
    double neighbours = 0;
    for (int j = 1; j < x.length; j++) {
      squares += square(x[j] - 1);
      neighbours += x[j] * x[j - 1];
    }
    return squares - neighbours;
  }

  private static double weightedSquares(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += (j + 1) * square(x[j]);
    }
    return sum;
  }

  private static double zakharov(double[] x) {
    double weighted = 0;
    for (int j = 0; j < x.length; j++) {
      weighted += 0.5 * (j + 1) * x[j];
    }
    return sumOfSquares(x, 0, x.length) + square(weighted) + power(weighted, 4);
  }
}
