package jdgo.library;

import static jdgo.library.BbobTerms.BOUND;
import static jdgo.library.BbobTerms.asymmetric;
import static jdgo.library.BbobTerms.geometric;
import static jdgo.library.BbobTerms.minus;
import static jdgo.library.BbobTerms.oscillated;
import static jdgo.library.BbobTerms.penalty;
import static jdgo.library.BbobTerms.rastrigin;
import static jdgo.library.BbobTerms.scaled;
import static jdgo.library.BbobTerms.sum;
import static jdgo.library.BbobTerms.times;
import static jdgo.library.BbobTerms.valley;
import static jdgo.library.BbobTerms.vector;
import static jdgo.library.BbobTerms.weightedSquares;
import static jdgo.library.Terms.square;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.numeric.Vectors;

/**
 * An instance of one of BBOB's noiseless functions, as defined by Hansen, Finck, Ros and Auger
 * (INRIA report RR-6829, 2009). Where the report and BBOB's software differ, it gives the
 * software's values, on which published results rest. Any number of threads may share it.
 */
public final class BbobFunction implements Objective {
  /** The functions are numbered from 1 to this. */
  public static final int COUNT = 24;

  /** Far larger instance numbers could give the random generator a seed that it cannot use. */
  private static final int MAX_INSTANCE = 1_000_000;

  private static final long SEEDS_PER_INSTANCE = 10_000;
  private static final long SECOND_SEED_OFFSET = 1_000_000;

  private final int n;
  private final long seed;
  private final double fOpt;

  /** The minimiser. Some functions move it while the constructor defines them. */
  private final double[] xOpt;

  /** The function less its minimum. */
  private final Objective excess;

  /**
   * Function 1 to 24, with n variables.
   *
   * @throws DgoException {@code dgo:problem} or {@code dgo:dimension}, if there is none
   */
  public BbobFunction(int function, long instance, int n) {
    if (instance < 0 || instance > MAX_INSTANCE) {
      throw new DgoException(
          "problem",
          "A BBOB instance, or the suite's seed, is from 0 to "
              + MAX_INSTANCE
              + ", not "
              + instance
              + ".");
    }
    if (n < 2 || n > Bounds.MAX_DIMENSION) {
      throw new DgoException(
          "dimension",
          "BBOB takes a dimension from 2 to " + Bounds.MAX_DIMENSION + ", not " + n + ".");
    }
    this.n = n;
    // f4 and f18 are variants of the functions before them, and use their seeds.
    seed =
        (function == 4 || function == 18 ? function - 1 : function) + SEEDS_PER_INSTANCE * instance;
    double cauchy = 1e4 * BbobRandom.gaussian(1, seed)[0] / BbobRandom.gaussian(1, seed + 1)[0];
    fOpt = Vectors.clamp(Math.rint(cauchy) / 100, -1000, 1000);
    xOpt = randomPoint(function == 12 ? seed + SECOND_SEED_OFFSET : seed);
    excess = define(function);
  }

  @Override
  public double value(double[] x) {
    return excess.value(x) + fOpt;
  }

  /** The box, from -5 to 5 in each variable. */
  public Bounds bounds() {
    return Bounds.cube(n, -BOUND, BOUND);
  }

  /** The minimum. */
  public double fMin() {
    return fOpt;
  }

  double[] xMin() {
    return xOpt.clone();
  }

  private Objective define(int function) {
    switch (function) {
      case 1:
        return x -> Terms.squaredDistance(x, xOpt);
      case 2:
        return ellipsoid(this::centred, geometric(n, 1e6));
      case 3:
        return separableRastrigin();
      case 4:
        return bucheRastrigin();
      case 5:
        return linearSlope();
      case 6:
        return attractiveSector();
      case 7:
        return stepEllipsoid();
      case 8:
        return rosenbrock(shiftedForRosenbrock());
      case 9:
        return rosenbrock(rotatedForRosenbrock());
      case 10:
        return ellipsoid(centredAndRotated(), geometric(n, 1e6));
      case 11:
        return ellipsoid(centredAndRotated(), vector(n, i -> i == 0 ? 1e6 : 1));
      case 12:
        return bentCigar();
      case 13:
        return sharpRidge();
      case 14:
        return differentPowers();
      case 15:
        return rotatedRastrigin();
      case 16:
        return weierstrass();
      case 17:
        return schaffer(10);
      case 18:
        return schaffer(1000);
      case 19:
        return griewankRosenbrock();
      case 20:
        return schwefel();
      case 21:
        return gallagher(101, 5, Math.sqrt(1000));
      case 22:
        return gallagher(21, 4.9, 1000);
      case 23:
        return katsuura();
      case 24:
        return lunacek();
      default:
        throw new IllegalArgumentException("BBOB has no function " + function);
    }
  }

  private double[] randomPoint(long pointSeed) {
    return Arrays.stream(BbobRandom.uniform(n, pointSeed))
        .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
        .map(coordinate -> coordinate == 0 ? -1e-5 : coordinate)
        .toArray();
  }

  private double[] centred(double[] x) {
    return minus(x, xOpt);
  }

  private double[][] rotationQ() {
    return BbobRandom.rotation(n, seed);
  }

  private double[][] rotationR() {
    return BbobRandom.rotation(n, seed + SECOND_SEED_OFFSET);
  }

  /** The diagonal of Λ, the scaling that gives a sphere this condition number. */
  private double[] lambda(double condition) {
    return geometric(n, Math.sqrt(condition));
  }

  private UnaryOperator<double[]> centredAndRotated() {
    double[][] r = rotationR();
    return x -> times(r, centred(x));
  }

  /** Multiplies by Λ Q. */
  private UnaryOperator<double[]> conditioning(double condition) {
    double[][] q = rotationQ();
    double[] lambda = lambda(condition);
    return x -> scaled(lambda, times(q, x));
  }

  /** Multiplies by R Λ Q. */
  private UnaryOperator<double[]> conditioning(double condition, double[][] r) {
    UnaryOperator<double[]> inner = conditioning(condition);
    return x -> times(r, inner.apply(x));
  }

  private static Objective ellipsoid(UnaryOperator<double[]> map, double[] weights) {
    return x -> weightedSquares(weights, oscillated(map.apply(x)));
  }

  private Objective separableRastrigin() {
    double[] lambda = lambda(10);
    return x -> rastrigin(scaled(lambda, asymmetric(0.2, oscillated(centred(x)))));
  }

  private Objective bucheRastrigin() {
    Arrays.setAll(xOpt, i -> i % 2 == 0 ? Math.abs(xOpt[i]) : xOpt[i]);
    double[] lambda = lambda(10);
    return x -> {
      double[] z = scaled(lambda, oscillated(centred(x)));
      return rastrigin(vector(n, i -> i % 2 == 0 && z[i] > 0 ? 10 * z[i] : z[i]))
          + 100 * penalty(x);
    };
  }

  private Objective linearSlope() {
    Arrays.setAll(xOpt, i -> Math.copySign(BOUND, xOpt[i]));
    double[] slopes = geometric(n, 10);
    return x -> sum(n, i -> slopes[i] * Math.max(0, BOUND - Math.signum(xOpt[i]) * x[i]));
  }

  private Objective attractiveSector() {
    UnaryOperator<double[]> map = conditioning(10, rotationR());
    return x -> {
      double[] z = map.apply(centred(x));
      double squares = sum(n, i -> square(z[i] * xOpt[i] > 0 ? 100 * z[i] : z[i]));
      return StrictMath.pow(oscillated(squares), 0.9);
    };
  }

  private Objective stepEllipsoid() {
    UnaryOperator<double[]> map = conditioning(10);
    double[][] r = rotationR();
    double[] weights = geometric(n, 100);
    return x -> {
      double[] z = map.apply(centred(x));
      double[] rounded =
          vector(n, i -> Math.abs(z[i]) > 0.5 ? Math.rint(z[i]) : Math.rint(10 * z[i]) / 10);
      return 0.1 * Math.max(Math.abs(z[0]) / 1e4, weightedSquares(weights, times(r, rounded)))
          + penalty(x);
    };
  }

  private double rosenbrockScale() {
    return Math.max(1, Math.sqrt(n) / 8);
  }

  private UnaryOperator<double[]> shiftedForRosenbrock() {
    Arrays.setAll(xOpt, i -> 0.75 * xOpt[i]);
    double scale = rosenbrockScale();
    return x -> vector(n, i -> scale * (x[i] - xOpt[i]) + 1);
  }

  private UnaryOperator<double[]> rotatedForRosenbrock() {
    double[][] q = rotationQ();
    double scale = rosenbrockScale();
    Arrays.setAll(xOpt, j -> 0.5 * Terms.sum(q[j], 0, n) / scale);
    return x -> {
      double[] z = times(q, x);
      return vector(n, i -> scale * z[i] + 0.5);
    };
  }

  private Objective rosenbrock(UnaryOperator<double[]> map) {
    return x -> {
      double[] z = map.apply(x);
      return sum(n - 1, i -> valley(z[i], z[i + 1]));
    };
  }

  private Objective bentCigar() {
    double[][] r = rotationR();
    double[] weights = vector(n, i -> i == 0 ? 1 : 1e6);
    return x -> weightedSquares(weights, times(r, asymmetric(0.5, times(r, centred(x)))));
  }

  private Objective sharpRidge() {
    UnaryOperator<double[]> map = conditioning(10, rotationR());
    return x -> {
      double[] z = map.apply(centred(x));
      return square(z[0]) + 100 * Math.sqrt(Terms.sumOfSquares(z, 1, n));
    };
  }

  private Objective differentPowers() {
    UnaryOperator<double[]> map = centredAndRotated();
    return x -> {
      double[] z = map.apply(x);
      return Math.sqrt(sum(n, i -> StrictMath.pow(Math.abs(z[i]), 2 + 4.0 * i / (n - 1))));
    };
  }

  private Objective rotatedRastrigin() {
    double[][] r = rotationR();
    UnaryOperator<double[]> map = conditioning(10, r);
    return x -> rastrigin(map.apply(asymmetric(0.2, oscillated(times(r, centred(x))))));
  }

  private Objective weierstrass() {
    double[][] r = rotationR();
    UnaryOperator<double[]> map = conditioning(0.01, r);
    return x -> {
      double[] z = map.apply(oscillated(times(r, centred(x))));
      double mean = sum(n, i -> BbobTerms.weierstrass(z[i])) / n;
      return 10 * mean * mean * mean + 10 * penalty(x) / n;
    };
  }

  private Objective schaffer(double condition) {
    UnaryOperator<double[]> inner = centredAndRotated();
    UnaryOperator<double[]> outer = conditioning(condition);
    return x -> {
      double[] z = outer.apply(asymmetric(0.5, inner.apply(x)));
      double total = 0;
      for (int i = 0; i < n - 1; i++) {
        double radius = Math.sqrt(square(z[i]) + square(z[i + 1]));
        total += Math.sqrt(radius) * (1 + square(StrictMath.sin(50 * StrictMath.pow(radius, 0.2))));
      }
      return square(total / (n - 1)) + 10 * penalty(x);
    };
  }

  private Objective griewankRosenbrock() {
    UnaryOperator<double[]> map = rotatedForRosenbrock();
    return x -> {
      double[] z = map.apply(x);
      double[] s = vector(n - 1, i -> valley(z[i], z[i + 1]));
      return 10 + 10 * sum(n - 1, i -> s[i] / 4000 - StrictMath.cos(s[i])) / (n - 1);
    };
  }

  private Objective schwefel() {
    double best = 4.2096874633;
    double[] u = BbobRandom.uniform(n, seed);
    Arrays.setAll(xOpt, i -> Math.copySign(best / 2, u[i] - 0.5));
    double[] lambda = lambda(10);
    return x -> {
      double[] d = vector(n, i -> 2 * Math.signum(xOpt[i]) * x[i] - best);
      double[] z = vector(n, i -> 100 * (lambda[i] * (d[i] + (i == 0 ? 0 : d[i - 1] / 4)) + best));
      double mean = sum(n, i -> z[i] * StrictMath.sin(Math.sqrt(Math.abs(z[i])))) / n;
      return (418.9828872724339 - mean + BbobTerms.outside(z, 500)) / 100;
    };
  }

  /** Gaussian peaks with centres within ±reach. The first is the highest. */
  private Objective gallagher(int peaks, double reach, double firstCondition) {
    double[][] q = rotationQ();
    double[] u = BbobRandom.uniform(n * peaks, seed);
    Arrays.setAll(xOpt, i -> 0.8 * reach * (2 * u[i] - 1));
    double[] conditions = geometric(peaks - 1, 1000);
    int[] ranks = BbobRandom.permutation(peaks - 1, seed);
    double[] logHeights =
        vector(peaks, k -> StrictMath.log(k == 0 ? 10 : 1.1 + 8.0 * (k - 1) / (peaks - 2)));
    double[][] centres = new double[peaks][];
    double[][] weights = new double[peaks][];
    for (int k = 0; k < peaks; k++) {
      int first = k * n;
      centres[k] = times(q, k == 0 ? xOpt : vector(n, i -> reach * (2 * u[first + i] - 1)));
      double condition = k == 0 ? firstCondition : conditions[ranks[k - 1]];
      int[] axes = BbobRandom.permutation(n, seed + 1000L * k);
      weights[k] = vector(n, i -> StrictMath.pow(condition, axes[i] / (n - 1.0) - 0.5) / (2 * n));
    }
    return x -> {
      double[] z = times(q, x);
      double highest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < peaks; k++) {
        double logHeight = logHeights[k];
        for (int i = 0; i < n; i++) {
          logHeight -= weights[k][i] * square(z[i] - centres[k][i]);
        }
        highest = Math.max(highest, logHeight);
      }
      return square(oscillated(10 - StrictMath.exp(highest))) + penalty(x);
    };
  }

  private Objective katsuura() {
    UnaryOperator<double[]> map = conditioning(100, rotationR());
    double exponent = 10 / StrictMath.pow(n, 1.2);
    return x -> {
      double[] z = map.apply(centred(x));
      // The product of the definition would overflow with a few hundred variables.
      double logProduct = sum(n, i -> StrictMath.log1p((i + 1) * BbobTerms.katsuura(z[i])));
      return 10 / square(n) * StrictMath.expm1(exponent * logProduct) + penalty(x);
    };
  }

  private Objective lunacek() {
    double bestCentre = 2.5;
    double flatness = 1 - 0.5 / (Math.sqrt(n + 20) - 4.1);
    double otherCentre = -Math.sqrt((square(bestCentre) - 1) / flatness);
    double[] signs = BbobRandom.gaussian(n, seed);
    Arrays.setAll(xOpt, i -> Math.copySign(bestCentre / 2, signs[i]));
    UnaryOperator<double[]> map = conditioning(100, rotationR());
    return x -> {
      double[] d = vector(n, i -> 2 * Math.signum(xOpt[i]) * x[i] - bestCentre);
      double otherFunnel = n + flatness * sum(n, i -> square(d[i] + bestCentre - otherCentre));
      return Math.min(Vectors.dot(d, d), otherFunnel)
          + BbobTerms.ripples(map.apply(d))
          + 1e4 * penalty(x);
    };
  }
}
