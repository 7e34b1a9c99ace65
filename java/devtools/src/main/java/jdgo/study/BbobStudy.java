package jdgo.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdgo.library.BbobFunction;

/** Prints the percentage of BBOB's targets that solvers reach within each budget. */
public final class BbobStudy {
  private static final String BY_FUNCTION = "--functions";

  private final List<Integer> budgets;
  private final Map<String, List<BbobRun>> runs = new LinkedHashMap<>();

  private BbobStudy(int budgetOverN) {
    budgets = BbobRun.budgetsOverN(budgetOverN);
  }

  /**
   * Takes instances such as 1-3, dimensions such as 2,5,10, the budget for each variable, and
   * solvers. With --functions anywhere, it also prints rows for each function.
   */
  public static void main(String[] args) {
    List<String> words = new ArrayList<>(Arrays.asList(args));
    boolean byFunction = words.remove(BY_FUNCTION);
    List<Integer> instances = numbers(words.get(0));
    List<Integer> dimensions = numbers(words.get(1));
    int budgetOverN = Integer.parseInt(words.get(2));
    BbobStudy study = new BbobStudy(budgetOverN);
    for (String solver : words.subList(3, words.size())) {
      List<BbobRun> runs = new ArrayList<>();
      for (int n : dimensions) {
        for (int instance : instances) {
          for (int function = 1; function <= BbobFunction.COUNT; function++) {
            runs.add(BbobRun.of(solver, function, instance, n, budgetOverN));
          }
        }
      }
      study.runs.put(solver, runs);
    }
    study.print(dimensions, byFunction);
  }

  /** The numbers of a list such as 1-3,7. */
  static List<Integer> numbers(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(range -> range.split("-", 2))
        .flatMapToInt(
            ends ->
                IntStream.rangeClosed(
                    Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
        .distinct()
        .boxed()
        .collect(toList());
  }

  private void print(List<Integer> dimensions, boolean byFunction) {
    String within = budgets.stream().map(budget -> budget + "n").collect(joining(" / "));
    System.out.println("Percentage of the targets reached within " + within + " evaluations\n");
    System.out.println("| problems | solver | all 51 targets | the 21 coarse ones |");
    System.out.println("|---|---|---|---|");
    printRows("all", run -> true);
    for (int n : dimensions) {
      printRows("n = " + n, run -> run.n == n);
    }
    if (byFunction) {
      IntStream.rangeClosed(1, BbobFunction.COUNT)
          .forEach(function -> printRows("f" + function, run -> run.function == function));
    }
  }

  private void printRows(String label, Predicate<BbobRun> filter) {
    runs.forEach(
        (solver, all) -> {
          List<BbobRun> chosen = all.stream().filter(filter).collect(toList());
          System.out.printf(
              "| %s | %s | %s | %s |%n",
              label, solver, cell(chosen, BbobRun.TARGETS), cell(chosen, BbobRun.COARSE_TARGETS));
        });
  }

  private String cell(List<BbobRun> chosen, int targets) {
    return IntStream.range(0, budgets.size())
        .mapToDouble(k -> chosen.stream().mapToDouble(run -> run.percentReached(targets, k)).sum())
        .mapToObj(sum -> String.format(Locale.ROOT, "%.1f", sum / chosen.size()))
        .collect(joining(" / "));
  }
}
