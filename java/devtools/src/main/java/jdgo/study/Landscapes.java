package jdgo.study;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import jdgo.model.Bounds;
import jdgo.model.Objective;
import jdgo.model.Problem;

/**
 * Seeded problems of kinds that the library lacks, on [-5, 5]^n, each with the minimum 0. Many
 * shapes follow the BBOB functions of Hansen, Finck, Ros and Auger (2009).
 */
public final class Landscapes {
  private static final int[] WIDE_RANGE = {2, 5, 10, 20};
  private static final int[] FEW = {2, 3, 4, 6};

  private final List<Problem> problems = new ArrayList<>();
  private final long seed;

  private Landscapes(long seed) {
    this.seed = seed;
  }

  /** The problems of a seed, named "kind/shape". */
  public static List<Problem> of(long seed) {
    Landscapes all = new Landscapes(seed);
    all.illConditioned();
    all.nonSmooth();
    all.steppedAndNoisy();
    all.multimodal();
    all.hidden();
    all.problems.addAll(RegressionProblems.of(seed));
    return all.problems;
  }

  private void illConditioned() {
    turned("ill/ellipsoid", z -> ellipsoid(z, 1e6));
    turned("ill/cigar", z -> z[0] * z[0] + 1e6 * squares(z, 1));
    turned("ill/powers", z -> sum(z, (t, share) -> pow(Math.abs(t), 2 + 4 * share)));
    turned("ill/sector", z -> pow(sum(z, (t, share) -> (t > 0 ? 1e4 : 1) * t * t), 0.9));
    turned("ill/valley", Landscapes::valley);
  }

  private void nonSmooth() {
    turned("kinked/sum", z -> sum(z, (t, share) -> (1 + 9 * share) * Math.abs(t)));
    turned("kinked/max", z -> Arrays.stream(z).map(Math::abs).max().getAsDouble());
    turned("kinked/ridge", z -> z[0] * z[0] + 100 * Math.sqrt(squares(z, 1)));
    turned("kinked/cusps", z -> pow(sum(z, (t, share) -> Math.sqrt(Math.abs(t))), 2));
  }

  private void steppedAndNoisy() {
    turned("stepped/ellipsoid", z -> sum(z, (t, s) -> (1 + 99 * s) * pow(Math.rint(2 * t), 2)));
    shifted("stepped/terraces", z -> sum(z, (t, share) -> Math.floor(4 * Math.abs(t))));
    turned("stepped/rounded", z -> Math.floor(20 * ellipsoid(z, 100)) / 20);
    turned("noisy/relative", z -> ellipsoid(z, 100) * (1 + 0.2 * scatter(z)));
    turned("noisy/ripple", z -> sum(z, (t, s) -> t * t + 0.05 * (1 - cos(90 * t))));
  }

  private void multimodal() {
    turned("rugged/rastrigin", z -> sum(z, (t, share) -> rastrigin(t * (1 + share))));
    shifted("rugged/skewed", z -> sum(z, (t, s) -> rastrigin(t * (1 + s) * (t > 0 ? 2 : 1))));
    turned("rugged/schaffer", Landscapes::schaffer);
    turned("rugged/salomon", z -> salomon(Math.sqrt(ellipsoid(z, 10))));
    add("rugged/peaks", WIDE_RANGE, Landscapes::peaks);
  }

  private void hidden() {
    add("narrow/well", FEW, frame -> well(frame, x -> frame.decoy(x) / 10));
    add("narrow/rugged", FEW, frame -> well(frame, x -> sum(x, (t, s) -> 1 + sin(2 * t + s))));
    turned("holes/edge", z -> z[0] < 0 ? Double.NaN : z[0] + squares(z, 0));
    turned("holes/bands", z -> cos(2 * z[0]) < -0.3 ? Double.NaN : ellipsoid(z, 1e3));
  }

  private void turned(String name, Objective shape) {
    add(name, WIDE_RANGE, frame -> x -> shape.value(frame.turned(x)));
  }

  private void shifted(String name, Objective shape) {
    add(name, WIDE_RANGE, frame -> x -> shape.value(frame.shifted(x)));
  }

  private void add(String name, int[] dimensions, Function<AffineFrame, Objective> maker) {
    for (int n : dimensions) {
      AffineFrame frame = new AffineFrame(n, AffineFrame.random(seed, name, n));
      problems.add(Problem.of(maker.apply(frame), Bounds.cube(n, -5, 5)).named(name));
    }
  }

  /** A term of a sum, given a coordinate and its index as a share from 0 to 1. */
  private interface Term {
    double of(double t, double share);
  }

  private static double sum(double[] z, Term term) {
    double sum = 0;
    for (int j = 0; j < z.length; j++) {
      sum += term.of(z[j], j / (z.length - 1.0));
    }
    return sum;
  }

  private static double squares(double[] z, int first) {
    double sum = 0;
    for (int j = first; j < z.length; j++) {
      sum += z[j] * z[j];
    }
    return sum;
  }

  private static double ellipsoid(double[] z, double condition) {
    double growth = pow(condition, 1 / (z.length - 1.0));
    double sum = 0;
    for (double t : z) {
      sum = sum * growth + t * t;
    }
    return sum;
  }

  private static double valley(double[] z) {
    double sum = 0;
    for (int j = 1; j < z.length; j++) {
      double off = z[j] - z[j - 1] * (z[j - 1] + 2);
      sum += 100 * off * off + z[j - 1] * z[j - 1];
    }
    return sum;
  }

  private static double rastrigin(double t) {
    return t * t + 10 * (1 - cos(2 * PI * t));
  }

  private static double salomon(double radius) {
    return 1 - cos(2 * PI * radius) + radius;
  }

  private static double schaffer(double[] z) {
    double sum = 0;
    for (int j = 1; j < z.length; j++) {
      double s = Math.sqrt(z[j - 1] * z[j - 1] + 4 * z[j] * z[j]);
      double wave = sin(50 * pow(s, 0.2));
      sum += Math.sqrt(s) * (1 + wave * wave) / (z.length - 1);
    }
    return sum * sum;
  }

  /** A number in [-1, 1) that changes at random with every bit of the point. */
  private static double scatter(double[] z) {
    return Arrays.hashCode(z) * 0x9e3779b97f4a7c15L * 0x1p-63;
  }

  /** Twenty bells of unrelated places, widths and depths; the deepest is at the frame's origin. */
  private static Objective peaks(AffineFrame frame) {
    Random random = frame.random;
    int n = frame.dimension();
    double[][] places = new double[20][n];
    double[][] widths = new double[20][n];
    double[] depths = new double[20];
    for (int k = 0; k < depths.length; k++) {
      places[k] = k == 0 ? places[k] : frame.turned(AffineFrame.place(n, random));
      Arrays.setAll(widths[k], j -> pow(30, random.nextDouble() - 0.5) / (2 * n));
      depths[k] = StrictMath.log(k == 0 ? 10 : 1 + 8 * random.nextDouble());
    }
    return x -> {
      double[] z = frame.turned(x);
      double most = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < depths.length; k++) {
        double depth = depths[k];
        for (int j = 0; j < n; j++) {
          depth -= widths[k][j] * (z[j] - places[k][j]) * (z[j] - places[k][j]);
        }
        most = Math.max(most, depth);
      }
      return 10 - exp(most);
    };
  }

  /** A background above 1, with a well of which nothing shows outside its radius. */
  private static Objective well(AffineFrame frame, Objective background) {
    double radius = 0.35 * frame.dimension();
    return x -> {
      double inside = Math.max(0, 1 - squares(frame.shifted(x), 0) / (radius * radius));
      return (1 + background.value(x)) * (1 - inside * inside);
    };
  }
}
