package jdgo.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdgo.catalog.Algorithm;
import jdgo.catalog.Catalog;

/**
 * A function of the reference toolbox, at its paper's commit or in a later release.
 *
 * <p>Its defaults are those that differ from {@code maxits} 1000 and the algorithm's own. They vary
 * between releases and between an algorithm's dynamic, static and parallel functions, and the
 * results of old scripts depend on them.
 */
final class OldName {
  /** An algorithm and its dynamic functions; + marks one that also has a parallel version. */
  private static final String[] DYNAMIC = {
    "DIRECT dDirect+",
    "DIRECT_restart dDirect_restart+",
    "DIRECT_m dDirect_m+",
    "DIRECTl dDirectl+",
    "DIRECT_rev dDirect_rev+",
    "DIRECT_a dDirect_a+",
    "DIRMIN dDirmin+",
    "PLOR dPlor+",
    "glbSolve dglbSolve+",
    "glbSolve_sym dDirect_sym+",
    "glbSolve_sym2 dDirect_sym2+",
    "MrDIRECT dMrDirect",
    "MrDIRECT075 dMrDirect075",
    "Gb_glbSolve dGb_DIRECT+",
    "Aggressive_DIRECT dDirect_Agressive+",
    "DIRECT_G dDirect_G+",
    "DIRECT_L dDirect_L+",
    "DIRECT_GL dDirect_GL+",
    "BIRECT dBIRECT",
    "Gb_BIRECT dGb_BIRECT",
    "BIRMIN dGb_BIRECT_LS dBIRMIN",
    "ADC dADC",
    "DISIMPL_C dDISIMPLc",
    "DISIMPL_V dDISIMPLv",
    "Gb_DISIMPL_C dDISIMPLcGlob",
    "Gb_DISIMPL_V dDISIMPLvGlob",
    "Lc_DISIMPL_C Lc_dDISIMPLc",
    "Lc_DISIMPL_V Lc_dDISIMPLv",
    "DIRECT_L1 dDirect_L1+",
    "DIRECT_GLc dDirect_GLc+",
    "DIRECT_GLce dDirect_GLce+",
    "DIRECT_GLce_min dDirect_GLce_min+",
    "DIRECT_NAS dDirect_NAS",
    "DIRECT_Barrier dDirect_Barrier",
    "subDIRECT_Barrier dDirect_Barrier_sub",
    "DIRECT_GLh dDirect_GLh"
  };

  /** A variant of DIRECT_GLce that is not among the paper's algorithms, nor among ours. */
  private static final String VARIANT = "parallel_dDirect_Ace";

  private static final String PARALLEL_GENERAL =
      VARIANT + " parallel_dDirect_GLc parallel_dDirect_GLce parallel_dDirect_GLce_min";

  /** An option, its value, and the functions that have this default at the paper's commit. */
  private static final String[] AT_PAPER = {
    "maxits 100 dDirect_m dDirectl dglbSolve dGb_DIRECT dBIRECT dGb_BIRECT dGb_BIRECT_LS dADC"
        + " dDISIMPLc dDISIMPLv dDISIMPLcGlob dDISIMPLvGlob Lc_dDISIMPLc Lc_dDISIMPLv sDirectl"
        + " sDirect_Barrier_sub "
        + PARALLEL_GENERAL,
    "maxevals 1000 sDirectl",
    "maxdeep 100 sDirect_Barrier_sub " + PARALLEL_GENERAL,
    "maxdeep 2000 dDirect_GLh",
    "ept 0 sDirect_GLce sDirect_GLce_min " + PARALLEL_GENERAL
  };

  final String name;
  final Algorithm algorithm;

  /** dynamic, static or parallel. */
  final String manner;

  private OldName(String name, String algorithm, String manner) {
    this.name = name;
    this.algorithm = Catalog.named(algorithm);
    this.manner = manner;
  }

  static List<OldName> all() {
    List<OldName> all = new ArrayList<>();
    for (String row : DYNAMIC) {
      String[] words = row.split(" ", -1);
      for (String marked : Arrays.copyOfRange(words, 1, words.length)) {
        String name = marked.replace("+", "");
        all.add(new OldName(name, words[0], "dynamic"));
        all.add(new OldName(name.replaceFirst("d", "s"), words[0], "static"));
        if (marked.endsWith("+")) {
          all.add(new OldName("parallel_" + name, words[0], "parallel"));
        }
      }
    }
    all.add(new OldName(VARIANT, "DIRECT_GLce", "parallel"));
    return all;
  }

  /** Whether jDGO lacks this function's algorithm and runs a similar one. */
  boolean isSubstituted() {
    return name.equals(VARIANT);
  }

  Map<String, String> defaultsAtPaper() {
    Map<String, String> defaults = new LinkedHashMap<>();
    for (String row : AT_PAPER) {
      List<String> words = Arrays.asList(row.split(" "));
      if (words.contains(name)) {
        defaults.put(words.get(0), words.get(1));
      }
    }
    return defaults;
  }

  Map<String, String> laterDefaults() {
    Map<String, String> defaults = new LinkedHashMap<>();
    if (algorithm.name().equals("DIRECT_rev")) {
      defaults.put("ep", "1e-4");
    }
    if (algorithm.scope() != Algorithm.Scope.BOX) {
      boolean exact = algorithm.name().equals("DIRECT_GLce_min") && !manner.equals("parallel");
      defaults.put("ept", exact ? "0" : "1e-8");
    }
    return defaults;
  }
}
