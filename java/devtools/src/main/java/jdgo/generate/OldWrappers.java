package jdgo.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The text of a function under one of the reference toolbox's names. */
final class OldWrappers {
  private OldWrappers() {}

  static String of(OldName old) {
    String ours = old.algorithm.name();
    String call = "[F_MIN, X_MIN, HISTORY] = " + old.name;
    List<String> help =
        new ArrayList<>(
            Arrays.asList(
                call + "(P, D, OPTS)",
                "  has the defaults of the DGO paper: " + inWords(old.defaultsAtPaper()) + ".",
                call + "(P, OPTS, D)",
                "  has those of the later releases: " + inWords(old.laterDefaults()) + ".",
                "  OPTS is optional, and so is D for a problem that describes itself.",
                "Both print each iteration, and finish the one that passes maxevals."));
    StringBuilder body = new StringBuilder();
    if (old.isSubstituted()) {
      String note = "jDGO lacks this variant: " + ours + " runs instead.";
      help.add(note);
      body.append("warning('dgo:algorithm', '").append(note).append("');\n");
    }
    help.addAll(Arrays.asList("", "See also " + ours + ", dgo.solve."));
    body.append(
        String.format(
            "old = struct('algorithm', '%s', 'class', '%s', 'manner', '%s');\n"
                + "old.at_paper = %s;\nold.later = %s;\n",
            ours,
            old.algorithm.scope().word(),
            old.manner,
            struct(old.defaultsAtPaper()),
            struct(old.laterDefaults())));
    body.append("[varargout{1:max(nargout, 1)}] = solve_as_reference(old, varargin{:});\n");
    String summary = ours + " under a name of the reference toolbox (" + old.manner + ").";
    return Wrappers.function(old.name, summary, help, body.toString());
  }

  private static String inWords(Map<String, String> defaults) {
    String limit = "maxits " + defaults.getOrDefault("maxits", "1000");
    return defaults.entrySet().stream()
        .filter(option -> !option.getKey().equals("maxits"))
        .map(option -> ", " + option.getKey() + " " + option.getValue())
        .collect(Collectors.joining("", limit, ""));
  }

  private static String struct(Map<String, String> defaults) {
    return defaults.entrySet().stream()
        .map(option -> "'" + option.getKey() + "', " + option.getValue())
        .collect(Collectors.joining(", ", "struct(", ")"));
  }
}
