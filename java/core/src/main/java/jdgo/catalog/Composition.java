package jdgo.catalog;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import jdgo.catalog.CompositionChoices.Cut;
import jdgo.catalog.CompositionChoices.Local;
import jdgo.catalog.CompositionChoices.Pick;
import jdgo.direct.DirectSearch;
import jdgo.direct.IterationHook;
import jdgo.direct.RepeatedDivision;
import jdgo.evaluation.RunContext;
import jdgo.model.DgoException;
import jdgo.partition.ValueAggregation;
import jdgo.text.Formatting;

/**
 * An algorithm made of one choice from the {@link CompositionChoices} for each slot. Its name lists
 * the choices, as in {@code trisect+centre+hull+none}, and is all that is needed to build it again.
 */
public final class Composition {
  private static final String JOINT = "+";
  private static final List<String> SLOTS =
      Arrays.asList("partition", "ranking", "selection", "local");

  private final Cut cut;
  private final ValueAggregation score;
  private final Pick pick;
  private final Local local;

  /** Uses the value aggregation of the partition's paper. */
  Composition(Cut cut, Pick pick, Local local) {
    this(cut, cut.scores().get(0), pick, local);
  }

  private Composition(Cut cut, ValueAggregation score, Pick pick, Local local) {
    this.cut = cut;
    this.score = score;
    this.pick = pick;
    this.local = local;
    if (!cut.scores().contains(score)) {
      String fault =
          "The partition '" + word(cut) + "' has no samples for the ranking '" + word(score) + "'.";
      String allowed = String.join(" or ", words(cut.scores()));
      throw refusal(fault + " Use " + allowed + ", or the partition 'bisect'.");
    }
    if (local == Local.PARABOLA && cut != Cut.TRISECT_ONE) {
      throw refusal(
          "The local search 'parabola' needs the three values of one cut. Use the partition"
              + " 'trisect-one', or the local search 'after-gain'.");
    }
    if (local == Local.EVERY_PICK && score != ValueAggregation.CENTRE) {
      throw refusal(
          "The local search 'every-pick' starts at the centres of boxes, and needs the ranking"
              + " 'centre'. Use that, or the local search 'after-gain'.");
    }
  }

  /** The algorithm for a list of (slot, choice) pairs. The defaults give DIRECT. */
  public static Algorithm of(List<String> pairs) {
    if (pairs.size() % 2 != 0) {
      throw refusal("Give pairs of a slot and its choice, as in 'selection', 'two-fronts'.");
    }
    String[] choices = new String[SLOTS.size()];
    for (int k = 0; k < pairs.size(); k += 2) {
      int slot = find("slot", pairs.get(k), SLOTS);
      if (choices[slot] != null) {
        throw refusal("The slot '" + SLOTS.get(slot) + "' is given twice: keep one.");
      }
      choices[slot] = pairs.get(k + 1);
    }
    return of(choices);
  }

  private static Algorithm of(String[] choices) {
    Cut cut = choose("partition", choices[0], Cut.TRISECT);
    ValueAggregation score = choose("ranking", choices[1], cut.scores().get(0));
    Pick pick = choose("selection", choices[2], Pick.HULL);
    Local local = choose("local search", choices[3], Local.NONE);
    String name = String.join(JOINT, words(Arrays.<Enum<?>>asList(cut, score, pick, local)));
    return new Composition(cut, score, pick, local)
        .as(Algorithm.named(name).idea("A composition.").paper(new Paper("docs/compose.md", "")));
  }

  /** Whether a name is meant as that of a composition. */
  static boolean isMeantBy(String name) {
    return name.contains(JOINT);
  }

  static Algorithm named(String name) {
    String[] choices = name.split("\\" + JOINT, -1);
    if (choices.length != SLOTS.size()) {
      throw refusal("'" + name + "' names no composition: give " + String.join(JOINT, SLOTS) + ".");
    }
    return of(choices);
  }

  private static <E extends Enum<E>> E choose(String slot, String typed, E otherwise) {
    List<E> all = Arrays.asList(otherwise.getDeclaringClass().getEnumConstants());
    return typed == null ? otherwise : all.get(find(slot, typed, words(all)));
  }

  private static int find(String kind, String typed, List<String> words) {
    String word = typed.trim().toLowerCase(Locale.ROOT).replace('_', '-');
    int index = words.indexOf(word.equals("center") ? "centre" : word);
    if (index < 0) {
      String hint =
          Formatting.suggestion(typed, words) + " The choices are " + String.join(", ", words);
      throw refusal("There is no " + kind + " '" + typed + "'." + hint + ".");
    }
    return index;
  }

  private static List<String> words(List<? extends Enum<?>> choices) {
    return choices.stream().map(Composition::word).collect(toList());
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static DgoException refusal(String text) {
    return new DgoException("algorithm", text);
  }

  /** Completes an entry that has its name, idea and paper. */
  Algorithm as(Algorithm.Builder entry) {
    return cut.declareScope(entry).build(this::search);
  }

  private DirectSearch search(RunContext run) {
    PartitionSetup setup = PartitionSetup.of(run, cut, score);
    DirectSearch search = setup.parts.search(pick.build(setup));
    if (setup.furtherCuts != null) {
      RepeatedDivision.attach(search, setup.furtherCuts);
    }
    if (cut == Cut.BISECT_VERTEX && local != Local.NONE) {
      // The partition samples only feasible points, but a local solver may step outside.
      search.with(
          new IterationHook() {
            @Override
            public void afterStart() {
              run.evaluator().evaluateOnlyFeasiblePoints();
            }
          });
    }
    local.attach(search, setup.parts);
    return search;
  }
}
