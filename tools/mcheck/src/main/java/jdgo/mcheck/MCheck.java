package jdgo.mcheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rejects .m code that MATLAB R2017b and Octave 7 do not both run. The arguments are the list of
 * functions that both have, and then all .m files, by their paths from the project's root.
 */
public final class MCheck {
  private MCheck() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2) {
      System.err.println("Usage: jdgo.mcheck.MCheck functions.txt FILE.m...");
      System.exit(2);
    }
    List<Source> sources = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      sources.add(new Source(args[i], new String(Files.readAllBytes(Paths.get(args[i])), UTF_8)));
    }
    List<String> faults = Project.check(sources, readFunctions(Paths.get(args[0])));
    faults.forEach(System.out::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  /** The names in a file, where blanks separate them and a line that starts with # is a comment. */
  static Set<String> readFunctions(Path file) throws IOException {
    Set<String> names = new HashSet<>();
    for (String line : Files.readAllLines(file, UTF_8)) {
      if (!line.startsWith("#")) {
        names.addAll(Keywords.words(line.replaceAll("\\S+/", "")));
      }
    }
    return names;
  }
}
