package jdgo.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import jdgo.experiment.PriorCsv;
import jdgo.model.DgoException;
import jdgo.model.Options;
import jdgo.model.Prior;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The flag of {@code solve} that names files of past results. */
final class PriorFlag {
  /** A journal has its first field within so many bytes. */
  private static final int START = 64;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @CommandLine.Option(
      names = "--prior",
      paramLabel = "FILE",
      description =
          "Start from past results: a journal, or a CSV file with the columns x1, x2, ..., f, and any g1, ..., h1, ... Give it once for each file.")
  private List<String> files = new ArrayList<>();

  List<String> files() {
    return files;
  }

  /**
   * Adds the files to the options, for a problem with n variables, g inequalities and h equalities.
   */
  Options addTo(Options options, int n, int g, int h, boolean isFit) {
    Options all = options;
    int objectives = Math.max(1, options.get(jdgo.model.Option.OBJECTIVES).intValue());
    for (String file : files) {
      try {
        Path path = Paths.get(file);
        if (isJournal(path)) {
          all = all.prior(path);
        } else if (isFit) {
          throw new DgoException(
              "option",
              "--prior "
                  + file
                  + " is not a journal. A fit needs the residuals of each point:"
                  + " give the journal of a fit, or the best point as --x0.");
        } else {
          all = all.prior(read(new PriorCsv(file, Files.readAllBytes(path), n, objectives, g, h)));
        }
      } catch (IOException | InvalidPathException e) {
        throw new DgoException(
            "option", "--prior " + file + " cannot be read: check its name and your rights.", e);
      }
    }
    return all;
  }

  private static boolean isJournal(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = new byte[START];
      int length = Math.max(0, in.read(start));
      return new String(start, 0, length, StandardCharsets.ISO_8859_1).matches("(?s)\\W*\\{.*");
    }
  }

  private Prior read(PriorCsv table) {
    table.notice().ifPresent(notice -> command.commandLine().getErr().println("jdgo: " + notice));
    return table.read();
  }
}
