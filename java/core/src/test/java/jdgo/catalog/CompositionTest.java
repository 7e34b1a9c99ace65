package jdgo.catalog;

import static jdgo.testing.Results.assertRefused;
import static jdgo.testing.Results.assertSameRun;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import jdgo.driver.Driver;
import jdgo.library.Instance;
import jdgo.library.Suites;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import jdgo.model.Result;
import jdgo.partition.ValueAggregation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompositionTest {
  private static final int SAMPLE = Integer.getInteger("compositions", 20);

  private static Algorithm of(String... pairs) {
    return Composition.of(Arrays.asList(pairs));
  }

  private static List<Algorithm> possible() {
    List<Algorithm> all = new ArrayList<>();
    for (CompositionChoices.Cut cut : CompositionChoices.Cut.values()) {
      for (ValueAggregation score : ValueAggregation.values()) {
        for (CompositionChoices.Pick pick : CompositionChoices.Pick.values()) {
          for (CompositionChoices.Local local : CompositionChoices.Local.values()) {
            try {
              all.add(Catalog.named(cut + "+" + score + "+" + pick + "+" + local));
            } catch (DgoException e) {
              assertEquals("dgo:algorithm", e.id());
            }
          }
        }
      }
    }
    return all;
  }

  static List<Algorithm> sample() {
    List<Algorithm> all = possible();
    Collections.shuffle(all, new Random(1));
    return all.subList(0, Math.min(SAMPLE, all.size()));
  }

  @Test
  void eachHasANameThatBuildsItAgain() {
    List<Algorithm> all = possible();

    assertEquals(196, all.stream().map(Algorithm::name).distinct().count());
    all.forEach(
        algorithm -> assertEquals(algorithm.name(), Catalog.named(algorithm.name()).name()));
    assertEquals("trisect+centre+hull+none", of().name());
    assertEquals(
        "bisect+blend+hull-one+none", of("Selection", "HULL_ONE", "partition", "bisect").name());
  }

  @ParameterizedTest
  @CsvSource({
    "DIRECT, trisect+centre+hull+none",
    "DIRMIN, trisect+centre+hull+every-pick",
    "PLOR, trisect+centre+ends+none",
    "Aggressive_DIRECT, trisect+centre+every-size+none",
    "DIRECT_G, trisect+centre+front+none",
    "N_DTC_IA, trisect+centre+large-sizes+none",
    "I_DTDV_IO, trisect-diagonal+mean+hull-one+none",
    "I_DBDP_GL, bisect-diagonal+least+two-fronts+none",
    "HALRECT, bisect+blend+two-fronts+none",
    "mBIRECTv_GL, bisect-vertex+least+two-fronts+none",
    "X_DTC_GL, trisect-one+centre+two-fronts+parabola"
  })
  void theChoicesOfACatalogEntryGiveItsRun(String entry, String composition) {
    Options options = Options.defaults().maxEvals(800).with(Option.SAMPLES, true);
    List<Instance> suite = Suites.named("box");
    for (int k = 0; k < suite.size(); k += 10) {
      Result expected = Driver.minimize(Catalog.named(entry), suite.get(k).problem(), options);
      Result actual = Driver.minimize(Catalog.named(composition), suite.get(k).problem(), options);

      assertSameRun(expected, actual);
      assertArrayEquals(expected.samples(), actual.samples());
    }
  }

  @ParameterizedTest
  @MethodSource("sample")
  void keepsTheContract(Algorithm algorithm, @TempDir Path folder) {
    ContractTest contract = new ContractTest();
    contract.reportsExactlyWhatItEvaluated(algorithm);
    contract.aBrokenRunResumesToTheSameBits(algorithm, folder);
    contract.aLongerRunContinuesAShorterOne(algorithm);
    contract.endsWhenDoublesRunOut(algorithm);
    contract.saysSoWhenNoPointHasAValue(algorithm);
  }

  @Test
  void whatCannotBeBuiltIsRefusedWithACure() {
    String id = "dgo:algorithm";
    assertRefused(() -> of("ranking", "mean"), id, "'trisect'", "Use centre");
    assertRefused(() -> of("local", "parabola"), id, "'trisect-one'");
    assertRefused(() -> of("partition", "bisect", "local", "every-pick"), id, "'centre'");
    assertRefused(() -> of("selection", "hul"), id, "Did you mean hull?", "two-fronts");
    assertRefused(() -> of("partiton", "bisect"), id, "Did you mean partition?");
    assertRefused(() -> of("bisect"), id, "pairs");
    assertRefused(() -> of("local", "none", "local", "none"), id, "twice");
    assertRefused(() -> Catalog.named("bisect+hull"), id, "partition+ranking+selection+local");
  }
}
