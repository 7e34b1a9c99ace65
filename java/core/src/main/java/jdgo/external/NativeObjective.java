package jdgo.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdgo.evaluation.Fingerprinted;
import jdgo.link.NativeFunction;
import jdgo.link.SharedLibrary;
import jdgo.model.Bounds;
import jdgo.model.Constraints;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import jdgo.model.Problem;

/** A function of a shared library, in C or in Fortran. */
final class NativeObjective implements Objective, Constraints, Fingerprinted {
  static final List<String> OPTIONS = Arrays.asList("inequalities", "equalities", "language");

  private final ExternalSpec spec;
  private final NativeFunction function;
  private final boolean vector;

  private NativeObjective(ExternalSpec spec, NativeFunction function) {
    this.spec = spec;
    this.function = function;
    this.vector = spec.hasConstraints();
  }

  /** Loads the library as it is now, and finds the function. */
  static NativeObjective of(ExternalSpec spec) {
    String language = spec.word("language");
    if (language != null && !language.matches("(?i)c|fortran")) {
      throw spec.refusal("language", "c or fortran");
    }
    Path file = spec.path(spec.words().get(0));
    SharedLibrary library = load(file);
    String name = spec.words().get(1);
    Optional<Symbol> symbol = Symbol.find(name, language, library::has, OperatingSystem.CURRENT);
    if (symbol.isPresent()) {
      return new NativeObjective(spec, library.function(symbol.get().name, symbol.get().fortran));
    }
    throw new DgoException(
        "native",
        file
            + " has no function "
            + name
            + ". In C it must not be static, in C++ it needs extern \"C\", and one of a Fortran"
            + " module is named as module.function. On Windows it must be exported, as by dllexport.");
  }

  private static SharedLibrary load(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new DgoException(
          "native",
          "The library "
              + file
              + " does not exist. Build it as in: cc -shared -fPIC -o libmodel.so model.c");
    }
    try {
      return SharedLibrary.at(file);
    } catch (IOException e) {
      throw new DgoException("native", file + " cannot be loaded: " + e.getMessage(), e);
    }
  }

  Problem problem(Bounds bounds) {
    if (vector) {
      throw new DgoException(
          "objective",
          spec.name()
              + " has the option inequalities or equalities, so it fills a vector of constraints:"
              + " give it as P.constraint.");
    }
    return Problem.of(this, bounds);
  }

  /** Without the option inequalities or equalities, the function returns a single g. */
  Problem constrain(Problem problem) {
    int inequalities = vector ? spec.inequalities() : 1;
    return problem.withConstraints(inequalities, spec.equalities(), this);
  }

  @Override
  public Map<String, String> fingerprint() {
    List<String> call = new ArrayList<>(spec.words());
    call.addAll(spec.valueOptions());
    Map<String, String> hashes = new LinkedHashMap<>();
    hashes.put("the compiled function's name and options", Hashes.ofTexts(call));
    hashes.put("the library " + call.get(0), Hashes.ofFile(spec.path(call.get(0))));
    return hashes;
  }

  @Override
  public double value(double[] x) {
    return function.value(x);
  }

  @Override
  public void evaluate(double[] x, double[] g, double[] h) {
    if (!vector) {
      g[0] = function.value(x);
      return;
    }
    double[] all = h.length == 0 ? g : new double[g.length + h.length];
    // An entry that the function leaves unset counts as violated, instead of keeping an old value.
    Arrays.fill(all, Double.NaN);
    function.fill(all, x);
    System.arraycopy(all, 0, g, 0, g.length);
    System.arraycopy(all, g.length, h, 0, h.length);
  }
}
