package jdgo.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;
import jdgo.library.Library;
import jdgo.library.Suites;
import jdgo.library.TestProblem;
import jdgo.model.DgoException;
import jdgo.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code list}: the names of the algorithms, problems and suites. */
@Command(
    name = "list",
    description = "List the algorithms, the problems or the suites.",
    footer = "%nExample: jdgo list problems --class box --tag scalable")
final class ListCommand implements Callable<Integer> {
  /** What can be listed, with the fields that fit in a line of text. */
  enum Topic {
    ALGORITHMS("name class idea"),
    PROBLEMS("name class dimensions tags"),
    SUITES("name instances");

    private final String columns;

    Topic(String columns) {
      this.columns = columns;
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "WHAT",
      description = "algorithms, problems or suites (all three).")
  private Topic topic;

  @Option(names = "--class", paramLabel = "CLASS", description = "Only those of this class.")
  private String kind;

  @Option(
      names = "--tag",
      split = ",",
      paramLabel = "TAGS",
      hideParamSyntax = true,
      description = "Only the problems with all of these tags, separated by commas.")
  private List<String> tags = new ArrayList<>();

  @Mixin private Output output;

  @Override
  public Integer call() {
    if ((!tags.isEmpty() && topic != Topic.PROBLEMS)
        || (kind != null && topic != Topic.PROBLEMS && topic != Topic.ALGORITHMS)) {
      throw new DgoException(
          "usage", "--tag filters jdgo list problems; --class also jdgo list algorithms.");
    }
    Map<String, Object> all = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (Topic shown : topic == null ? Topic.values() : new Topic[] {topic}) {
      List<Map<String, Object>> entries = filtered(entries(shown));
      all.put(shown.name().toLowerCase(Locale.ROOT), entries);
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(table(shown, entries));
    }
    if (output.wantsJson()) {
      output.printJson(topic == null ? all : all.values().iterator().next());
    } else {
      output.print(lines);
    }
    return Main.DONE;
  }

  private static List<Map<String, Object>> entries(Topic topic) {
    switch (topic) {
      case ALGORITHMS:
        return Catalog.all().stream().map(ListCommand::algorithm).collect(Collectors.toList());
      case PROBLEMS:
        return Library.all().stream().map(ListCommand::problem).collect(Collectors.toList());
      default:
        return Suites.names().stream().map(ListCommand::suite).collect(Collectors.toList());
    }
  }

  private static Map<String, Object> algorithm(Algorithm algorithm) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", algorithm.name());
    entry.put("class", algorithm.scope().word());
    entry.put("idea", algorithm.idea());
    entry.put("paper", algorithm.paper().toString());
    return entry;
  }

  private static Map<String, Object> problem(TestProblem problem) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", problem.name());
    entry.put("class", problem.kind().label());
    entry.put("dimensions", problem.dimensions());
    entry.put("tags", problem.tags());
    entry.put("description", problem.description());
    entry.put("source", problem.source());
    return entry;
  }

  private static Map<String, Object> suite(String name) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", name);
    entry.put("instances", Suites.named(name).size());
    return entry;
  }

  private List<Map<String, Object>> filtered(List<Map<String, Object>> entries) {
    List<Map<String, Object>> kept = new ArrayList<>(entries);
    if (kind != null) {
      kept.retainAll(having(entries, "class", "--class", kind));
    }
    tags.forEach(tag -> kept.retainAll(having(entries, "tags", "--tag", tag)));
    return kept;
  }

  private static List<Map<String, Object>> having(
      List<Map<String, Object>> entries, String field, String flag, String typed) {
    String wanted = typed.trim().toLowerCase(Locale.ROOT);
    Set<String> known = new LinkedHashSet<>();
    entries.forEach(entry -> known.addAll(words(entry.get(field))));
    if (!known.contains(wanted)) {
      throw new DgoException(
          "usage", flag + " is '" + typed + "': give one of " + String.join(", ", known) + ".");
    }
    return entries.stream()
        .filter(entry -> words(entry.get(field)).contains(wanted))
        .collect(Collectors.toList());
  }

  private static List<String> words(Object value) {
    Collection<?> items =
        value instanceof Collection ? (Collection<?>) value : Collections.singleton(value);
    return items.stream().map(Object::toString).collect(Collectors.toList());
  }

  private static List<String> table(Topic topic, List<Map<String, Object>> entries) {
    List<String> columns = Arrays.asList(topic.columns.split(" ", -1));
    TextTable table = new TextTable(String.join("", Collections.nCopies(columns.size(), "l")));
    table.add(columns);
    for (Map<String, Object> entry : entries) {
      table.add(
          columns.stream()
              .map(column -> String.join(" ", words(entry.get(column))))
              .collect(Collectors.toList()));
    }
    return table.lines();
  }
}
