package jdgo.mcheck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Checks a set of files, each of which may call the functions that the others define. */
final class Project {
  private final Set<String> hostFunctions;
  private final Map<String, List<Source>> definitions = new HashMap<>();
  private final Map<String, Source> byLowerCaseName = new HashMap<>();

  private Project(Set<String> hostFunctions) {
    this.hostFunctions = hostFunctions;
  }

  /** All faults, file by file. {@code hostFunctions} are those that both hosts have. */
  static List<String> check(List<Source> sources, Set<String> hostFunctions) {
    Project project = new Project(hostFunctions);
    // Names can be judged only after every file has been read.
    List<Runnable> nameChecks = new ArrayList<>();
    for (Source source : sources) {
      nameChecks.add(project.read(source));
    }
    nameChecks.forEach(Runnable::run);

    List<String> faults = new ArrayList<>();
    sources.forEach(source -> faults.addAll(source.faults()));
    return faults;
  }

  /** Applies the rules that need one file alone, and returns the check of its names. */
  private Runnable read(Source source) {
    Lexer lexer = new Lexer(source);
    Outline outline = new Outline(lexer.statements());
    LayoutRules.check(source);
    SyntaxRules.check(source, lexer.statements(), outline);
    checkLetterCase(source);

    define(source.callName(), source);
    outline.methods.forEach(method -> define(method, source));
    NameRules names =
        new NameRules(
            source,
            new Markers(source, lexer),
            name -> outline.functions.contains(name) || canCall(source, name));
    return () -> outline.scopes.forEach(names::check);
  }

  private void checkLetterCase(Source source) {
    // The old names are fixed, and may differ from ours only in case. That is safe, because they
    // have their own folder and both hosts distinguish function names by case.
    String group = source.folder().endsWith("matlab/compat/") ? "compat/" : "";
    String name = group + source.callName().toLowerCase(Locale.ROOT);
    Source twin = byLowerCaseName.putIfAbsent(name, source);
    if (twin != null && !twin.callName().equals(source.callName())) {
      source.report(1, "the name differs from that of " + twin.path + " by letter case alone");
    }
  }

  private void define(String name, Source source) {
    definitions.computeIfAbsent(name, key -> new ArrayList<>()).add(source);
  }

  private boolean canCall(Source caller, String name) {
    List<Source> files = definitions.get(name);
    return hostFunctions.contains(name)
        || (files != null && files.stream().anyMatch(file -> sees(caller, file)));
  }

  private static boolean sees(Source caller, Source file) {
    String folder = file.folder();
    if (folder.endsWith("/private/")) {
      return folder.equals(caller.folder()) || folder.equals(caller.folder() + "private/");
    }
    return file.isShipped() || !caller.isShipped();
  }
}
