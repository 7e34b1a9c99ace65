package jdgo.app;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import jdgo.model.DgoException;
import jdgo.model.SearchException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the one place where an error becomes a message and an exit code. */
@Command(
    name = "jdgo",
    description = "DIRECT-type global optimization without derivatives.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {SolveCommand.class, BenchCommand.class, ListCommand.class},
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done.",
      "1:The work broke off.",
      "2:The command, or a file that it names, was refused.",
      "3:solve found no feasible point with a value."
    })
public final class Main {
  static final int DONE = 0;
  static final int BROKE_OFF = 1;
  static final int REFUSED = 2;
  static final int INFEASIBLE = 3;

  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    int code = run(out, err, arguments);
    System.exit(code == DONE && System.out.checkError() ? BROKE_OFF : code);
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Main())
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setOptionsCaseInsensitive(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::explainUsage)
        .setExecutionExceptionHandler(Main::explainError)
        .execute(arguments);
  }

  private static int explainUsage(ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("jdgo: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return REFUSED;
  }

  private static int explainError(Exception error, CommandLine command, ParseResult parsed)
      throws Exception {
    if (!(error instanceof DgoException)) {
      throw error;
    }
    command.getErr().println("jdgo: " + inCommandLineTerms(error.getMessage()));
    return error instanceof SearchException ? BROKE_OFF : REFUSED;
  }

  /** Rewrites the host's option and function names in a message as flags and commands. */
  static String inCommandLineTerms(String message) {
    return message
        .replace("OPTS.journalcheck to false", "--journalcheck=false")
        .replace("OPTS.maxpending = ", "--maxpending ")
        .replaceAll("\\bOPTS\\.(?=[a-z])", "--")
        .replace("dgo.problems or jdgo list", "jdgo list problems")
        .replaceAll("\\bdgo\\.(algorithms|problems)\\b", "jdgo list $1");
  }

  /** Reads the version from the jar. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"jDGO " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
