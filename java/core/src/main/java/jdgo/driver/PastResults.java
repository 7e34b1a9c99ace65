package jdgo.driver;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import jdgo.catalog.Algorithm;
import jdgo.evaluation.Batch;
import jdgo.evaluation.Evaluator;
import jdgo.evaluation.RunContext;
import jdgo.journal.Continuation;
import jdgo.journal.Journal;
import jdgo.journal.JournalContents;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.text.Formatting;

/**
 * Brings earlier results into a run: the prior, and the answers that other searches left in its
 * journal. A journal of the same search is only replayed, because a search that saw its later
 * answers too early would take other decisions.
 */
final class PastResults {
  private static final String ALGORITHM = "algorithm";
  private static final String PRIOR = "prior";

  private final RunContext run;
  private final Algorithm algorithm;
  private final Journal journal;
  private final PriorLoader prior;
  private JournalContents contents;

  /** What shapes the search, beside the problem. The journal records it. */
  private final Map<String, String> settings = new TreeMap<>();

  /** Reads and checks the prior. The journal may be null. */
  PastResults(RunContext run, Algorithm algorithm, Journal journal) {
    this.run = run;
    this.algorithm = algorithm;
    this.journal = journal;
    this.prior =
        run.options().has(Option.PRIOR) ? new PriorLoader(run.spec(), run.options()) : null;
  }

  /** Reads the journal, whose settings fill in for options that the user left out. */
  void load() {
    if (journal == null) {
      return;
    }
    contents = journal.load();
    run.setOldJournal(contents::isFromFirstRelease);
    Map<String, String> last = contents.lastSearch();
    settings.put(ALGORITHM, algorithm.name());
    if (prior != null) {
      settings.put(PRIOR, prior.hash());
    }
    if (!last.isEmpty()
        && contents.size() > 0
        && !Objects.equals(last.get(PRIOR), settings.get(PRIOR))) {
      throw new DgoException(
          "journal",
          "The journal "
              + run.options().get(Option.JOURNAL)
              + " was written with "
              + (last.containsKey(PRIOR)
                  ? "another prior (" + last.get(PRIOR) + "). To resume, give that as OPTS.prior."
                  : "no prior. To resume, leave out OPTS.prior.")
              + " To start a new search from its values, call again with "
              + Continuation.options(run.options()));
    }
    if (algorithm.isAdaptive()) {
      settings.put("revision", Integer.toString(algorithm.revision()));
      for (Option<Double> option : Arrays.asList(Option.MAXPENDING, Option.SEED)) {
        if (algorithm.name().equals(last.get(ALGORITHM)) && last.containsKey(option.name())) {
          run.setDefault(option, last.get(option.name()));
        }
        if (!run.options().get(option).equals(Options.defaults().get(option))) {
          settings.put(option.name(), Formatting.number(run.options().get(option)));
        }
      }
    }
  }

  /**
   * Puts the results into the archive. Earlier runs of this algorithm count, up to {@code budget}.
   */
  void enter(double budget) {
    if (prior != null) {
      prior.addTo(run, algorithm.isAdaptive());
    }
    if (journal == null) {
      return;
    }
    journal.open(settings);
    if (algorithm.isAdaptive()) {
      int earlier =
          settings.equals(contents.lastSearch()) ? contents.beforeLastSearch() : contents.size();
      Batch one = run.evaluator().newBatch();
      for (int answer = 0; answer < earlier; answer++) {
        if (!counts(answer) && contents.take(answer, one.raw())) {
          run.evaluator().addPrior(one, 0, true);
        }
      }
      for (int answer = 0; answer < earlier && run.evaluations() < budget; answer++) {
        if (counts(answer) && contents.take(answer, one.raw())) {
          run.evaluator().addPaid(one, 0);
        }
      }
    }
  }

  /** Whether this algorithm paid for an answer. Release 1.0 did not say, so its answers count. */
  private boolean counts(int answer) {
    return algorithm
        .name()
        .equals(contents.searchOf(answer).getOrDefault(ALGORITHM, algorithm.name()));
  }

  /** After the search: makes an unused answer of the journal the result, if it is better. */
  void finish() {
    if (contents == null) {
      return;
    }
    Evaluator evaluator = run.evaluator();
    long reused = run.evaluations() - evaluator.paid();
    journal.reportReuse(reused);
    // A shorter rerun of the same search gives what that search had at the time.
    int end =
        settings.equals(contents.lastSearch()) && evaluator.paid() == 0
            ? contents.beforeLastSearch()
            : contents.size();
    Batch one = evaluator.newBatch();
    boolean better = false;
    for (int answer = 0; answer < end && reused < contents.size(); answer++) {
      better |= contents.peek(answer, one.raw()) && evaluator.offerAsResult(one, 0);
    }
    if (better
        && run.spec().kind() != ObjectiveKind.OBJECTIVES
        && run.options().get(Option.REPEATS) == 0) {
      run.notices()
          .announce(
              "x_min is a point of the journal that an earlier search found: this search did not reach it.");
    }
  }
}
