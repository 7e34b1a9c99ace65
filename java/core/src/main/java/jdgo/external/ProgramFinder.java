package jdgo.external;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import jdgo.model.DgoException;

/** Finds the file of a program: on the PATH, and then in the user's folder. */
public final class ProgramFinder {
  private static volatile ProgramFinder current =
      new ProgramFinder(OperatingSystem.CURRENT, System.getenv("PATH"), System.getenv("PATHEXT"));

  private final OperatingSystem system;
  private final String path;
  private final String pathext;

  ProgramFinder(OperatingSystem system, String path, String pathext) {
    this.system = system;
    this.path = Objects.toString(path, "");
    this.pathext = Objects.toString(pathext, "");
  }

  /**
   * Takes a host's present PATH and PATHEXT. A program inherits the present environment, but {@code
   * System.getenv} knows only the one that Java started with.
   */
  public static void use(String path, String pathext) {
    current = new ProgramFinder(OperatingSystem.CURRENT, path, pathext);
  }

  static ProgramFinder current() {
    return current;
  }

  OperatingSystem system() {
    return system;
  }

  /** The program that a command names. */
  Path find(ExternalSpec spec) {
    String name = spec.words().get(0);
    List<String> names = system.programNames(name, pathext);
    List<String> folders =
        new File(name).getParent() == null ? system.folders(path) : Collections.emptyList();
    for (String folder : folders) {
      for (String candidate : names) {
        File file = new File(folder, candidate);
        if (file.isAbsolute() && !folder.isEmpty() && file.isFile() && file.canExecute()) {
          return file.toPath();
        }
      }
    }
    for (String candidate : names) {
      Path file = spec.path(candidate);
      if (Files.isRegularFile(file) && Files.isExecutable(file)) {
        return file;
      }
    }
    Path file = spec.path(name).normalize();
    if (Files.isRegularFile(file)) {
      throw new DgoException(
          "command",
          file
              + (names.contains(name)
                  ? " may not be run: allow that with chmod +x, or name its interpreter."
                  : " is not a program or a batch file: name its interpreter first."));
    }
    throw new DgoException(
        "command",
        "The program "
            + name
            + (folders.isEmpty() ? " is not at " : " is neither on the PATH nor at ")
            + file
            + (name.contains(" ")
                ? ". No shell splits the words: give each apart, as in {'./simulate', '--fast'}."
                : ". Check its name, or give its full path."));
  }
}
