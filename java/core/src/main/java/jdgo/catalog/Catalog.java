package jdgo.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** All algorithms. The host's functions, their help texts and the docs' table come from here. */
public final class Catalog {
  private static final int FAMILIES = 6;

  private Catalog() {}

  /** Each family is loaded on first use, because linking its lambdas slows a host's start. */
  private static List<Algorithm> family(int index) {
    switch (index) {
      case 0:
        return Collections.singletonList(AutoAlgorithm.DIRECT_AUTO);
      case 1:
        return CentreSampling.ALL;
      case 2:
        return DiagonalSampling.ALL;
      case 3:
        return Simplicial.ALL;
      case 4:
        return Constrained.ALL;
      default:
        return LaterAlgorithms.ALL;
    }
  }

  /** Every algorithm. */
  public static List<Algorithm> all() {
    List<Algorithm> all = new ArrayList<>();
    for (int index = 0; index < FAMILIES; index++) {
      all.addAll(family(index));
    }
    return Collections.unmodifiableList(all);
  }

  /**
   * The algorithm of this name, in any letter case, and with - for _ as the papers write it; or the
   * {@link Composition} of this name.
   */
  public static Algorithm named(String name) {
    if (Composition.isMeantBy(name)) {
      return Composition.named(name);
    }
    List<String> names = new ArrayList<>();
    for (int index = 0; index < FAMILIES; index++) {
      for (Algorithm algorithm : family(index)) {
        if (algorithm.name().equalsIgnoreCase(name.trim().replace('-', '_'))) {
          return algorithm;
        }
        names.add(algorithm.name());
      }
    }
    String hint = Formatting.suggestion(name, names) + " dgo.algorithms lists them all.";
    throw new DgoException("algorithm", "There is no algorithm '" + name + "'." + hint);
  }
}
