package jdgo.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import jdgo.model.DgoException;
import jdgo.text.Formatting;
import org.apache.commons.io.IOUtils;

/** Passes a point to a program through its arguments, its standard input and its input files. */
final class CommandInput {
  static final String POINT_FILE = "x.txt";

  /** A larger file cannot be a template. */
  private static final int MAX_TEMPLATE_BYTES = 4 << 20;

  /** The names of files that a shell or an interpreter runs. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(sh|bash|bat|cmd|ps1|py|pl|rb|m|jl|r|awk|tcl)");

  /** A flag that is followed by code, such as -c, /c, -e, --eval or -Command. */
  private static final Pattern CODE_FLAG =
      Pattern.compile("(?i)[-/]\\w{0,2}[ce]|--?(eval|command|batch)");

  final ChoiceTexts choices;
  private final ExternalSpec spec;
  private final OperatingSystem system;
  private final List<String> words = new ArrayList<>();
  private final Map<String, String> templates = new LinkedHashMap<>();
  private final Set<Path> sources = new HashSet<>();
  private final List<Path> copies = new ArrayList<>();
  private final Set<Path> links = new HashSet<>();

  /** The existing files and folders that the user named, by the name as typed. */
  private final Map<String, Path> inputs = new LinkedHashMap<>();

  /** Names that always refer to the point's folder, even if the user's folder has such a file. */
  private final Set<String> ownNames = new HashSet<>();

  CommandInput(ExternalSpec spec, ProgramFinder programs) {
    this.spec = spec;
    system = programs.system();
    choices = new ChoiceTexts(spec);
    ownNames.addAll(Arrays.asList("", ".", POINT_FILE));
    ownNames.addAll(spec.list("output"));
    spec.list("files").forEach(this::addFile);
    if (spec.words().isEmpty() || spec.words().get(0).isEmpty()) {
      throw new DgoException("command", "The command is empty: give a program and its arguments.");
    }
    Path program = programs.find(spec);
    if (sources.contains(program.normalize())
        && templates.containsKey(program.getFileName().toString())) {
      throw spec.refusal(
          "files", "the interpreter as the program, and this script as its argument");
    }
    words.add(program.toString());
    spec.words().stream().skip(1).forEach(word -> words.add(argument(word)));
    checkChoices();
  }

  /** Makes sure that the choices' texts arrive as they are, and cannot run as code. */
  private void checkChoices() {
    List<String> passed = new ArrayList<>(words);
    for (int k = 1; k < words.size(); k++) {
      String word = words.get(k);
      choices.in(word).forEach(text -> passed.add(spec.requireEncodable(text)));
      if (word.matches("(?s).*\\s.*") || CODE_FLAG.matcher(words.get(k - 1)).matches()) {
        choices.checkScript(word, "The argument '" + word + "'");
      }
    }
    system.checkCommand(passed);
    templates.forEach(
        (name, text) -> {
          if (text.startsWith("#!") || SCRIPT.matcher(name).matches()) {
            choices.checkScript(text, "The file " + name);
          }
        });
  }

  private void addFile(String name) {
    Path file = spec.path(name).normalize();
    String ownName = String.valueOf(file.getFileName());
    if (!Files.exists(file) || !ownNames.add(ownName)) {
      throw spec.refusal(
          "files", "files that exist, named unlike each other, " + POINT_FILE + " and the output");
    }
    inputs.put(name, file);
    if (Files.isDirectory(file)) {
      links.add(file);
      return;
    }
    sources.add(file);
    try (InputStream in = Files.newInputStream(file)) {
      // This character set keeps every byte as it is.
      byte[] start = IOUtils.toByteArray(in, Math.min(Files.size(file), MAX_TEMPLATE_BYTES));
      String text = new String(start, ISO_8859_1);
      if (!Placeholders.occurIn(text, "The file " + name)) {
        copies.add(file);
      } else if (Files.size(file) > MAX_TEMPLATE_BYTES) {
        throw new DgoException(
            "command",
            "The file "
                + name
                + " has placeholders, but is above 4 MB: move them to a smaller file.");
      } else {
        templates.put(ownName, text);
      }
    } catch (IOException e) {
      throw new DgoException("command", file + " cannot be read: check your rights.", e);
    }
  }

  /** Makes a relative file name absolute, because the program runs in another folder. */
  private String argument(String word) {
    spec.requireEncodable(word);
    Placeholders.occurIn(word, "An argument of the command");
    int start = exists(word) ? 0 : word.indexOf('=') + 1;
    String name = word.substring(start);
    if (ownNames.contains(name.replaceFirst("^\\./", "")) || !exists(name)) {
      return word;
    }
    Path file = spec.path(name);
    if (sources.contains(file.normalize())) {
      return word.substring(0, start) + file.getFileName();
    }
    // A folder that contains the user's own, such as "/" or "..", is not an input.
    if (!spec.path("").normalize().startsWith(file.normalize())) {
      inputs.put(name, file);
    }
    if (system.hasLinks() && name.matches("[\\w-]+") && Files.isDirectory(file)) {
      // A word such as "run" may or may not mean the folder. With a link, both readings work.
      links.add(file);
      return word;
    }
    return word.substring(0, start) + file + (name.endsWith("/") ? "/" : "");
  }

  private boolean exists(String name) {
    try {
      return Files.exists(spec.path(name));
    } catch (DgoException notAName) {
      return false;
    }
  }

  /** Refuses a placeholder for a variable that the problem lacks. */
  void checkDimension(int n) {
    choices.checkDimension(n);
    words.forEach(word -> Placeholders.checkDimension(word, n));
    templates.values().forEach(template -> Placeholders.checkDimension(template, n));
  }

  /** Writes the files of a point into its folder, and returns the process to start there. */
  ProcessBuilder prepare(Path folder, double[] x) throws IOException {
    List<String> numbers = new ArrayList<>();
    for (double coordinate : x) {
      numbers.add(Formatting.number(coordinate));
    }
    List<String> texts = choices.at(x);
    // A template is held as bytes, one to a character.
    List<String> bytes = new ArrayList<>();
    texts.forEach(text -> bytes.add(new String(text.getBytes(StandardCharsets.UTF_8), ISO_8859_1)));
    Path point = Files.write(folder.resolve(POINT_FILE), numbers);
    for (Map.Entry<String, String> template : templates.entrySet()) {
      String text = Placeholders.fill(template.getValue(), numbers, bytes);
      Files.write(folder.resolve(template.getKey()), text.getBytes(ISO_8859_1));
    }
    for (Path file : copies) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    for (Path target : links) {
      system.linkOrCopy(target, folder.resolve(target.getFileName()));
    }
    List<String> filled = new ArrayList<>();
    for (String word : words) {
      filled.addAll(
          word.equals(Placeholders.ALL_COORDINATES)
              ? numbers
              : Arrays.asList(system.escape(Placeholders.fill(word, numbers, texts))));
    }
    return new ProcessBuilder(filled).directory(folder.toFile()).redirectInput(point.toFile());
  }

  /** Adds a hash for the program, and for each file or folder that an argument or option names. */
  void addFingerprints(Map<String, String> hashes) {
    hashes.put("the program " + spec.words().get(0), Hashes.ofFile(Paths.get(words.get(0))));
    inputs.forEach(
        (name, file) -> {
          if (Files.isDirectory(file)) {
            hashes.put("the folder " + name, Hashes.ofFolder(file));
          } else if (Files.isRegularFile(file)) {
            hashes.put("the file " + name, Hashes.ofFile(file));
          }
        });
  }
}
