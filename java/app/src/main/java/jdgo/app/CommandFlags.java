package jdgo.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jdgo.external.ExternalSpec;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The flags of {@code solve} that make a program the objective. */
final class CommandFlags {
  /** A list of two integers, or one number with a decimal comma. */
  private static final String PAIR = "[-+]?\\d+,\\d+([eE][-+]?\\d+)?";

  static final String COMMA_CURE =
      " Write decimal points, no thousands separators, and blanks between the numbers, as in '0.5 1000'.";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      paramLabel = "-- PROGRAM",
      description =
          "A program and its arguments, in place of --problem. It reads x from its standard input"
              + " or x.txt, or gets {x} and {x1} in arguments, and prints f, g and h last.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--lower",
      paramLabel = "LIST",
      description = "The lower bound of each variable of your own objective.")
  private List<String> lower;

  @Option(names = "--upper", paramLabel = "LIST", description = "The upper bounds.")
  private List<String> upper;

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

  @Option(
      names = "--choices",
      paramLabel = "xJ=TEXT",
      description =
          "The text for the next choice of a category, as in x3=steel, which {x3} then stands for. May be repeated.")
  private List<String> choices;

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
    given.put("choices", choices);
    given.put("output", output);
    given.put("label", label);
    given.put("keep", keep);
    given.values().removeIf(value -> value == null);
    return given;
  }

  Bounds bounds() {
    String lowerText = lower == null ? "" : String.join(" ", lower).trim();
    String upperText = upper == null ? "" : String.join(" ", upper).trim();
    double[] low = numbers("--lower", lowerText);
    double[] high = numbers("--upper", upperText);
    if (low.length == 0 || low.length != high.length) {
      throw new DgoException(
          "bounds",
          "Your own objective needs --lower and --upper, with a number for each variable, as in"
              + " --lower '0 -5' --upper '1 5'."
              + ((lowerText + upperText).contains(",")
                  ? " A comma separates numbers." + COMMA_CURE
                  : ""));
    }
    if (lowerText.matches(PAIR) && upperText.matches(PAIR)) {
      String flags = "--lower " + lowerText + " --upper " + upperText;
      // A decimal comma is rarely followed by a lone 0, and a list such as 0,0 is common.
      if (!lowerText.endsWith(",0")) {
        throw new DgoException(
            "bounds",
            "The commas in " + flags + " are ambiguous: one variable or two?" + COMMA_CURE);
      }
      command.commandLine().getErr().println("jdgo: " + flags + " is read as two variables.");
    }
    return Bounds.of(low, high);
  }

  /** Numbers separated by blanks or by commas. A list with both may have decimal commas. */
  private static double[] numbers(String flag, String text) {
    if ((text.matches("(?s).*\\d,\\d.*") && text.matches("(?s).*[\\s;].*"))
        || text.matches("(?s).*\\d,0\\d.*")) {
      throw new DgoException(
          "bounds", "The comma in " + flag + " '" + text + "' is ambiguous." + COMMA_CURE);
    }
    try {
      return Pattern.compile("[\\s,]+")
          .splitAsStream(text)
          .filter(word -> !word.isEmpty())
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (NumberFormatException e) {
      throw new DgoException(
          "bounds", flag + " is '" + text + "': give numbers with blanks between them.", e);
    }
  }
}
