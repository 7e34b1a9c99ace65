package jdgo.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import jdgo.model.DgoException;
import jdgo.model.Model;
import jdgo.model.Options;
import jdgo.model.Problem;

/** A library problem with integers, lists of values or categories. */
final class MixedProblem extends TestProblem {
  private final String name;
  private final MixedVariables variables;
  private final Problem problem;
  private List<String> aliases = Collections.emptyList();
  private String description;
  private String source;
  private double[] xMin;

  /** A problem whose model gives so many inequalities and equalities. */
  MixedProblem(
      String name, MixedVariables variables, Model model, int inequalities, int equalities) {
    this.name = name;
    this.variables = variables;
    Problem plain =
        Problem.of(
                x -> model.evaluate(x, new double[inequalities], new double[equalities]),
                variables.bounds())
            .named(name);
    this.problem =
        inequalities + equalities == 0
            ? plain
            : plain.withConstraints(inequalities, equalities, model::evaluate);
  }

  MixedProblem described(String text, String citation, String... otherNames) {
    description = text;
    source = citation;
    aliases = Arrays.asList(otherNames);
    return this;
  }

  /** Sets the best known point, whose value is the target. */
  MixedProblem bestAt(double... x) {
    xMin = x;
    return this;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> aliases() {
    return aliases;
  }

  @Override
  public ProblemClass kind() {
    return ProblemClass.MIXED;
  }

  @Override
  public List<String> tags() {
    return Collections.emptyList();
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<Integer> dimensions() {
    return Collections.singletonList(problem.bounds().dimension());
  }

  @Override
  public Instance at(int n) {
    if (n != defaultDimension()) {
      throw new DgoException(
          "dimension",
          name
              + " has "
              + defaultDimension()
              + " variables, and is not scalable: leave out the dimension.");
    }
    double fMin = problem.objective().value(xMin);
    return new Instance(this, problem, new ProblemData(problem.bounds(), fMin, xMin, fMin));
  }

  @Override
  Options options() {
    return variables.options();
  }
}
