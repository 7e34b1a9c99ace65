package jdgo.driver;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import jdgo.evaluation.Batch;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.evaluation.RunContext;
import jdgo.journal.JournalContents;
import jdgo.journal.JournalFile;
import jdgo.journal.JournalReader;
import jdgo.model.Bounds;
import jdgo.model.DgoException;
import jdgo.model.ObjectiveKind;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Prior;
import jdgo.numeric.Vectors;
import jdgo.space.Space;
import jdgo.store.Arena;
import jdgo.store.IntList;
import jdgo.store.PointSet;
import jdgo.text.Formatting;

/**
 * Reads and checks the option {@code prior}, and merges the points that it holds more than once.
 */
public final class PriorLoader {
  private final ProblemSpec spec;
  private final Options options;
  private final Space space;

  /** The distinct points, with the mean of their outputs, and how many values each mean has. */
  private final RawBatch merged;

  private final PointSet points;
  private final IntList counts = new IntList();
  private final BitSet disagreeing = new BitSet();
  private int duplicates;

  /** Reads the prior. It may fix the lengths of the problem's outputs. */
  PriorLoader(ProblemSpec spec, Options options) {
    this.spec = spec;
    this.options = options;
    this.space = new Space(spec.bounds(), options);
    int n = spec.bounds().dimension();
    this.merged = new RawBatch(n, spec.layout());
    this.points = new PointSet(new Arena(Long.MAX_VALUE), n);
    Prior prior = options.get(Option.PRIOR);
    prior.points().forEach(this::addTablePoint);
    for (String name : prior.journals()) {
      if (new JournalFile(name).isSameAs(options.get(Option.JOURNAL))) {
        throw new DgoException(
            "option",
            "OPTS.prior and OPTS.journal both name "
                + name
                + ": give OPTS.journal another name, or drop the prior to resume.");
      }
      JournalReader.read(new JournalFile(name), linesOf(name));
    }
  }

  /** Whether the prior of these options has values of constraints. */
  public static boolean hasConstraints(Options options) {
    Prior prior = options.get(Option.PRIOR);
    boolean[] found = {prior.points().anyMatch(point -> point[2].length + point[3].length > 0)};
    for (String name : prior.journals()) {
      JournalReader.read(
          new JournalFile(name),
          line -> found[0] |= line.layout().inequalities() + line.layout().equalities() > 0);
    }
    return found[0];
  }

  private void addTablePoint(double[][] point) {
    if (spec.kind() != ObjectiveKind.VALUE
        && point[1].length == 1
        && Double.isFinite(point[1][0])
        && spec.layout().length(OutputKind.F) != 1) {
      String field = spec.kind().word();
      throw new DgoException(
          "option",
          "OPTS.prior has one value for each point, but this run needs the "
              + field
              + ": give them as OPTS.prior."
              + field
              + ", a column for each point, or give the points as x0.");
    }
    add("OPTS.prior.", point);
  }

  private JournalReader.Visitor linesOf(String journal) {
    return new JournalReader.Visitor() {
      @Override
      public void header(Bounds bounds, String objective, ObjectiveKind kind) {
        if (kind != spec.kind()) {
          throw new DgoException(
              "option",
              "OPTS.prior is the journal "
                  + journal
                  + ", which holds the "
                  + kind.word()
                  + " of each point, but this run needs the "
                  + spec.kind().word()
                  + ": give its best points as x0 instead.");
        }
      }

      @Override
      public void entry(RawBatch line) {
        addLine(journal, line);
      }
    };
  }

  private void addLine(String journal, RawBatch line) {
    if (line.error(0) == null || JournalContents.keepsError(line.error(0), options)) {
      double[][] point = new double[1 + OutputKind.ALL.size()][];
      point[0] = line.point(0);
      OutputKind.ALL.forEach(
          output -> point[1 + output.index] = line.has(0, output) ? line.get(0, output) : null);
      int i = add("OPTS.prior is the journal " + journal + ", whose ", point);
      merged.fail(i, merged.has(i, OutputKind.F) ? null : line.error(0));
    }
  }

  /** Adds x, f, g and h, of which the outputs may be null. {@code source} begins a message. */
  private int add(String source, double[][] point) {
    checkLength(source + "x", point[0].length, merged.dimension());
    double[] x = space.snapped(point[0]);
    int i = points.add(x);
    if (i == merged.size()) {
      merged.request(
          merged.add(x), RequestedOutputs.of(true, spec.form() != ProblemSpec.Form.OBJECTIVE));
      counts.add(0);
    }
    boolean valued = point[1] != null && Double.isFinite(Vectors.largest(point[1]));
    duplicates += point[1] != null && merged.has(i, OutputKind.F) ? 1 : 0;
    for (OutputKind output : OutputKind.ALL) {
      double[] numbers = point[1 + output.index];
      if (numbers != null && merged.requested(i).wants(output)) {
        if (!spec.layout().admits(output, numbers)) {
          checkLength(source + output.letter(), numbers.length, spec.layout().length(output));
        }
        if (counts.get(i) == 0 || (valued && !merged.has(i, output))) {
          merged.set(i, output, numbers);
        } else if (valued) {
          average(i, output, numbers);
        }
      }
    }
    counts.set(i, counts.get(i) + (valued ? 1 : 0));
    return i;
  }

  private void average(int i, OutputKind output, double[] numbers) {
    double[] mean = merged.get(i, output);
    if (!Arrays.equals(mean, numbers)) {
      disagreeing.set(i);
      Arrays.setAll(mean, k -> mean[k] + (numbers[k] - mean[k]) / (counts.get(i) + 1));
      merged.set(i, output, mean);
    }
  }

  private static void checkLength(String field, int length, int wanted) {
    if (length != wanted) {
      throw new DgoException(
          "option",
          field
              + " has "
              + Formatting.count(length, "number")
              + " for each point, but this problem has "
              + wanted
              + (field.startsWith("OPTS.prior.")
                  ? ": give a column of that length for each point."
                  : ": give the results of this problem."));
    }
  }

  /** A hash of all points and outputs, by which a journal notices a changed prior. */
  String hash() {
    CRC32 crc = new CRC32();
    for (int i = 0; i < merged.size(); i++) {
      for (double[] numbers :
          Arrays.asList(
              merged.point(i),
              merged.get(i, OutputKind.F),
              merged.get(i, OutputKind.G),
              merged.get(i, OutputKind.H))) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        Arrays.stream(numbers)
            .forEach(number -> bytes.putLong(Double.doubleToLongBits(number + 0.0)));
        crc.update(bytes.array());
      }
    }
    return merged.size() + " points, " + Long.toHexString(crc.getValue());
  }

  /** Puts the points into the run's archive, and says what they were. */
  void addTo(RunContext run, boolean steers) {
    checkConstraintsAreGiven();
    Batch one = run.evaluator().newBatch();
    int outside = 0;
    int valueless = 0;
    for (int i = 0; i < merged.size(); i++) {
      one.clear();
      one.raw().copyAnswer(one.raw().addFrom(merged, i), merged, i);
      run.evaluator().addPrior(one, 0, steers);
      valueless += counts.get(i) == 0 ? 1 : 0;
      outside += run.space().allows(merged.point(i)) ? 0 : 1;
    }
    StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
    String[] kinds = {
      " outside the bounds or allowed values",
      " without a value",
      duplicates == 1 ? " duplicate merged" : " duplicates merged",
      " with values that disagree, averaged"
    };
    int[] numbers = {outside, valueless, duplicates, disagreeing.cardinality()};
    IntStream.range(0, kinds.length)
        .filter(k -> numbers[k] > 0)
        .forEach(k -> details.add(numbers[k] + kinds[k]));
    run.notices()
        .remark("The prior gave " + Formatting.count(merged.size(), "point") + details + ".");
  }

  private void checkConstraintsAreGiven() {
    if (spec.form() != ProblemSpec.Form.OBJECTIVE && counts.size() > 0) {
      boolean lacking =
          IntStream.range(0, merged.size())
              .anyMatch(i -> counts.get(i) > 0 && !merged.has(i, OutputKind.G));
      if (lacking
          || (spec.layout().isKnown()
              && spec.layout().inequalities() + spec.layout().equalities() == 0
              && !spec.name().isEmpty())) {
        throw new DgoException(
            "option",
            lacking
                ? "OPTS.prior names a journal without values of the constraints, which this problem has: give its points as x0."
                : "OPTS.prior.g is missing: this problem has constraints, so give their values at each point as g and h.");
      }
    }
    if (counts.size() > 0) {
      spec.layout().setOrigin("OPTS.prior");
    }
  }
}
