package jdgo.catalog;

import java.util.Locale;
import java.util.function.Function;
import jdgo.direct.DirectSearch;
import jdgo.direct.SearchBuilder;
import jdgo.evaluation.RunContext;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.partition.TrisectionRule;
import jdgo.search.Strategy;

/** An entry of the catalog. It holds no state: each run builds a new search from it. */
public final class Algorithm {
  /** The constraints that an algorithm is made for. */
  public enum Scope {
    /** Bounds only. */
    BOX,
    /** Linear inequalities. */
    LINEAR,
    /** Any constraints, whose values guide the search. */
    GENERAL,
    /** Any constraints, as yes or no. The objective is not called where they say no. */
    HIDDEN;

    /** The name in lists. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Builder entry;
  private final Function<RunContext, Strategy> recipe;

  private Algorithm(Builder entry, Function<RunContext, Strategy> recipe) {
    this.entry = entry;
    this.recipe = recipe;
  }

  static Builder named(String name) {
    return new Builder(name);
  }

  /** Collects what the catalog says of an algorithm. */
  static final class Builder {
    private final String name;
    private String idea;
    private Paper paper;
    private Scope scope = Scope.BOX;
    private int revision;
    private boolean takesIntegers = true;
    private Options defaults = Options.defaults();

    private Builder(String name) {
      this.name = name;
    }

    /** One or two sentences for lists and for the help text, in ASCII. */
    Builder idea(String sentences) {
      idea = sentences;
      return this;
    }

    Builder paper(Paper source) {
      paper = source;
      return this;
    }

    /**
     * For a search that learns from all known points. Raise the number whenever its points change.
     */
    Builder adaptive(int number) {
      revision = number;
      return this;
    }

    Builder scope(Scope constraints) {
      scope = constraints;
      return this;
    }

    /** Refuses integer variables, for a partition that cannot cut their ranges. */
    Builder realsOnly() {
      takesIntegers = false;
      return this;
    }

    /** For samples that lie on linear constraints, where rounding alone can put them outside. */
    Builder linear() {
      return scope(Scope.LINEAR).realsOnly().defaulting(Option.EPT, 1e-8);
    }

    /** Gives an option another default in this algorithm. */
    Builder defaulting(Option<?> option, Object value) {
      defaults = defaults.with(option, value);
      return this;
    }

    /**
     * Completes the entry. {@code recipe} builds a run's search, and may refuse the run. It must
     * not evaluate.
     */
    Algorithm build(Function<RunContext, Strategy> recipe) {
      return new Algorithm(this, recipe);
    }

    /** Completes the entry of a search on boxes that are trisected by this rule. */
    Algorithm trisecting(TrisectionRule rule, Function<SearchBuilder, DirectSearch> recipe) {
      return build(run -> recipe.apply(SearchBuilder.trisection(run, rule)));
    }
  }

  /** The name of its function in a host. */
  public String name() {
    return entry.name;
  }

  /** What it does, in a sentence or two. */
  public String idea() {
    return entry.idea;
  }

  /** Where it was published. */
  public Paper paper() {
    return entry.paper;
  }

  /** The constraints that it is made for. */
  public Scope scope() {
    return entry.scope;
  }

  /** Whether it takes the option {@code integers}. */
  public boolean takesIntegers() {
    return entry.takesIntegers;
  }

  /** Whether a prior, {@code maxpending} and {@code seed} steer it. Other algorithms are fixed. */
  public boolean isAdaptive() {
    return revision() > 0;
  }

  /**
   * The version of an adaptive algorithm's decisions. A journal of another one cannot be replayed.
   */
  public int revision() {
    return entry.revision;
  }

  /** The options whose defaults differ in this algorithm. */
  public Options defaults() {
    return entry.defaults;
  }

  public Strategy compose(RunContext run) {
    return recipe.apply(run);
  }

  @Override
  public String toString() {
    return entry.name;
  }
}
