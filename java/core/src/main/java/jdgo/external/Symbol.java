package jdgo.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import jdgo.model.DgoException;

/** The name under which a library exports a function, and the language that this implies. */
final class Symbol {
  final String name;
  final boolean fortran;

  private Symbol(String name, boolean fortran) {
    this.name = name;
    this.fortran = fortran;
  }

  /**
   * Finds a function by its name in the source, or by its symbol.
   *
   * @param language c, fortran, or null if the user has not said
   * @throws DgoException if the symbol could be of either language, since a wrong guess would crash
   */
  static Optional<Symbol> find(
      String typed, String language, Predicate<String> exported, OperatingSystem system) {
    if (language != null) {
      boolean fortran = language.equalsIgnoreCase("fortran");
      List<String> names = fortran ? fortranNames(typed, true) : new ArrayList<>();
      names.add(fortran ? names.size() - 1 : 0, typed);
      return names.stream().filter(exported).findFirst().map(name -> new Symbol(name, fortran));
    }
    if (!exported.test(typed)) {
      return fortranNames(typed, system.hasFortranCapitals()).stream()
          .filter(exported)
          .findFirst()
          .map(name -> new Symbol(name, true));
    }
    boolean fortran =
        typed.endsWith("_") || typed.contains("_MOD_") || typed.matches("[A-Z0-9_]+_mp_[A-Z0-9_]+");
    if (!fortran && system.hasFortranCapitals() && typed.matches("[A-Z][A-Z0-9_]*")) {
      throw new DgoException(
          "native",
          typed
              + " could be in C or in Fortran, which pass their arguments differently. Set the"
              + " option language to c or fortran.");
    }
    return Optional.of(new Symbol(typed, fortran));
  }

  /** The symbols of GNU Fortran and of Intel Fortran, whose form on Windows comes last. */
  private static List<String> fortranNames(String typed, boolean withCapitals) {
    List<String> names = new ArrayList<>();
    String lower = typed.toLowerCase(Locale.ROOT);
    if (lower.contains(".")) {
      names.add("__" + lower.replace(".", "_MOD_"));
    }
    names.add(lower.replace(".", "_mp_") + "_");
    if (withCapitals) {
      names.add(typed.toUpperCase(Locale.ROOT).replace(".", "_mp_"));
    }
    return names;
  }
}
