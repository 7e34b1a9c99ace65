package jdgo.catalog;

import java.util.EnumSet;
import java.util.Set;
import jdgo.auto.AutoMethod;
import jdgo.auto.DirectAuto;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.pareto.ParetoSearch;

/** The catalog's entry for DIRECT_auto. */
public final class AutoAlgorithm {
  static final Algorithm DIRECT_AUTO = with(EnumSet.allOf(AutoMethod.class));

  /** The default constraint tolerance: an equality cannot be met without one. */
  private static final double EPT = 1e-8;

  private AutoAlgorithm() {}

  /** DIRECT_auto with only these methods beside its partition, to measure what each contributes. */
  public static Algorithm with(Set<AutoMethod> methods) {
    return Algorithm.named("DIRECT_auto")
        .idea(
            "Shares the evaluations among a DIRECT partition, local searches, models and CMA-ES,"
                + " by their recent success: the one to call if you do not want to choose.")
        .paper(new Paper("New in jDGO; see docs/auto.md", ""))
        .scope(Algorithm.Scope.GENERAL)
        .adaptive(2)
        .defaulting(Option.EPT, EPT)
        .build(
            run ->
                run.spec().kind() == ObjectiveKind.OBJECTIVES
                    ? new ParetoSearch(run)
                    : new DirectAuto(run, methods));
  }
}
