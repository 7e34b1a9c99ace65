package jdgo.app;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a command's result to standard output, and everything else to standard error. */
final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  boolean wantsJson() {
    return json;
  }

  void print(List<String> lines) {
    PrintWriter out = command.commandLine().getOut();
    lines.forEach(line -> out.println(Main.inCommandLineTerms(line)));
  }

  void printJson(Object value) {
    command.commandLine().getOut().println(Json.text(value));
  }

  void remark(String text) {
    err().println(Main.inCommandLineTerms(text));
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }
}
