package jdgo.study;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdgo.experiment.Profile;
import jdgo.experiment.ProfileChart;

/** Makes the table and the picture of docs/auto.md from the files of tools/study. */
public final class StudyReport {
  private static final String AUTO = "DIRECT_auto";
  private static final List<String> SETS = Arrays.asList(".*", "shifted", "rotated", "landscapes");
  private static final List<Integer> MARKS = Arrays.asList(30, 100, 1000, 10_000);

  /** The solvers that have a colour in the picture; the others are grey. */
  private static final String NAMED = AUTO + "|X_DTC_GL|DIRMIN|DIRECT_GL|(nlopt|scipy)\\..*";

  private final Map<String, List<Attempt>> attempts = new TreeMap<>();

  private StudyReport(Path folder) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.tsv")) {
      for (Path file : files) {
        attempts.put(
            file.getFileName().toString().replace(".tsv", ""),
            Files.readAllLines(file).stream().map(Attempt::parse).collect(toList()));
      }
    }
  }

  /** Takes the folder. Prints the table, and adds profiles.svg to the folder. */
  public static void main(String[] args) throws IOException {
    StudyReport report = new StudyReport(Paths.get(args[0]));
    System.out.println("| solver | all | shifted | rotated | landscapes | cut |");
    System.out.println("|---|---|---|---|---|--:|");
    report.ranked().forEach(report::printRow);
    if (report.attempts.containsKey(AUTO)) {
      report.ranked().forEach(report::printWhereItKeepsUp);
    }
    Files.write(Paths.get(args[0], "profiles.svg"), report.svg().getBytes(StandardCharsets.UTF_8));
  }

  private List<String> ranked() {
    Comparator<String> bySolved =
        Comparator.comparingLong(
            name -> MARKS.stream().mapToLong(mark -> solved(name, ".*", mark)).sum());
    return attempts.keySet().stream().sorted(bySolved.reversed()).collect(toList());
  }

  private double[] costs(String name, String sets) {
    return attempts.get(name).stream()
        .filter(attempt -> attempt.set.matches(sets))
        .mapToDouble(Attempt::cost)
        .toArray();
  }

  private long solved(String name, String sets, int mark) {
    return Arrays.stream(costs(name, sets)).filter(cost -> cost <= mark).count();
  }

  private void printRow(String name) {
    StringBuilder row = new StringBuilder("| `" + name + "` | ");
    for (String set : SETS) {
      row.append(MARKS.stream().map(mark -> "" + solved(name, set, mark)).collect(joining(" / ")));
      row.append(" | ");
    }
    long cut = attempts.get(name).stream().filter(a -> a.end.equals(Attempt.CUT)).count();
    System.out.println(row + (cut > 0 ? cut + " |" : "|"));
  }

  private void printWhereItKeepsUp(String name) {
    for (String set : SETS) {
      for (int mark : MARKS) {
        long lead = solved(name, set, mark) - solved(AUTO, set, mark);
        if (lead >= 0 && !name.equals(AUTO) && !name.startsWith("auto-")) {
          System.out.println(name + " leads by " + lead + " on " + set + " within " + mark + "n");
        }
      }
    }
  }

  private String svg() {
    List<String> names = ranked().stream().filter(name -> name.matches(NAMED)).collect(toList());
    int named = names.size();
    ranked().stream().filter(name -> !name.matches(NAMED)).forEach(names::add);
    return ProfileChart.svg(
        panel("Shifted and rotated variants", "shifted|rotated", names),
        panel("Landscapes", "landscapes", names),
        named);
  }

  private ProfileChart.Panel panel(String title, String sets, List<String> names) {
    List<Profile> profiles = new ArrayList<>();
    for (String name : names) {
      profiles.add(new Profile(name, Arrays.stream(costs(name, sets)).map(c -> Math.max(1, c))));
    }
    return new ProfileChart.Panel(title, "Evaluations per variable", profiles);
  }
}
