package jdgo.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdgo.library.BbobFunction;
import jdgo.model.DgoException;

/** Prints the percentage of BBOB's targets that solvers reach within each budget. */
public final class BbobStudy {
  private static final String BY_FUNCTION = "--functions";
  private static final String PEER_FILE = ".tsv";

  private final List<Integer> instances;
  private final List<Integer> dimensions;
  private final int budgetOverN;
  private final List<Integer> budgets;
  private final Map<String, List<BbobRun>> runs = new LinkedHashMap<>();

  /** The runs of one solver, by problem. */
  private interface RunSource {
    BbobRun run(int function, int instance, int n);
  }

  BbobStudy(String instances, String dimensions, int budgetOverN) {
    this.instances = numbers(instances);
    this.dimensions = numbers(dimensions);
    this.budgetOverN = budgetOverN;
    budgets = BbobRun.budgetsOverN(budgetOverN);
    // The constructor refuses an instance or a dimension that BBOB lacks.
    this.instances.forEach(
        instance -> this.dimensions.forEach(n -> new BbobFunction(1, instance, n)));
  }

  /**
   * Takes instances such as 1-3, dimensions such as 2,5,10, the budget for each variable, and
   * solvers: algorithms, variants of {@link AutoStudy}, or files of tools/bbob-peers with that
   * budget. With --functions anywhere, it also prints rows for each function.
   */
  public static void main(String[] args) throws IOException {
    List<String> words = new ArrayList<>(Arrays.asList(args));
    boolean byFunction = words.remove(BY_FUNCTION);
    try {
      BbobStudy study = new BbobStudy(words.get(0), words.get(1), Integer.parseInt(words.get(2)));
      if (words.size() > 3) {
        study.measure(words.subList(3, words.size()));
        study.table(byFunction).forEach(System.out::println);
      }
    } catch (DgoException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  void measure(List<String> solvers) throws IOException {
    List<RunSource> peers = new ArrayList<>();
    for (String solver : solvers) {
      if (solver.endsWith(PEER_FILE)) {
        Path file = Paths.get(solver);
        RunSource peer = read(file);
        peers.add(peer);
        add(file.getFileName().toString().replace(PEER_FILE, ""), peer);
      } else {
        add(
            solver,
            (function, instance, n) -> BbobRun.of(solver, function, instance, n, budgetOverN));
      }
    }
    if (peers.size() > 1) {
      add(
          "the best peer for each run",
          (function, instance, n) ->
              peers.stream()
                  .map(peer -> peer.run(function, instance, n))
                  .reduce(BbobRun::best)
                  .get());
    }
  }

  private RunSource read(Path file) throws IOException {
    List<BbobRun> saved = Files.readAllLines(file).stream().map(BbobRun::parse).collect(toList());
    return (function, instance, n) ->
        saved.stream()
            .filter(run -> run.function == function && run.instance == instance && run.n == n)
            .filter(run -> run.budgets() == budgets.size())
            .findFirst()
            .orElseThrow(
                () ->
                    new DgoException(
                        "usage",
                        String.format(
                            Locale.ROOT,
                            "%s has no run of %dn evaluations on f%d, instance %d, n = %d.",
                            file,
                            budgetOverN,
                            function,
                            instance,
                            n)));
  }

  private void add(String solver, RunSource source) {
    List<BbobRun> made = new ArrayList<>();
    for (int n : dimensions) {
      for (int instance : instances) {
        for (int function = 1; function <= BbobFunction.COUNT; function++) {
          made.add(source.run(function, instance, n));
        }
      }
    }
    runs.put(solver, made);
  }

  private static List<Integer> numbers(String list) {
    List<Integer> numbers = new ArrayList<>();
    for (String range : list.split(",", -1)) {
      String[] ends = range.split("-", 2);
      int first = Integer.parseInt(ends[0]);
      int last = Integer.parseInt(ends[ends.length - 1]);
      if (first > last) {
        throw new DgoException(
            "usage", "The range " + range + " is empty: put its smaller end first.");
      }
      IntStream.rangeClosed(first, last).forEach(numbers::add);
    }
    return numbers.stream().distinct().collect(toList());
  }

  /** The lines of a table in Markdown, under its heading. */
  List<String> table(boolean byFunction) {
    String within = budgets.stream().map(budget -> budget + "n").collect(joining(" / "));
    List<String> lines = new ArrayList<>();
    lines.add("Percentage of the targets reached within " + within + " evaluations");
    lines.add("");
    lines.add("| problems | solver | all 51 targets | the 21 coarse ones |");
    lines.add("|---|---|---|---|");
    lines.addAll(rows("all", run -> true));
    dimensions.forEach(n -> lines.addAll(rows("n = " + n, run -> run.n == n)));
    if (byFunction) {
      IntStream.rangeClosed(1, BbobFunction.COUNT)
          .forEach(function -> lines.addAll(rows("f" + function, run -> run.function == function)));
    }
    return lines;
  }

  private List<String> rows(String label, Predicate<BbobRun> filter) {
    List<String> rows = new ArrayList<>();
    runs.forEach(
        (solver, all) -> {
          List<BbobRun> chosen = all.stream().filter(filter).collect(toList());
          rows.add(
              String.format(
                  "| %s | %s | %s | %s |",
                  label,
                  solver,
                  cell(chosen, BbobRun.TARGETS),
                  cell(chosen, BbobRun.COARSE_TARGETS)));
        });
    return rows;
  }

  private String cell(List<BbobRun> chosen, int targets) {
    return IntStream.range(0, budgets.size())
        .mapToDouble(k -> chosen.stream().mapToDouble(run -> run.percentReached(targets, k)).sum())
        .mapToObj(sum -> String.format(Locale.ROOT, "%.1f", sum / chosen.size()))
        .collect(joining(" / "));
  }
}
