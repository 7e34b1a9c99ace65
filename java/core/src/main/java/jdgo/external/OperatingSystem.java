package jdgo.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.model.DgoException;
import org.apache.commons.io.FileUtils;

/** The rules in which systems differ. Either set can be tested on any system. */
enum OperatingSystem {
  POSIX,
  WINDOWS;

  static final OperatingSystem CURRENT = File.separatorChar == '\\' ? WINDOWS : POSIX;

  /** What Windows starts by itself. Other files in PATHEXT need an interpreter. */
  private static final List<String> EXTENSIONS = Arrays.asList(".com", ".exe", ".bat", ".cmd");

  private static final Pattern BATCH_FILE = Pattern.compile("(?is).*\\.(bat|cmd)");

  /** The characters that cmd.exe interprets. No quoting protects all of them. */
  private static final Pattern BATCH_SYNTAX = Pattern.compile("[&|<>^%!\"\\r\\n]");

  /** The folders in a value of PATH. */
  List<String> folders(String path) {
    return Arrays.asList(
        this == WINDOWS ? path.replace("\"", "").split(";", -1) : path.split(":", -1));
  }

  /** The file names that a program's name can stand for, in order, given the value of PATHEXT. */
  List<String> programNames(String name, String pathext) {
    if (this == POSIX || EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
      return Arrays.asList(name);
    }
    List<String> names = new ArrayList<>();
    for (String extension :
        pathext.isEmpty() ? EXTENSIONS : folders(pathext.toLowerCase(Locale.ROOT))) {
      if (EXTENSIONS.contains(extension)) {
        names.add(name + extension);
      }
    }
    return names;
  }

  /** Refuses a command whose words would not reach the program as plain text. */
  void checkCommand(List<String> words) {
    if (this == POSIX || !BATCH_FILE.matcher(words.get(0)).matches()) {
      return;
    }
    for (String word : words) {
      Matcher syntax = BATCH_SYNTAX.matcher(word);
      if (syntax.find()) {
        throw new DgoException(
            "command",
            "Windows runs a batch file through cmd.exe, which would act on the "
                + syntax.group().replaceAll("\\s", "line break")
                + " in "
                + word
                + ". Pass that text in a file, or name the .exe that the batch file starts.");
      }
    }
  }

  /**
   * An argument as ProcessBuilder needs it. Windows passes one line, which the program splits. The
   * JDK puts quotes around an argument with blanks, but leaves those inside it unescaped.
   */
  String escape(String argument) {
    if (this == POSIX) {
      return argument;
    }
    return argument.isEmpty() ? "\"\"" : argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"");
  }

  /** Refuses worker processes where there are no process groups to end them with. */
  void checkWorkerProcesses() {
    if (this == WINDOWS) {
      throw new DgoException(
          "parallel",
          "Octave's worker processes, which --function needs, do not run on Windows. Call the"
              + " algorithm from Octave or MATLAB instead.");
    }
  }

  /** Whether any user may make a symbolic link. Windows allows it only with elevated rights. */
  boolean hasLinks() {
    return this == POSIX;
  }

  /** Makes the contents of {@code folder} available at {@code place}. */
  void linkOrCopy(Path folder, Path place) throws IOException {
    if (hasLinks()) {
      Files.createSymbolicLink(place, folder);
    } else {
      FileUtils.copyDirectory(folder.toFile(), place.toFile());
    }
  }

  /** Whether Fortran compilers export names in capitals, with no underscore, as Intel's does. */
  boolean hasFortranCapitals() {
    return this == WINDOWS;
  }

  /** Whether {@link #killCommand} finds the descendants of a process by itself. */
  boolean killsTrees() {
    return this == WINDOWS;
  }

  /** The command that ends processes. Windows cannot ask a console program to end. */
  List<String> killCommand(List<Long> ids, boolean force) {
    List<String> command =
        new ArrayList<>(
            this == WINDOWS
                ? Arrays.asList("taskkill", "/F", "/T")
                : Arrays.asList("kill", "-s", force ? "KILL" : "TERM"));
    for (long id : ids) {
      if (this == WINDOWS) {
        command.add("/PID");
      }
      command.add(Long.toString(id));
    }
    return command;
  }
}
