package jdgo.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The suite {@code mixed}: its problems' variables, origins and best known points. */
final class MixedProblems {
  private static final String CEC =
      "A. Kumar, G. Wu, M. Z. Ali, R. Mallipeddi, P. N. Suganthan and S. Das, A test-suite of non-convex constrained"
          + " optimization problems from the real-world and some baseline results, Swarm and Evolutionary Computation 56 (2020)";

  private static final double[] WIRE_GAUGES = {
    0.009, 0.0095, 0.0104, 0.0118, 0.0128, 0.0132, 0.014, 0.015, 0.0162, 0.0173, 0.018, 0.02, 0.023,
    0.025, 0.028, 0.032, 0.035, 0.041, 0.047, 0.054, 0.063, 0.072, 0.08, 0.092, 0.105, 0.12, 0.135,
    0.148, 0.162, 0.177, 0.192, 0.207, 0.225, 0.244, 0.263, 0.283, 0.307, 0.331, 0.362, 0.394,
    0.4375, 0.5
  };

  static final List<TestProblem> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              new MixedProblem(
                      "Mixed_Vessel",
                      new MixedVariables()
                          .listed(2, MixedVariables.multiples(0.0625, 1, 99))
                          .real(2, 10, 200),
                      MixedFormulas::vessel,
                      4,
                      0)
                  .described(
                      "The cost of a pressure vessel whose plates come in sixteenths of an inch.",
                      CEC,
                      "RC18")
                  .bestAt(0.8125, 0.4375, 42.098445595, 176.636595855),
              new MixedProblem(
                      "Mixed_Planetary",
                      new MixedVariables()
                          .integer(1, 17, 96)
                          .integer(1, 14, 54)
                          .integer(1, 14, 51)
                          .integer(1, 17, 46)
                          .integer(1, 14, 51)
                          .integer(1, 48, 124)
                          .integer(1, 3, 5)
                          .listed(2, MixedVariables.multiples(0.25, 7, 12)),
                      MixedFormulas::planetary,
                      10,
                      1)
                  .described(
                      "The largest error in the ratios of a planetary gear train: teeth, planets and modules.",
                      CEC,
                      "RC22")
                  .bestAt(35, 26, 25, 24, 20, 87, 3, 2, 2),
              new MixedProblem(
                      "Mixed_Gearbox",
                      new MixedVariables()
                          .integer(8, 7, 76)
                          .listed(4, 3.175, 5.715, 8.255, 12.7)
                          .listed(10, MixedVariables.multiples(12.7, 1, 9)),
                      MixedFormulas::gearbox,
                      86,
                      0)
                  .described(
                      "The weight of a four-stage gearbox: teeth, blank widths and positions. Very few points are feasible.",
                      CEC,
                      "RC26")
                  .bestAt(
                      21, 53, 21, 45, 11, 20, 12, 24, 3.175, 3.175, 5.715, 5.715, 38.1, 76.2, 50.8,
                      63.5, 76.2, 25.4, 50.8, 63.5, 50.8, 38.1),
              new MixedProblem(
                      "Mixed_Spring",
                      new MixedVariables().integer(1, 1, 70).real(1, 0.6, 3).listed(1, WIRE_GAUGES),
                      MixedFormulas::spring,
                      7,
                      0)
                  .described(
                      "The volume of a coil spring of standard wire. The suite's seventh constraint is 0 everywhere, and is left out.",
                      CEC,
                      "RC30")
                  .bestAt(9, 1.22304101, 0.283),
              new MixedProblem(
                      "Mixed_GearTrain",
                      new MixedVariables().integer(4, 12, 60),
                      (x, g, h) -> MixedFormulas.gearTrain(x),
                      0,
                      0)
                  .described(
                      "The squared error in the ratio of a train of four gears.", CEC, "RC31")
                  .bestAt(16, 19, 43, 49),
              new MixedProblem(
                      "Mixed_Cantilever",
                      new MixedVariables()
                          .integer(1, 1, 5)
                          .integer(1, 30, 65)
                          .listed(1, 2.4, 2.6, 2.8, 3.1)
                          .listed(1, 45, 50, 55, 60)
                          .listed(1, 2.4, 2.6, 2.8, 3.1)
                          .listed(1, 45, 50, 55, 60)
                          .real(1, 1, 5)
                          .real(1, 30, 65)
                          .real(1, 1, 5)
                          .real(1, 30, 65),
                      MixedFormulas::cantilever,
                      11,
                      0)
                  .described(
                      "The volume of a cantilever of five steps: the width and height of each, some from lists.",
                      "P. B. Thanedar and G. N. Vanderplaats, Survey of discrete variable optimization for structural design, Journal of Structural Engineering 121 (1995)")
                  .bestAt(3, 60, 3.1, 55, 2.6, 50, 2.2808874, 45.6177476, 1.7497571, 34.9951403),
              new MixedProblem(
                      "Mixed_Allocation",
                      new MixedVariables().integer(8, 0, 100),
                      MixedFormulas::allocation,
                      0,
                      2)
                  .described(
                      "Eight integers with a fixed total and a fixed cost, each as near as possible to its demand.",
                      "New in jDGO")
                  .bestAt(17, 9, 26, 9, 37, 33, 50, 49),
              new MixedProblem(
                      "Mixed_Filter",
                      new MixedVariables()
                          .listed(3, MixedVariables.series(24, 3, 2))
                          .listed(2, MixedVariables.series(12, -10, 3))
                          .category(1, 2)
                          .category(1, 5),
                      (x, g, h) -> MixedFormulas.filter(x),
                      0,
                      0)
                  .described(
                      "The error and price of a second-order low-pass filter: E24 resistors, E12 capacitors, a topology and an amplifier.",
                      "New in jDGO, with the textbook Sallen-Key and multiple-feedback circuits")
                  .bestAt(4700, 10_000, 3000, 4.7e-9, 2.7e-10, 2, 4)));

  private MixedProblems() {}

  /** The problem with this name or alias, in any letter case, if there is one. */
  static Optional<TestProblem> find(String name) {
    return ALL.stream()
        .filter(
            problem ->
                problem.name().equalsIgnoreCase(name)
                    || problem.aliases().stream().anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }
}
