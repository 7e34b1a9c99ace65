package jdgo.study;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.rint;
import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import jdgo.model.Bounds;

/**
 * The RE problems with up to four objectives, from the formulas in the supplement to Tanabe and
 * Ishibuchi (2020), doi:10.1016/j.asoc.2020.106078. The extremes and hypervolumes are those of the
 * authors' approximate fronts. Where the printed bounds contradict those fronts (RE24 and RE25),
 * the fronts decide. Discrete variables are rounded inside the objective, for all solvers alike.
 */
public final class EngineeringFronts {
  private static final double[] BAR_AREAS = {
    0.2, 0.31, 0.4, 0.44, 0.6, 0.62, 0.79, 0.8, 0.88, 0.93, 1, 1.2, 1.24, 1.32, 1.4, 1.55, 1.58,
    1.6, 1.76, 1.8, 1.86, 2, 2.17, 2.2, 2.37, 2.4, 2.48, 2.6, 2.64, 2.79, 2.8, 3, 3.08, 3.1, 3.16,
    3.41, 3.52, 3.6, 3.72, 3.95, 3.96, 4, 4.03, 4.2, 4.34, 4.4, 4.65, 4.74, 4.8, 4.84, 5, 5.28, 5.4,
    5.53, 5.72, 6, 6.16, 6.32, 6.6, 7.11, 7.2, 7.8, 7.9, 8, 8.4, 8.69, 9, 9.48, 10.27, 11, 11.06,
    11.85, 12, 13, 14, 15
  };
  private static final double[] WIRES = {
    0.092, 0.105, 0.12, 0.135, 0.148, 0.162, 0.177, 0.192, 0.207, 0.225, 0.244, 0.263, 0.283, 0.307,
    0.331, 0.362, 0.394, 0.4375, 0.5
  };

  private EngineeringFronts() {}

  /** The 14 problems. */
  public static List<FrontProblem> all() {
    return Arrays.asList(
        problem("RE21", EngineeringFronts::truss, of(1, sqrt(2), sqrt(2), 1), of(3, 3, 3, 3))
            .withFront(of(1237.841, 0.002761424), of(2886.37, 0.04), 0.88856),
        problem("RE22", EngineeringFronts::concreteBeam, of(0.2, 0, 0), of(15, 20, 40))
            .withFront(of(5.88, 0), of(361.2629, 180.0155), 0.76275),
        problem("RE23", EngineeringFronts::vessel, of(1, 1, 10, 10), of(100, 100, 200, 240))
            .withFront(of(15.9018, 0), of(5852.059, 1288670), 1.16355),
        problem("RE24", EngineeringFronts::hatchCover, of(0.5, 0.5), of(4, 50))
            .withFront(of(60.5, 0), of(481.6081, 44.2819), 1.17126),
        problem("RE25", EngineeringFronts::spring, of(1, 0.6, 0.09), of(70, 3, 0.5))
            .withFront(of(0.03759135, 0), of(0.4039704, 2224669), 1.08118),
        problem("RE31", EngineeringFronts::twoBars, of(1e-5, 1e-5, 1), of(100, 100, 3))
            .withFront(
                of(5.537319e-05, 0.3333333, 0), of(500.0027, 8246211, 1.935992e+07), 1.33100),
        problem("RE32", EngineeringFronts::weldedBeam, of(0.125, 0.1, 0.1, 0.125), of(5, 10, 10, 5))
            .withFront(of(0.0102055, 0.00043904, 0), of(35.30962, 17561.6, 4.25063e+08), 1.33062),
        problem("RE33", EngineeringFronts::brake, of(55, 75, 1000, 11), of(80, 110, 3000, 20))
            .withFront(of(-0.721525, 1.139072, 0), of(5.3067, 9.066811, 4.323471e+09), 1.31298),
        problem("RE34", EngineeringFronts::crash, of(1, 1, 1, 1, 1), of(3, 3, 3, 3, 3))
            .withFront(of(1661.708, 6.142801, 0.0394), of(1695.2, 10.7454, 0.2639999), 1.05056),
        problem(
                "RE35",
                EngineeringFronts::reducer,
                of(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5),
                of(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5))
            .withFront(of(2352.346, 694.2336, 0), of(7098.547, 1695.964, 397.3589), 1.30596),
        problem("RE36", EngineeringFronts::gears, of(12, 12, 12, 12), of(60, 60, 60, 60))
            .withFront(of(7.894737e-05, 12, 0), of(5.931, 49, 0.3557207), 0.94447),
        problem("RE37", EngineeringFronts::injector, of(0, 0, 0, 0), of(1, 1, 1, 1))
            .withFront(of(0.008893414, 0.00488, -0.4315), of(1.002, 1.097517, 1.093806), 0.90661),
        problem(
                "RE41",
                EngineeringFronts::sideImpact,
                of(0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4),
                of(1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2))
            .withFront(
                of(15.57606, 3.58525, 10.61064, 0),
                of(42.76801, 4.427249, 13.09136, 9.449269),
                0.90317),
        problem(
                "RE42",
                EngineeringFronts::ship,
                of(150, 20, 13, 10, 14, 0.63),
                of(274.32, 32.31, 25, 11.71, 18, 0.75))
            .withFront(
                of(-2756.259, 3962.558, 1947.881, 0),
                of(-663.4157, 15811.24, 5195.435, 13.02654),
                0.86631));
  }

  private static FrontProblem problem(
      String name, UnaryOperator<double[]> f, double[] lower, double[] upper) {
    return new FrontProblem(name, Bounds.of(lower, upper), f.apply(upper).length, f);
  }

  private static double[] of(double... values) {
    return values;
  }

  /** The last objective of most problems: by how much margins that should be positive are not. */
  private static double shortfall(double... margins) {
    return Arrays.stream(margins).map(g -> Math.max(0, -g)).sum();
  }

  private static double nearest(double[] list, double x) {
    return Arrays.stream(list).reduce((a, b) -> abs(b - x) < abs(a - x) ? b : a).getAsDouble();
  }

  private static double[] truss(double[] x) {
    return of(
        200 * (2 * x[0] + sqrt(2) * x[1] + sqrt(x[2]) + x[3]),
        0.02 * (1 / x[0] + sqrt(2) / x[1] - sqrt(2) / x[2] + 1 / x[3]));
  }

  private static double[] concreteBeam(double[] x) {
    double area = nearest(BAR_AREAS, x[0]);
    return of(
        29.4 * area + 0.6 * x[1] * x[2],
        shortfall(area * x[2] - 7.735 * area * area / x[1] - 180, 4 - x[2] / x[1]));
  }

  private static double[] vessel(double[] x) {
    double shell = 0.0625 * rint(x[0]);
    double head = 0.0625 * rint(x[1]);
    double r = x[2];
    return of(
        0.6224 * shell * r * x[3]
            + 1.7781 * head * r * r
            + shell * shell * (3.1661 * x[3] + 19.84 * r),
        shortfall(
            shell - 0.0193 * r, head - 0.00954 * r, PI * r * r * (x[3] + 4 * r / 3) - 1_296_000));
  }

  private static double[] hatchCover(double[] x) {
    double bending = 4500 / (x[0] * x[1]);
    double deflection = 56.2e4 / (7e5 * x[0] * x[1] * x[1]);
    return of(
        x[0] + 120 * x[1],
        shortfall(
            1 - bending / 700,
            1 - 4 / x[1],
            1 - deflection / 1.5,
            1 - bending / (7000 * x[0] * x[0])));
  }

  private static double[] spring(double[] x) {
    double coils = rint(x[0]);
    double wire = nearest(WIRES, x[2]);
    double index = x[1] / wire;
    double wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index;
    double stiffness = 11.5e6 * wire / (8 * coils * pow(index, 3));
    // The fifth published constraint is 0 everywhere.
    return of(
        PI * PI * x[1] * wire * wire * (coils + 2) / 4,
        shortfall(
            189_000 - 8000 * wahl * index / (PI * wire * wire),
            14 - 1000 / stiffness - 1.05 * (coils + 2) * wire,
            index - 3,
            6 - 300 / stiffness,
            700 / stiffness - 1.25));
  }

  private static double[] twoBars(double[] x) {
    double first = sqrt(16 + x[2] * x[2]);
    double second = sqrt(1 + x[2] * x[2]);
    double weight = x[0] * first + x[1] * second;
    double stress = 20 * first / (x[2] * x[0]);
    return of(
        weight, stress, shortfall(0.1 - weight, 1e5 - stress, 1e5 - 80 * second / (x[2] * x[1])));
  }

  private static double[] weldedBeam(double[] x) {
    double half = pow((x[0] + x[2]) / 2, 2);
    double radius = sqrt(x[1] * x[1] / 4 + half);
    double direct = 6000 / (sqrt(2) * x[0] * x[1]);
    double twist = direct * (14 + x[1] / 2) * radius / (x[1] * x[1] / 6 + 2 * half);
    double shear = sqrt(direct * direct + direct * twist * x[1] / radius + twist * twist);
    double buckling =
        4.013 * 30e6 * x[2] * pow(x[3], 3) / 6 / 196 * (1 - x[2] / 28 * sqrt(30.0 / 48));
    return of(
        1.10471 * x[0] * x[0] * x[1] + 0.04811 * x[2] * x[3] * (14 + x[1]),
        2.1952 / (x[3] * pow(x[2], 3)),
        shortfall(
            13_600 - shear, 30_000 - 504_000 / (x[3] * x[2] * x[2]), x[3] - x[0], buckling - 6000));
  }

  private static double[] brake(double[] x) {
    double squares = x[1] * x[1] - x[0] * x[0];
    double lever = (pow(x[1], 3) - pow(x[0], 3)) / squares;
    return of(
        4.9e-5 * squares * (x[3] - 1),
        9.82e6 / (x[2] * x[3] * lever),
        shortfall(
            x[1] - x[0] - 20,
            0.4 - x[2] / (3.14 * squares),
            1 - 2.22e-3 * x[2] * lever / squares,
            2.66e-2 * x[2] * x[3] * lever - 900));
  }

  private static double[] crash(double[] x) {
    return of(
        1640.2823 + dot(x, 2.3573285, 2.3220035, 4.5688768, 7.7213633, 4.4559504),
        6.5856
            + x[0] * (1.15 + dot(x, -0.1106, 0, 0, -0.3695, 0.0861))
            + x[1] * (-1.0427 + 0.3628 * x[3])
            + x[2] * (0.9738 - 0.3437 * x[2])
            + x[3] * (0.8364 + 0.1764 * x[3]),
        -0.0551
            + 0.0181 * x[0]
            + x[1] * (0.1024 + dot(x, -0.0073, -0.0241, 0.024, -0.0118))
            + x[2] * (0.0421 - 0.0204 * x[3] - 0.008 * x[4])
            + 0.0109 * x[3] * x[3]);
  }

  private static double dot(double[] x, double... coefficients) {
    return jdgo.numeric.Vectors.dot(coefficients, x);
  }

  private static double[] reducer(double[] x) {
    double teeth = rint(x[2]);
    double pitch = x[1] * teeth;
    double stress = sqrt(pow(745 * x[3] / pitch, 2) + 1.69e7) / (0.1 * pow(x[5], 3));
    double volume =
        0.7854 * x[0] * x[1] * x[1] * (10 * teeth * teeth / 3 + 14.933 * teeth - 43.0934);
    for (int shaft = 5; shaft <= 6; shaft++) {
      volume += x[shaft] * x[shaft] * (7.477 * x[shaft] - 1.508 * x[0] + 0.7854 * x[shaft - 2]);
    }
    return of(
        volume,
        stress,
        shortfall(
            1.0 / 27 - 1 / (x[0] * x[1] * pitch),
            1 / 397.5 - 1 / (x[0] * pitch * pitch),
            1 / 1.93 - pow(x[3], 3) / (pitch * pow(x[5], 4)),
            1 / 1.93 - pow(x[4], 3) / (pitch * pow(x[6], 4)),
            40 - pitch,
            12 - x[0] / x[1],
            x[0] / x[1] - 5,
            x[3] - 1.5 * x[5] - 1.9,
            x[4] - 1.1 * x[6] - 1.9,
            1300 - stress,
            1100 - sqrt(pow(745 * x[4] / pitch, 2) + 1.575e8) / (0.1 * pow(x[6], 3))));
  }

  private static double[] gears(double[] x) {
    double[] teeth = Arrays.stream(x).map(Math::rint).toArray();
    double error = abs(6.931 - teeth[2] / teeth[0] * teeth[3] / teeth[1]);
    return of(error, jdgo.numeric.Vectors.largest(teeth), shortfall(0.5 - error / 6.931));
  }

  private static double[] injector(double[] x) {
    return of(
        0.692
            + x[0] * (0.477 + dot(x, -0.167, -0.0129, -0.0634, -0.0521))
            + x[1] * (-0.687 + dot(x, 0, 0.0796, -0.0257, 0.00156))
            + x[2] * (-0.08 + 0.0877 * x[2] + 0.00198 * x[3])
            + x[3] * (-0.065 + 0.0184 * x[3]),
        0.153
            + x[0] * (-0.322 + dot(x, 0.175, 0.0185, -0.251, 0.0134))
            + x[1] * (0.396 + dot(x, 0, -0.0701, 0.179, 0.0296))
            + x[2] * (0.424 + 0.015 * x[2] + 0.0752 * x[3])
            + x[3] * (0.0226 + 0.0192 * x[3]),
        0.37
            + x[0] * (-0.205 + dot(x, -0.135, 0.0141, 0.208, 0.353))
            + x[1] * (0.0307 + 0.0998 * x[1] - 0.0301 * x[2])
            + x[2] * (0.108 - 0.226 * x[2] - 0.0497 * x[3])
            + x[3] * (1.019 - 0.423 * x[3])
            + x[0] * x[1] * dot(x, 0.202, -0.342, -0.281)
            + x[1] * x[2] * dot(x, 0, -0.245, 0.281)
            - x[0] * (0.281 * x[0] * x[2] + 0.184 * x[3] * x[3]));
  }

  private static double[] sideImpact(double[] x) {
    double force = 4.72 - 0.5 * x[3] - 0.19 * x[1] * x[2];
    double pillar = 10.58 - 0.674 * x[0] * x[1] - 0.67275 * x[1];
    double door = 16.45 - 0.489 * x[2] * x[6] - 0.843 * x[4] * x[5];
    return of(
        1.98 + dot(x, 4.9, 6.67, 6.98, 4.01, 1.78, 1e-5, 2.73),
        force,
        (pillar + door) / 2,
        shortfall(
            -0.16 + 0.3717 * x[1] * x[3] + 0.0092928 * x[2],
            0.059
                + x[1] * (0.0159 * x[0] + 0.019 * x[6])
                + 0.06486 * x[0]
                - 0.0144 * x[2] * x[4]
                - 0.0154464 * x[5],
            0.106
                + dot(x, 0.0587118, 0, -0.030408, 0, -0.00817)
                + x[1] * (0.018 * (x[1] + x[6]) - 0.03099 * x[5])
                + 0.00364 * x[4] * x[5],
            -0.42 + x[1] * (0.61 - 0.227 * x[1]) + 0.031296 * x[2] + 0.031872 * x[6],
            3.02 - 3.818 * x[2] + 4.2 * x[0] * x[1] - 1.27296 * x[5] + 2.68065 * x[6],
            -3.31728 - 2.95 * x[2] + x[1] * (5.057 * x[0] + 3.795) + 3.4431 * x[6],
            -14.36 + 9.9 * x[1] + 4.4505 * x[0],
            4 - force,
            9.9 - pillar,
            15.7 - door));
  }

  /** The variables are length, beam, depth, draft, speed and block coefficient. */
  private static double[] ship(double[] x) {
    double block = x[5];
    double displacement = 1.025 * x[0] * x[1] * x[3] * block;
    double froude = 0.5144 * x[4] / sqrt(9.8065 * x[0]);
    double admiralty =
        (4977.06 * block - 8105.61) * block
            + 4456.51
            + froude * ((12_817 - 10_847.2 * block) * block - 6960.32);
    double power = pow(displacement, 2.0 / 3) * pow(x[4], 3) / admiralty;
    double steel = 0.034 * pow(x[0], 1.7) * pow(x[1], 0.7) * pow(x[2], 0.4) * sqrt(block);
    double outfit = pow(x[0], 0.8) * pow(x[1], 0.6) * pow(x[2], 0.3) * pow(block, 0.1);
    double light = steel + outfit + 0.17 * pow(power, 0.9);
    double deadweight = displacement - light;
    double dailyFuel = 0.19 * power * 0.024 + 0.2;
    double seaDays = 5000.0 / 24 * x[4];
    double cargo = deadweight - dailyFuel * (seaDays + 5) - 2 * sqrt(deadweight);
    double trips = 350 / (seaDays + cargo / 4000 + 1);
    double costs =
        0.26 * (2000 * pow(steel, 0.85) + 3500 * outfit + 2400 * pow(power, 0.8))
            + 40_000 * pow(deadweight, 0.3)
            + trips * (105 * dailyFuel * seaDays + 6.3 * pow(deadweight, 0.8));
    double metacentre = 0.53 * x[3] + (0.085 * block - 0.002) * x[1] * x[1] / (x[3] * block);
    return of(
        costs / (cargo * trips),
        light,
        -cargo * trips,
        shortfall(
            x[0] / x[1] - 6,
            15 - x[0] / x[2],
            19 - x[0] / x[3],
            0.45 * pow(deadweight, 0.31) - x[3],
            0.7 * x[2] + 0.7 - x[3],
            deadweight - 3000,
            500_000 - deadweight,
            0.32 - froude,
            metacentre - 1 - 0.52 * x[2] - 0.07 * x[1]));
  }
}
