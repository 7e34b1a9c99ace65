package jdgo.study;

/** How one solver fared on one fresh problem: a line of the study's files. */
public final class Attempt {
  /** The target was met. */
  public static final String SOLVED = "solved";

  /** The time ran out before the budget. */
  public static final String CUT = "cut";

  public final String set;
  public final String end;
  private final String problem;
  private final int n;
  private final long evaluations;

  /** The evaluations of a solved problem count up to the first on target. */
  public Attempt(String set, String problem, int n, String end, long evaluations) {
    this.set = set;
    this.problem = problem;
    this.n = n;
    this.end = end;
    this.evaluations = evaluations;
  }

  /** Reads what {@link #toString} or tools/peers wrote. */
  public static Attempt parse(String line) {
    String[] cells = line.split("\t", -1);
    return new Attempt(
        cells[0], cells[1], Integer.parseInt(cells[2]), cells[3], Long.parseLong(cells[4]));
  }

  /** The evaluations for each variable, or +Inf if the problem was not solved. */
  public double cost() {
    return end.equals(SOLVED) ? (double) evaluations / n : Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return set + "\t" + problem + "\t" + n + "\t" + end + "\t" + evaluations;
  }
}
