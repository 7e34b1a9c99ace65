package jdgo.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdgo.external.ExternalSpec;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags of {@code solve} that make a program the objective. */
final class CommandFlags {
  private static final String LIST = "[\\s,]+";

  @Parameters(
      paramLabel = "-- PROGRAM",
      description =
          "A program and its arguments, in place of --problem. It reads x from its standard input"
              + " or x.txt, or gets {x} and {x1} in arguments, and prints f, g and h last.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--lower",
      split = LIST,
      splitSynopsisLabel = " ",
      paramLabel = "X",
      description = "The lower bound of each variable of your own objective.")
  private double[] lower;

  @Option(
      names = "--upper",
      split = LIST,
      splitSynopsisLabel = " ",
      paramLabel = "X",
      description = "The upper bounds.")
  private double[] upper;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit of a point.")
  private String timeout;

  @Option(names = "--inequalities", paramLabel = "N", description = "How many g it prints after f.")
  private String inequalities;

  @Option(names = "--equalities", paramLabel = "N", description = "How many h it prints after g.")
  private String equalities;

  @Option(
      names = "--files",
      paramLabel = "FILE",
      description = "Copy this into each point's folder, with {x1} filled in. May be repeated.")
  private List<String> files;

  @Option(names = "--output", paramLabel = "FILE", description = "The file in which it writes f.")
  private String output;

  @Option(names = "--label", paramLabel = "TEXT", description = "The text that comes before f.")
  private String label;

  @Option(names = "--keep", paramLabel = "FOLDER", description = "Keep each point's folder here.")
  private String keep;

  /** Whether any of these flags was given. */
  boolean isGiven() {
    return !words.isEmpty() || lower != null || upper != null || !options().isEmpty();
  }

  /** Whether a flag was given that applies only to a program. */
  boolean hasProgramFlags() {
    return !words.isEmpty()
        || options().keySet().stream().anyMatch(name -> !name.endsWith("equalities"));
  }

  ExternalSpec spec() {
    ExternalSpec spec = ExternalSpec.command(System.getProperty("user.dir"), words);
    for (Map.Entry<String, Object> option : options().entrySet()) {
      spec = spec.with(option.getKey(), option.getValue());
    }
    return spec;
  }

  private Map<String, Object> options() {
    Map<String, Object> given = new LinkedHashMap<>();
    given.put("timeout", timeout);
    given.put("inequalities", inequalities);
    given.put("equalities", equalities);
    given.put("files", files);
    given.put("output", output);
    given.put("label", label);
    given.put("keep", keep);
    given.values().removeIf(value -> value == null);
    return given;
  }

  Bounds bounds() {
    if (lower == null || upper == null || lower.length != upper.length) {
      throw new DgoException(
          "bounds",
          "Your own objective needs --lower and --upper, with a number for each variable, as in"
              + " --lower '0 -5' --upper '1 5'.");
    }
    return Bounds.of(lower, upper);
  }
}
