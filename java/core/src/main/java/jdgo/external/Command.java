package jdgo.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import jdgo.evaluation.CancellableFunction;
import jdgo.evaluation.CommandFailure;
import jdgo.evaluation.Fingerprinted;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Problem;

/** An objective that runs a program once for each point, in a new folder, and reads f, g and h. */
final class Command implements CancellableFunction, Fingerprinted {
  static final List<String> OPTIONS =
      Arrays.asList(
          "timeout",
          "residuals",
          "objectives",
          "inequalities",
          "equalities",
          "files",
          "output",
          "label",
          "keep",
          "choices");

  private final ExternalSpec spec;
  private final double timeout;
  private final String outputFile;
  private final OutputParser parser;
  private final CommandInput input;
  private final WorkFolders folders;

  /** Checks the options, and finds the program and its files. */
  Command(ExternalSpec spec) {
    this.spec = spec;
    timeout = spec.number("timeout", Double.POSITIVE_INFINITY);
    if (!(timeout > 0)) {
      throw spec.refusal("timeout", "a number of seconds above 0");
    }
    outputFile = spec.word("output");
    if (outputFile != null
        && (new File(outputFile).isAbsolute()
            || outputFile.matches("[/\\\\].*")
            || outputFile.startsWith(".."))) {
      // With a shared file, points would read each other's values.
      throw spec.refusal("output", "the name of a file inside the point's own folder");
    }
    String label = spec.word("label");
    if (label != null && label.trim().isEmpty()) {
      throw spec.refusal("label", "the text that comes before the numbers");
    }
    if (spec.residuals() > 0 && spec.objectives() > 0) {
      throw spec.refusal("objectives", "it or the option residuals, but not both");
    }
    int count =
        Math.max(1, spec.residuals() + spec.objectives()) + spec.inequalities() + spec.equalities();
    parser = new OutputParser(count, label == null ? null : label.trim());
    input = new CommandInput(spec, ProgramFinder.current());
    String keep = spec.word("keep");
    if (keep != null && keep.matches("[01]|true|false|all|none|failed")) {
      throw spec.refusal("keep", "the name of a folder, such as ./points");
    }
    folders = new WorkFolders(keep == null ? null : spec.path(keep));
  }

  Problem problem(Bounds bounds) {
    input.checkDimension(bounds.dimension());
    if (spec.residuals() + spec.objectives() > 0) {
      return Problem.ofVectorModel(
          this,
          spec.objectives() > 0 ? ObjectiveKind.OBJECTIVES : ObjectiveKind.RESIDUALS,
          spec.residuals() + spec.objectives(),
          spec.inequalities(),
          spec.equalities(),
          bounds);
    }
    return spec.hasConstraints()
        ? Problem.ofModel(this, spec.inequalities(), spec.equalities(), bounds)
        : Problem.of(this, bounds);
  }

  ChoiceTexts choices() {
    return input.choices;
  }

  @Override
  public Map<String, String> fingerprint() {
    Map<String, String> hashes = new LinkedHashMap<>();
    hashes.put("the command's arguments", Hashes.ofTexts(spec.words()));
    hashes.put("the command's options", Hashes.ofTexts(spec.valueOptions()));
    input.addFingerprints(hashes);
    return hashes;
  }

  @Override
  public double evaluate(double[] x, double[] g, double[] h, BooleanSupplier cancelled) {
    double[] numbers = new double[1 + g.length + h.length];
    evaluate(x, numbers, cancelled);
    System.arraycopy(numbers, 1, g, 0, g.length);
    System.arraycopy(numbers, 1 + g.length, h, 0, h.length);
    return numbers[0];
  }

  @Override
  public void evaluate(double[] x, double[] out, BooleanSupplier cancelled) {
    try {
      Path folder = folders.create();
      try {
        System.arraycopy(runIn(folder, x, new ProcessRun(cancelled)), 0, out, 0, out.length);
      } finally {
        folders.removeUnlessKept(folder);
      }
    } catch (IOException e) {
      // The fault is not the point's, so it is not recorded and a resumed run tries again.
      throw new DgoException(
          "command",
          spec.name()
              + " could not be run: "
              + e
              + ". Check the disk; for a script, also that its first line names an interpreter"
              + " and does not end in CRLF.",
          e);
    }
  }

  private double[] runIn(Path folder, double[] x, ProcessRun run) throws IOException {
    try {
      run.run(input.prepare(folder, x), timeout);
      double[] numbers = parser.of(output(folder, run).lines());
      folders.keepSucceeded(folder, run);
      return numbers;
    } catch (NoValueException e) {
      List<String> errors = run.errors.lines();
      throw new CommandFailure(
          e.getMessage()
              + ". Its error output is kept in "
              + folders.keepFailed(folder, run).resolve("stderr.txt")
              + (errors.isEmpty()
                  ? " and is empty."
                  : " and ends with " + OutputParser.quote(errors.get(errors.size() - 1)) + "."));
    }
  }

  private OutputBuffer output(Path folder, ProcessRun run) throws IOException, NoValueException {
    if (outputFile == null) {
      return run.output;
    }
    if (!Files.isRegularFile(folder.resolve(outputFile))) {
      throw new NoValueException("it wrote no file " + outputFile);
    }
    return OutputBuffer.of(folder.resolve(outputFile));
  }
}
