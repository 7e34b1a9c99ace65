package jdgo.catalog;

import java.util.ArrayList;
import java.util.List;
import jdgo.catalog.CompositionChoices.Cut;
import jdgo.catalog.CompositionChoices.Local;
import jdgo.catalog.CompositionChoices.Pick;

/** The algorithms that Stripinis and Paulavičius published after the toolbox's paper. */
final class LaterAlgorithms {
  private static final String AUTHORS = "Stripinis and Paulavicius ";
  private static final Paper STUDY = new Paper(AUTHORS + "(2022)", "10.1007/s10898-022-01185-5");

  static final List<Algorithm> ALL = collect();

  private LaterAlgorithms() {}

  private static List<Algorithm> collect() {
    List<Algorithm> all = new ArrayList<>();
    addFamily(all, "N_DTC", Cut.TRISECT, "Trisects all longest sides");
    addFamily(all, "I_DTC", Cut.TRISECT_ONE, "Trisects one longest side");
    addFamily(all, "I_DTDV", Cut.TRISECT_DIAGONAL, "Trisects like ADC, with shared corners");
    addFamily(all, "I_DBDP", Cut.BISECT_DIAGONAL, "Halves like BIRECT");
    Algorithm.Builder halrect =
        Algorithm.named("HALRECT")
            .idea("Halves boxes, and scores each by its centre and its boundary's samples.")
            .paper(new Paper(AUTHORS + "(2023)", "10.1007/s10898-023-01296-7"));
    all.add(new Composition(Cut.BISECT, Pick.TWO_FRONTS, Local.NONE).as(halrect));
    Algorithm.Builder parabolic =
        Algorithm.named("X_DTC_GL")
            .idea("I_DTC_GL that refines a box where a fitted parabola predicts an improvement.")
            .paper(new Paper(AUTHORS + "(2026), arXiv:2609.09796", ""));
    all.add(new Composition(Cut.TRISECT_ONE, Pick.TWO_FRONTS, Local.PARABOLA).as(parabolic));
    Algorithm.Builder mapped =
        Algorithm.named("mBIRECTv_GL")
            .idea("Maps the box onto the region of linear inequalities, including its boundary.")
            .paper(new Paper(AUTHORS + "(2023)", "10.3390/math11132920"));
    all.add(new Composition(Cut.BISECT_VERTEX, Pick.TWO_FRONTS, Local.NONE).as(mapped));
    return all;
  }

  private static void addFamily(List<Algorithm> all, String name, Cut cut, String how) {
    all.add(member(name + "_IO", cut, Pick.HULL_ONE, how + "; DIRECT's hull, one box per size."));
    all.add(
        member(
            name + "_IA",
            cut,
            Pick.LARGE_SIZES,
            how + "; the best box of each of the 50n largest sizes."));
    all.add(member(name + "_GL", cut, Pick.TWO_FRONTS, how + "; selects as DIRECT_GL does."));
  }

  private static Algorithm member(String name, Cut cut, Pick pick, String idea) {
    return new Composition(cut, pick, Local.NONE).as(Algorithm.named(name).idea(idea).paper(STUDY));
  }
}
