package jdgo.library;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdgo.model.DgoException;

/** A problem of the DGO toolbox paper. Its suite has the dimensions that the paper ran. */
final class PaperProblem extends TestProblem {
  private final Map<?, ?> entry;
  private final String source;
  private final List<ProblemData> cases;

  /** Takes the problem's entry in {@code problems.json}, and that file's citations by key. */
  PaperProblem(Map<?, ?> entry, Map<?, ?> citations) {
    this.entry = entry;
    source =
        String.join(
            "; ", ProblemsFile.each(entry.get("source"), key -> (String) citations.get(key)));
    cases = ProblemsFile.each(entry.get("cases"), fields -> ProblemData.of((Map<?, ?>) fields));
  }

  @Override
  public String name() {
    return (String) entry.get("name");
  }

  @Override
  public List<String> aliases() {
    return ProblemsFile.each(entry.get("aliases"), String.class::cast);
  }

  @Override
  public ProblemClass kind() {
    return ProblemClass.valueOf(entry.get("class").toString().toUpperCase(Locale.ROOT));
  }

  @Override
  public List<String> tags() {
    return ProblemsFile.each(entry.get("tags"), String.class::cast);
  }

  @Override
  public String description() {
    return (String) entry.get("description");
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<Integer> dimensions() {
    return cases.stream().map(c -> c.bounds.dimension()).collect(Collectors.toList());
  }

  @Override
  public Instance at(int n) {
    Formula formula = Formulas.of(name());
    ProblemData data = dataAt(n, formula);
    return new Instance(this, formula.problem(data.bounds).named(name()), data);
  }

  private ProblemData dataAt(int n, Formula formula) {
    for (ProblemData listed : cases) {
      if (listed.bounds.dimension() == n) {
        return listed;
      }
    }
    if (!scalable()) {
      throw refusal(n, "only dimension " + defaultDimension());
    }
    if (n < formula.minDimension() || n > formula.maxDimension()) {
      throw refusal(
          n, "a dimension from " + formula.minDimension() + " to " + formula.maxDimension());
    }
    return formula.scale(n, cases.get(0).bounds);
  }

  private DgoException refusal(int n, String allowed) {
    return new DgoException("dimension", name() + " takes " + allowed + ", not " + n + ".");
  }
}
