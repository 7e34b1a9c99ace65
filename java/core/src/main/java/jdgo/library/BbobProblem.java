package jdgo.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.model.Problem;

/** A BBOB function as a library problem: BBOB_f7/i3 is instance 3 of f7, BBOB_f7 instance 1. */
final class BbobProblem extends TestProblem {
  private static final Pattern NAME =
      Pattern.compile("bbob_f(\\d{1,2})(?:/i(\\d{1,18}))?", Pattern.CASE_INSENSITIVE);

  private static final String[] TITLES = {
    "sphere",
    "separable ellipsoid",
    "separable Rastrigin",
    "Bueche-Rastrigin",
    "linear slope",
    "attractive sector",
    "step ellipsoid",
    "Rosenbrock",
    "rotated Rosenbrock",
    "rotated ellipsoid",
    "discus",
    "bent cigar",
    "sharp ridge",
    "different powers",
    "rotated Rastrigin",
    "Weierstrass",
    "Schaffer's F7",
    "ill-conditioned Schaffer's F7",
    "composite Griewank-Rosenbrock",
    "Schwefel",
    "Gallagher's 101 peaks",
    "Gallagher's 21 peaks",
    "Katsuura",
    "Lunacek's bi-Rastrigin"
  };

  private final String name;
  private final int function;
  private final long instance;

  private BbobProblem(int function, long instance, boolean nameHasInstance) {
    this.name = "BBOB_f" + function + (nameHasInstance ? "/i" + instance : "");
    this.function = function;
    this.instance = instance;
  }

  /** The problem with this name, in any letter case, if there is one. */
  static Optional<TestProblem> find(String name) {
    Matcher parts = NAME.matcher(name);
    int function = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (function < 1 || function > BbobFunction.COUNT) {
      return Optional.empty();
    }
    String instance = parts.group(2);
    return Optional.of(
        instance == null
            ? new BbobProblem(function, Suites.DEFAULT_SEED, false)
            : new BbobProblem(function, Long.parseLong(instance), true));
  }

  /** One instance of every function. */
  static List<TestProblem> all(long instance) {
    List<TestProblem> all = new ArrayList<>();
    for (int function = 1; function <= BbobFunction.COUNT; function++) {
      all.add(new BbobProblem(function, instance, true));
    }
    return all;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> aliases() {
    return Collections.emptyList();
  }

  @Override
  public ProblemClass kind() {
    return ProblemClass.BOX;
  }

  @Override
  public List<String> tags() {
    if (function == 1 || function == 5) {
      return Arrays.asList("convex", "scalable");
    }
    boolean multimodal = function == 3 || function == 4 || function >= 15;
    return multimodal ? Arrays.asList("multimodal", "scalable") : Arrays.asList("scalable");
  }

  @Override
  public String description() {
    return "Instance " + instance + " of BBOB's f" + function + ": " + TITLES[function - 1] + ".";
  }

  @Override
  public String source() {
    return "N. Hansen, S. Finck, R. Ros and A. Auger, Real-Parameter Black-Box Optimization"
        + " Benchmarking 2009: Noiseless Functions Definitions, INRIA report RR-6829 (2009)";
  }

  @Override
  public List<Integer> dimensions() {
    return Arrays.asList(2, 5, 10);
  }

  @Override
  public Instance at(int n) {
    BbobFunction f = new BbobFunction(function, instance, n);
    ProblemData data = new ProblemData(f.bounds(), f.fMin(), f.xMin(), f.fMin());
    return new Instance(this, Problem.of(f, data.bounds).named(name), data);
  }
}
