package jdgo.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import jdgo.evaluation.CancellableFunction;
import jdgo.evaluation.CommandFailure;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.Problem;

/** A program that runs once for each point, in a folder of its own, and prints f, g and h. */
final class Command implements CancellableFunction {
  static final List<String> OPTIONS =
      Arrays.asList("timeout", "inequalities", "equalities", "files", "output", "label", "keep");

  private final ExternalSpec recipe;
  private final double timeout;
  private final String outputFile;
  private final OutputParser reading;
  private final CommandInput invocation;
  private final WorkFolders folders;

  private Command(ExternalSpec recipe) {
    this.recipe = recipe;
    timeout = recipe.number("timeout", Double.POSITIVE_INFINITY);
    if (!(timeout > 0)) {
      throw recipe.refusal("timeout", "a number of seconds above 0");
    }
    outputFile = recipe.word("output");
    if (outputFile != null && (new File(outputFile).isAbsolute() || outputFile.startsWith(".."))) {
      // Points would read each other's values from a file that they share.
      throw recipe.refusal("output", "the name of a file inside the point's own folder");
    }
    String label = recipe.word("label");
    if (label != null && label.trim().isEmpty()) {
      throw recipe.refusal("label", "the text that comes before the numbers");
    }
    int count = 1 + recipe.inequalities() + recipe.equalities();
    reading = new OutputParser(count, label == null ? null : label.trim());
    invocation = new CommandInput(recipe);
    String keep = recipe.word("keep");
    if (keep != null && keep.matches("[01]|true|false|all|none|failed")) {
      throw recipe.refusal("keep", "the name of a folder, such as ./points");
    }
    folders = new WorkFolders(keep == null ? null : recipe.path(keep));
  }

  /** Checks the recipe, and finds the program and its files. */
  static Command of(ExternalSpec recipe) {
    return new Command(recipe);
  }

  Problem problem(Bounds bounds) {
    invocation.checkDimension(bounds.dimension());
    return recipe.hasConstraints()
        ? Problem.ofModel(this, recipe.inequalities(), recipe.equalities(), bounds)
        : Problem.of(this, bounds);
  }

  @Override
  public double evaluate(double[] x, double[] g, double[] h, BooleanSupplier cancelled) {
    try {
      Path folder = folders.create();
      try {
        double[] numbers = runIn(folder, x, new ProcessRun(cancelled));
        System.arraycopy(numbers, 1, g, 0, g.length);
        System.arraycopy(numbers, 1 + g.length, h, 0, h.length);
        return numbers[0];
      } finally {
        folders.leave(folder);
      }
    } catch (IOException e) {
      // This says nothing about the point, which a resumed run must try again.
      throw new DgoException(
          "command",
          recipe.name()
              + " could not be run: "
              + e
              + ". Check the disk; for a script, also that its first line names an interpreter"
              + " and does not end in CRLF.",
          e);
    }
  }

  private double[] runIn(Path folder, double[] x, ProcessRun job) throws IOException {
    try {
      job.run(invocation.prepare(folder, x), timeout);
      double[] numbers = reading.of(output(folder, job).lines());
      folders.keepSucceeded(folder, job);
      return numbers;
    } catch (NoValueException e) {
      List<String> errors = job.errors.lines();
      throw new CommandFailure(
          e.getMessage()
              + ". Its error output is kept in "
              + folders.keepFailed(folder, job).resolve("stderr.txt")
              + (errors.isEmpty()
                  ? " and is empty."
                  : " and ends with " + OutputParser.quote(errors.get(errors.size() - 1)) + "."));
    }
  }

  private OutputBuffer output(Path folder, ProcessRun job) throws IOException, NoValueException {
    if (outputFile == null) {
      return job.output;
    }
    if (!Files.isRegularFile(folder.resolve(outputFile))) {
      throw new NoValueException("it wrote no file " + outputFile);
    }
    return OutputBuffer.of(folder.resolve(outputFile));
  }
}
