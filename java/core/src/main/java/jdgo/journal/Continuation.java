package jdgo.journal;

import jdgo.model.Option;
import jdgo.model.Options;
import org.apache.commons.io.FilenameUtils;

/**
 * Words the options with which a run goes on from the results of an earlier one. The command line
 * and fmindirect translate the assignments that follow "call again with".
 */
public final class Continuation {
  private Continuation() {}

  /** The assignments that make this run's journal a prior, and name a new journal. */
  public static String options(Options options) {
    String journal = options.get(Option.JOURNAL);
    String stem = FilenameUtils.removeExtension(journal);
    String extension = journal.substring(stem.length());
    // After run-2.jsonl comes run-3.jsonl, if there is a run.jsonl.
    String first = stem.replaceFirst("-\\d+$", "");
    String series = new JournalFile(first + extension).exists() ? first : stem;
    int number = 2;
    while (new JournalFile(series + "-" + number + extension).exists()
        || journal.equals(series + "-" + number + extension)) {
      number++;
    }
    return prior(options, quoted(journal))
        + " OPTS.journal = "
        + quoted(series + "-" + number + extension)
        + ";";
  }

  /** The assignment that adds an expression to this run's prior. */
  public static String prior(Options options, String expression) {
    return "OPTS.prior = "
        + (options.has(Option.PRIOR) ? "{OPTS.prior, " + expression + "};" : expression + ";");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
