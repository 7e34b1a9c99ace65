package jdgo.generate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.LinkedHashMap;
import java.util.Map;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;

/**
 * Generates the {@code .m} functions and the list of algorithms from the catalog. {@code
 * tools/generate} runs it.
 */
public final class Generate {
  private Generate() {}

  /** Each file's text, by its path in the checkout. */
  static Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    StringBuilder table = new StringBuilder();
    table.append("# The algorithms\n\n");
    table.append(
        "Look up an algorithm's idea and paper here; [choosing](choosing.md) helps you pick one.\n"
            + "The class says [which constraints](constraints.md#which-algorithm) it takes."
            + "\nThe column \"integers\" says whether it takes integer variables. `dgo.algorithms` prints the same"
            + " list. `tools/generate` writes this page.\n\n");
    table.append("| algorithm | class | integers | idea | paper |\n|---|---|---|---|---|\n");
    for (Algorithm algorithm : Catalog.all()) {
      files.put("matlab/" + algorithm.name() + ".m", Wrappers.of(algorithm));
      String[] cells = {
        "`" + algorithm.name() + "`",
        algorithm.scope().word(),
        algorithm.takesIntegers() ? "yes" : "no",
        algorithm.idea(),
        algorithm.paper().toString()
      };
      table.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
    for (OldName old : OldName.all()) {
      files.put("matlab/compat/" + old.name + ".m", OldWrappers.of(old));
    }
    files.put("docs/algorithms.md", table.toString());
    return files;
  }

  /** Takes the folder of the checkout. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, String> file : files().entrySet()) {
      Path path = Paths.get(arguments[0], file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue().getBytes(StandardCharsets.UTF_8));
    }
  }
}
