package jdgo.bridge;

import java.util.ArrayList;
import java.util.List;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.catalog.Composition;
import jdgo.external.ProgramFinder;
import jdgo.host.protocol.ValueCodec;
import jdgo.link.NativeLoader;
import jdgo.model.Option;

/** The questions that a host asks in one call, through {@code dgo.internal.request}. */
public final class Requests {
  private Requests() {}

  /**
   * A host calls this before all else, to pass its PATH and PATHEXT and to see if the jar is
   * loaded.
   */
  public static void connect(String path, String pathext) {
    ProgramFinder.use(path, pathext);
  }

  /** Answers the request of a name, whose arguments are a packed cell. */
  public static double[] call(String name, double[] packed) {
    return ValueCodec.reply(() -> answer(name, (List<?>) ValueCodec.unpack(packed)));
  }

  private static Object answer(String name, List<?> arguments) {
    switch (name) {
      case "algorithms":
        return algorithms();
      case "compose":
        return compose(arguments);
      case "options":
        return Option.all();
      case "problems":
        return LibraryRequests.problems();
      case "problem":
        return LibraryRequests.problem(arguments.get(0), arguments.get(1));
      case "journal":
        return JournalRequests.read(arguments.get(0), arguments.get(1));
      case "command":
        return ExternalRequests.command(arguments.get(0), arguments.get(1), arguments.get(2));
      case "native":
        return ExternalRequests.library(
            arguments.get(0), arguments.get(1), arguments.get(2), arguments.get(3));
      case "linker":
        return ExternalRequests.linkerFailure();
      case "allocator":
        return NativeLoader.allocatorFailure();
      case "domain":
        return ViewRequests.domain(arguments.get(0), arguments.get(1));
      case "settings":
        return ViewRequests.settings(arguments.get(0), arguments.get(1), arguments.get(2));
      case "csv":
        return ViewRequests.csv(arguments.get(0), arguments.get(1), arguments.get(2));
      case "last":
        return HostResult.last().outputs(4);
      default:
        throw new IllegalArgumentException("No request is named " + name);
    }
  }

  private static String compose(List<?> arguments) {
    List<String> words = new ArrayList<>();
    for (Object typed : arguments) {
      words.add(HostInput.text(typed, "algorithm", "Argument " + (words.size() + 1)));
    }
    return Composition.of(words).name();
  }

  private static List<Object> algorithms() {
    List<Object> all = new ArrayList<>();
    for (Algorithm algorithm : Catalog.all()) {
      all.add(
          ValueCodec.struct(
              "name", algorithm.name(),
              "class", algorithm.scope().word(),
              "idea", algorithm.idea(),
              "paper", algorithm.paper(),
              "integers", algorithm.takesIntegers()));
    }
    return all;
  }
}
