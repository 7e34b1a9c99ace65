package jdgo.catalog;

import static jdgo.linear.InitialSimplices.StartUp.CENTRES;
import static jdgo.linear.InitialSimplices.StartUp.VERTICES;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import jdgo.direct.DirectSearch;
import jdgo.direct.GatedBias;
import jdgo.direct.SearchBuilder;
import jdgo.direct.SimplexSearchBuilder;
import jdgo.evaluation.RunContext;
import jdgo.linear.InitialSimplices;
import jdgo.linear.LinearRegion;
import jdgo.partition.CentredSimplices;
import jdgo.partition.CentredSimplices.Sizes;
import jdgo.partition.Triangulation;
import jdgo.partition.VertexSimplices;
import jdgo.selection.FirstIterationSelection;
import jdgo.selection.GlbSolveSelection;

/** The algorithms that cut a box, or a region with linear constraints, into simplices. */
final class Simplicial {
  private static final Paper PLAIN =
      new Paper("Paulavicius and Zilinskas (2014)", "10.1007/s10898-013-0089-3");
  private static final Paper BIASED =
      new Paper("Paulavicius et al. (2014)", "10.1007/s10898-014-0180-4");

  /**
   * How far above the chord a candidate may lie in the globally biased algorithms. Rounding can put
   * even the chord's ends farther above.
   */
  private static final double TIGHT = 1e-12;

  static final List<Algorithm> ALL =
      Arrays.asList(
          Algorithm.named("DISIMPL_C")
              .idea("Cuts the box into n! simplices, trisects those and samples their centres.")
              .paper(PLAIN)
              .realsOnly()
              .build(run -> plain(centred(run, Sizes.ROUNDED))),
          Algorithm.named("DISIMPL_V")
              .idea("Halves simplices and samples their vertices, so it reaches the bounds early.")
              .paper(PLAIN)
              .realsOnly()
              .build(run -> plain(onVertices(run))),
          Algorithm.named("Gb_DISIMPL_C")
              .idea("DISIMPL_C that mostly divides large simplices once it stalls.")
              .paper(BIASED)
              .realsOnly()
              .build(run -> biased(centred(run, Sizes.NOISY), 0.01)),
          Algorithm.named("Gb_DISIMPL_V")
              .idea("DISIMPL_V that mostly divides large simplices once it stalls.")
              .paper(BIASED)
              .realsOnly()
              .build(run -> biased(onVertices(run), 1e-12)),
          linear("Lc_DISIMPL_C")
              .idea("DISIMPL_C on just the region that linear inequalities leave feasible.")
              .build(Simplicial::linearCentred),
          linear("Lc_DISIMPL_V")
              .idea("DISIMPL_V on the region of linear inequalities, starting at its corners.")
              .build(Simplicial::linearOnVertices));

  private Simplicial() {}

  private static Algorithm.Builder linear(String name) {
    return Algorithm.named(name)
        .paper(new Paper("Paulavicius and Zilinskas (2016)", "10.1007/s11590-014-0772-4"))
        .linear();
  }

  private static DirectSearch linearOnVertices(RunContext run) {
    VertexSimplices partition = new VertexSimplices(run, LinearRegion.triangulation(run, VERTICES));
    SimplexSearchBuilder simplices = new SimplexSearchBuilder(run, partition);
    // In the reference toolbox the first iteration uses 1 in place of the least value.
    DoublePredicate tiesWithOne = value -> value - 1 <= SearchBuilder.GLB_SOLVE_TIE;
    GlbSolveSelection chord = simplices.chord(DiagonalSampling.SLACK);
    return simplices.search(new FirstIterationSelection(partition, tiesWithOne, chord));
  }

  private static SimplexSearchBuilder centred(RunContext run, Sizes sizes) {
    return new SimplexSearchBuilder(
        run, new CentredSimplices(run, InitialSimplices.ofBox(run, CENTRES), sizes));
  }

  private static SimplexSearchBuilder onVertices(RunContext run) {
    return new SimplexSearchBuilder(
        run, new VertexSimplices(run, InitialSimplices.ofBox(run, VERTICES)));
  }

  private static DirectSearch linearCentred(RunContext run) {
    Supplier<Triangulation> region = LinearRegion.triangulation(run, CENTRES);
    return plain(new SimplexSearchBuilder(run, new CentredSimplices(run, region, Sizes.ROUNDED)));
  }

  private static DirectSearch plain(SimplexSearchBuilder simplices) {
    return simplices.search(simplices.chord(DiagonalSampling.SLACK));
  }

  private static DirectSearch biased(SimplexSearchBuilder simplices, double gate) {
    GatedBias bias = new GatedBias(simplices.incumbent(), gate);
    return simplices.search(simplices.chord(TIGHT).withCutoff(bias)).with(bias);
  }
}
