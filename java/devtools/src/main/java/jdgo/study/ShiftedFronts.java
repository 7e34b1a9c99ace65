package jdgo.study;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdgo.model.Bounds;
import jdgo.numeric.LinearAlgebra;
import jdgo.numeric.SplitMix64;
import jdgo.numeric.Vectors;

/**
 * Problems with known Pareto fronts, after ZDT, DTLZ, Fonseca and Fleming, Tanaka, and Osyczka and
 * Kundu. A seed moves their Pareto sets away from the bounds and the centre.
 */
public final class ShiftedFronts {
  private static final int CURVE_POINTS = 5000;
  private static final int SURFACE_POINTS = 150;

  private final int n;
  private final double[] shift;

  private ShiftedFronts(int n, int seed) {
    this.n = n;
    this.shift = new double[n];
    SplitMix64 random = new SplitMix64(100L * seed + n);
    Arrays.setAll(shift, j -> 0.15 + 0.7 * random.uniform());
  }

  /** All problems with n variables, for n from 2 up. */
  public static List<FrontProblem> of(int n, int seed) {
    ShiftedFronts made = new ShiftedFronts(n, seed);
    List<FrontProblem> all = new ArrayList<>();
    all.add(made.zdt("convex", ShiftedFronts::convex, ShiftedFronts::parabola, 0));
    all.add(made.zdt("concave", ShiftedFronts::concave, ShiftedFronts::parabola, 0));
    all.add(made.zdt("broken", ShiftedFronts::broken, ShiftedFronts::parabola, 0));
    all.add(made.zdt("convex,kinks", ShiftedFronts::convex, Math::abs, 0));
    all.add(made.zdt("concave,kinks", ShiftedFronts::concave, Math::abs, 0));
    all.add(made.zdt("broken,kinks", ShiftedFronts::broken, Math::abs, 0));
    all.add(made.zdt("curved-set", ShiftedFronts::convex, ShiftedFronts::parabola, 0.15));
    all.add(made.zdt("scales-1e9", (f, g) -> 1e9 * concave(f, g), ShiftedFronts::parabola, 0.1));
    all.add(
        made.zdt(
            "multimodal", ShiftedFronts::convex, d -> d * d + 0.05 * (1 - cos(10 * PI * d)), 0));
    all.add(made.uneven());
    all.add(made.ellipsoids(new SplitMix64(seed)));
    all.add(made.fonseca());
    all.add(made.disc());
    all.add(made.tanaka());
    if (n == 6) {
      all.add(osyczka());
    }
    if (n > 2) {
      all.add(made.dtlz("3:sphere", ShiftedFronts::sphere));
      all.add(made.dtlz("3:plane", ShiftedFronts::plane));
      all.add(made.dtlz("3:broken", ShiftedFronts::patches));
    }
    return all;
  }

  private static double convex(double f, double g) {
    return g - sqrt(f * g);
  }

  private static double concave(double f, double g) {
    return g - f * f / g;
  }

  private static double broken(double f, double g) {
    return convex(f, g) - f * sin(10 * PI * f);
  }

  private static List<double[]> curve(DoubleFunction<double[]> at) {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToObj(i -> at.apply((double) i / CURVE_POINTS))
        .collect(Collectors.toList());
  }

  /** The point of the Pareto set that starts with these coordinates. */
  private double[] optimal(double bend, double... first) {
    double[] x = Arrays.copyOf(first, n);
    for (int j = first.length; j < n; j++) {
      x[j] = shift[j] + bend * sin(2 * PI * x[0] + j);
    }
    return x;
  }

  private double distance(double[] x, int from, DoubleUnaryOperator term, double bend) {
    double[] best = optimal(bend, Arrays.copyOf(x, from));
    return IntStream.range(from, n).mapToDouble(j -> term.applyAsDouble(x[j] - best[j])).sum();
  }

  private FrontProblem zdt(
      String name, DoubleBinaryOperator shape, DoubleUnaryOperator term, double bend) {
    return new FrontProblem(
            name,
            Bounds.cube(n, 0, 1),
            2,
            x ->
                new double[] {
                  x[0], shape.applyAsDouble(x[0], 1 + 9 * distance(x, 1, term, bend) / (n - 1))
                })
        .withFront(curve(t -> optimal(bend, t)));
  }

  /** ZDT6: most of the box maps to one end of the front. */
  private FrontProblem uneven() {
    return new FrontProblem(
            "uneven",
            Bounds.cube(n, 0, 1),
            2,
            x -> {
              double f = 1 - exp(-4 * x[0]) * StrictMath.pow(sin(6 * PI * x[0]), 6);
              return new double[] {
                f, concave(f, 1 + 9 * distance(x, 1, ShiftedFronts::parabola, 0))
              };
            })
        .withFront(curve(t -> optimal(0, t / 6)));
  }

  /** Distances from two points, each in a random metric. The Pareto set is a curve between them. */
  private FrontProblem ellipsoids(SplitMix64 random) {
    double[][] rows = new double[2 * n][n];
    double[] levels = new double[2 * n];
    double[] other = random.point(new double[n]);
    for (int i = 0; i < rows.length; i++) {
      Arrays.setAll(rows[i], j -> 0.4 * random.normal());
      rows[i][i % n] += 1;
      levels[i] = Vectors.dot(rows[i], i < n ? shift : other);
    }
    DoubleFunction<double[]> compromise =
        t -> {
          double[][] weighted = new double[2 * n][n];
          double[] right = new double[2 * n];
          for (int i = 0; i < rows.length; i++) {
            Vectors.add(weighted[i], i < n ? t : 1 - t, rows[i]);
            right[i] = levels[i] * (i < n ? t : 1 - t);
          }
          return LinearAlgebra.leastSquares(weighted, right).get();
        };
    return new FrontProblem(
            "ellipsoids",
            Bounds.cube(n, -2, 3),
            2,
            x -> {
              double[] f = new double[2];
              for (int i = 0; i < rows.length; i++) {
                f[i / n] += StrictMath.pow(Vectors.dot(rows[i], x) - levels[i], 2);
              }
              return new double[] {sqrt(f[0]), f[1]};
            })
        .withFront(curve(compromise));
  }

  private FrontProblem fonseca() {
    DoubleFunction<double[]> line =
        t -> Arrays.stream(shift).map(s -> 3 * s - 1.5 + (2 * t - 1) / sqrt(n)).toArray();
    double[][] ends = {line.apply(0), line.apply(1)};
    return new FrontProblem(
            "plateau",
            Bounds.cube(n, -4, 4),
            2,
            x -> Arrays.stream(ends).mapToDouble(end -> 1 - exp(-square(x, end))).toArray())
        .withFront(curve(line));
  }

  private static double square(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> (a[j] - b[j]) * (a[j] - b[j])).sum();
  }

  /** Two linear objectives in a ball. */
  private FrontProblem disc() {
    double radius = 0.15;
    return new FrontProblem(
            "in-a-ball",
            Bounds.cube(n, 0, 1),
            2,
            x -> new double[] {x[0], x[1], square(x, shift) - radius * radius})
        .withFront(
            curve(
                t ->
                    optimal(
                        0,
                        shift[0] - radius * cos(t * PI / 2),
                        shift[1] - radius * sin(t * PI / 2))));
  }

  /** The front lies on a wavy constraint, and is broken. */
  private FrontProblem tanaka() {
    return new FrontProblem(
            "wavy-constraint",
            Bounds.cube(n, 0, PI),
            2,
            x -> {
              double away = distance(x, 2, ShiftedFronts::parabola, 0);
              return new double[] {
                x[0] + away,
                x[1] + away,
                1 + 0.1 * cos(16 * atan2(x[0], x[1])) - x[0] * x[0] - x[1] * x[1],
                (x[0] - 0.5) * (x[0] - 0.5) + (x[1] - 0.5) * (x[1] - 0.5) - 0.5
              };
            })
        .withFront(
            curve(
                t -> {
                  double radius = sqrt(1 + 0.1 * cos(8 * PI * t));
                  return optimal(0, radius * sin(t * PI / 2), radius * cos(t * PI / 2));
                }));
  }

  /** Five pieces of front, each on another set of active constraints. */
  private static FrontProblem osyczka() {
    List<double[]> set = new ArrayList<>();
    set.addAll(curve(t -> new double[] {5, 1, 1 + 4 * t, 0, 5, 0}));
    set.addAll(curve(t -> new double[] {5, 1, 1 + 4 * t, 0, 1, 0}));
    set.addAll(curve(t -> new double[] {4 + t, (2 + t) / 3, 1, 0, 1, 0}));
    set.addAll(curve(t -> new double[] {0, 2, 1 + 4 * t, 0, 1, 0}));
    set.addAll(curve(t -> new double[] {t, 2 - t, 1, 0, 1, 0}));
    double[] centre = {2, 2, 1, 4, 1};
    return new FrontProblem(
            "six-constraints",
            Bounds.of(new double[] {0, 0, 1, 0, 1, 0}, new double[] {10, 10, 5, 6, 5, 10}),
            2,
            x ->
                new double[] {
                  -24 * (x[0] - 2) * (x[0] - 2) - square(centre, x),
                  square(x, new double[6]),
                  2 - x[0] - x[1],
                  x[0] + x[1] - 6,
                  x[1] - x[0] - 2,
                  x[0] - 3 * x[1] - 2,
                  (x[2] - 3) * (x[2] - 3) + x[3] - 4,
                  4 - (x[4] - 3) * (x[4] - 3) - x[5]
                })
        .withFront(set);
  }

  /** {@code shape} takes the two positions on the front, and the distance from it. */
  private FrontProblem dtlz(String name, Function<double[], double[]> shape) {
    List<double[]> set = new ArrayList<>();
    for (int i = 0; i <= SURFACE_POINTS; i++) {
      for (int k = 0; k <= SURFACE_POINTS; k++) {
        set.add(optimal(0, (double) i / SURFACE_POINTS, (double) k / SURFACE_POINTS));
      }
    }
    return new FrontProblem(
            name,
            Bounds.cube(n, 0, 1),
            3,
            x -> shape.apply(new double[] {x[0], x[1], distance(x, 2, ShiftedFronts::parabola, 0)}))
        .withFront(set);
  }

  private static double[] sphere(double[] p) {
    double ring = (1 + p[2]) * abs(cos(p[0] * PI / 2));
    return new double[] {
      ring * cos(p[1] * PI / 2), ring * sin(p[1] * PI / 2), (1 + p[2]) * sin(p[0] * PI / 2)
    };
  }

  private static double[] plane(double[] p) {
    double size = 1 + 10 * p[2];
    return new double[] {size * p[0] * p[1], size * p[0] * (1 - p[1]), size * (1 - p[0])};
  }

  private static double[] patches(double[] p) {
    double waves = p[0] * (1 + sin(3 * PI * p[0])) + p[1] * (1 + sin(3 * PI * p[1]));
    return new double[] {p[0], p[1], 3 * (2 + 9 * p[2]) - waves};
  }

  private static double parabola(double d) {
    return d * d;
  }
}
