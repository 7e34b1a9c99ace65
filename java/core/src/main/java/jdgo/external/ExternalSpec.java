package jdgo.external;

import java.io.File;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Problem;
import jdgo.text.Formatting;

/**
 * The user's description of a command or a compiled function. It is immutable. Any process that
 * sees the same files can rebuild the function from its {@link #text}.
 */
public final class ExternalSpec {
  private static final String COMMAND = "command";
  private static final String NATIVE = "native";
  private static final int MAX_CONSTRAINTS = 100_000;

  private final String kind;
  private final String folder;
  private final List<String> words;
  private final Map<String, List<String>> options;

  private ExternalSpec(
      String kind, String folder, List<String> words, Map<String, List<String>> options) {
    this.kind = kind;
    this.folder = folder;
    this.words = Collections.unmodifiableList(new ArrayList<>(words));
    this.options = options;
  }

  /** A program and its arguments. Relative names start at {@code folder}. */
  public static ExternalSpec command(String folder, List<String> words) {
    return new ExternalSpec(COMMAND, folder, words, new TreeMap<>());
  }

  /** A function of a shared library. A relative name starts at {@code folder}. */
  public static ExternalSpec library(String folder, String file, String symbol) {
    return new ExternalSpec(NATIVE, folder, Arrays.asList(file, symbol), new TreeMap<>());
  }

  /** A copy with one more option, whose value is a number, a text, a path or a list of those. */
  public ExternalSpec with(String option, Object value) {
    String name = option.toLowerCase(Locale.ROOT);
    List<String> known = isCommand() ? Command.OPTIONS : NativeObjective.OPTIONS;
    if (!known.contains(name)) {
      throw new DgoException(
          "option",
          option
              + " is not an option of a "
              + (isCommand() ? "command." : "compiled function.")
              + Formatting.suggestion(option, known)
              + " The options are: "
              + String.join(", ", known)
              + ".");
    }
    List<String> texts = new ArrayList<>();
    for (Object item : value instanceof List ? (List<?>) value : Arrays.asList(value)) {
      texts.add(
          item instanceof Number ? Formatting.number(((Number) item).doubleValue()) : "" + item);
    }
    Map<String, List<String>> more = new TreeMap<>(options);
    more.put(name, texts);
    return new ExternalSpec(kind, folder, words, more);
  }

  /** Serializes this description as one line of ASCII, which every host passes on unchanged. */
  public String text() {
    StringJoiner text = new StringJoiner(" ").add(kind).add(encode(folder));
    words.forEach(word -> text.add("=" + encode(word)));
    options.forEach((name, all) -> all.forEach(value -> text.add(name + "=" + encode(value))));
    return text.toString();
  }

  /** The inverse of {@link #text}. */
  public static ExternalSpec parse(String text) {
    String[] parts = text.split(" ", -1);
    Map<String, List<String>> options = new TreeMap<>();
    options.put("", new ArrayList<>());
    for (int k = 2; k < parts.length; k++) {
      String[] pair = parts[k].split("=", 2);
      options.computeIfAbsent(pair[0], name -> new ArrayList<>()).add(decode(pair[1]));
    }
    return new ExternalSpec(parts[0], decode(parts[1]), options.remove(""), options);
  }

  private static String encode(String text) {
    try {
      return URLEncoder.encode(text, "UTF-8");
    } catch (UnsupportedEncodingException e) {
      throw new AssertionError(e);
    }
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, "UTF-8");
    } catch (UnsupportedEncodingException e) {
      throw new AssertionError(e);
    }
  }

  /** The command, or the library and function, as the user typed them. */
  public String name() {
    return String.join(" ", words);
  }

  /** Whether this is a command, and not a compiled function. */
  public boolean isCommand() {
    return kind.equals(COMMAND);
  }

  /** Whether the options give a number of constraints. */
  public boolean hasConstraints() {
    return inequalities() + equalities() > 0;
  }

  /** Throws if the function cannot be set up, as when its file is missing. Evaluates nothing. */
  public ExternalSpec checked() {
    if (isCommand()) {
      new Command(this);
    } else {
      NativeObjective.of(this);
    }
    return this;
  }

  /** The problem of minimizing the function, with the constraints that a command prints. */
  public Problem problem(Bounds bounds) {
    Problem problem =
        isCommand() ? new Command(this).problem(bounds) : NativeObjective.of(this).problem(bounds);
    return problem.named(name());
  }

  /** A problem with this function as its constraints. */
  public Problem constrain(Problem problem) {
    if (isCommand()) {
      throw new DgoException(
          "constraint",
          "A command prints f first, so it cannot be P.constraint. Give it as P.f, with the"
              + " option inequalities or equalities, and let it print f, g and h.");
    }
    if (problem.constraints().isPresent()) {
      throw new DgoException(
          "constraint",
          "The problem already has constraints, which "
              + name()
              + " would replace. Compute all constraints in one function.");
    }
    return NativeObjective.of(this).constrain(problem);
  }

  List<String> words() {
    return words;
  }

  /** The options that can change a point's values, each as name=value. */
  List<String> valueOptions() {
    List<String> pairs = new ArrayList<>();
    options.forEach((name, values) -> pairs.add(name + "=" + values));
    pairs.removeIf(pair -> pair.startsWith("timeout=") || pair.startsWith("keep="));
    return pairs;
  }

  /** The number of residuals that a command prints in place of f; 0 if it prints f. */
  public int residuals() {
    return count("residuals");
  }

  /** The number of objectives that a command prints in place of f; 0 if it prints f. */
  public int objectives() {
    return count("objectives");
  }

  /** The length of g. */
  public int inequalities() {
    return count("inequalities");
  }

  /** The length of h. */
  public int equalities() {
    return count("equalities");
  }

  private int count(String option) {
    double count = number(option, 0);
    if (!(count >= 0 && count <= MAX_CONSTRAINTS && count == Math.rint(count))) {
      throw refusal(
          option,
          "an integer from 0 to the limit of "
              + Formatting.count(
                  MAX_CONSTRAINTS, option.endsWith("equalities") ? "constraint" : "value"));
    }
    return (int) count;
  }

  /** An option's value as a number, or NaN if it is not one. */
  double number(String option, double fallback) {
    String text = word(option);
    if (text != null && text.matches(".*\\d,\\d.*")) {
      throw refusal(option, "a number without a comma, such as 0.5 or 1000");
    }
    return text == null ? fallback : NumberParser.read(text).orElse(Double.NaN);
  }

  /** An option's single value, or null if it was not given. */
  String word(String option) {
    List<String> all = list(option);
    if (all.size() > 1) {
      throw refusal(option, "one value");
    }
    return all.isEmpty() ? null : all.get(0);
  }

  List<String> list(String option) {
    return options.getOrDefault(option, Collections.emptyList());
  }

  DgoException refusal(String option, String wanted) {
    String given = String.join(", ", list(option));
    return new DgoException(
        "option", "The option " + option + " is " + given + ": give " + wanted + ".");
  }

  /** The absolute path of a file that the user named. */
  Path path(String name) {
    boolean atHome = name.startsWith("~/") || name.startsWith("~" + File.separator);
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    try {
      return Paths.get(requireEncodable(folder))
          .resolve(requireEncodable(atHome ? home + name.substring(1) : name))
          .toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new DgoException(kind, name + " cannot be a file's name: " + e.getReason() + ".", e);
    }
  }

  /** Refuses characters that the locale lacks, which Java would silently turn into "?". */
  String requireEncodable(String text) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (File.separatorChar == '/' && !Charset.forName(encoding).newEncoder().canEncode(text)) {
      throw new DgoException(
          kind, text + " has letters that this locale lacks: start with one such as LANG=C.UTF-8.");
    }
    return text;
  }
}
