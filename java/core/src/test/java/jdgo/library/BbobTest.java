package jdgo.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import jdgo.model.DgoException;
import jdgo.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class BbobTest {
  /** The minima and values are those of cma.bbobbenchmarks in pycma 3.2.2. */
  @ParameterizedTest
  @CsvSource({
    "1, 2, 394.48, 457.25079648",
    "2, 3, -87.89, 1622679.7330306545",
    "3, 4, -3.71, 398.6133540963283",
    "4, 5, 132.18, 802.0185747708213",
    "5, 1, -9.21, 42.45108403854944",
    "6, 2, 31.37, 243613.67116616043",
    "7, 3, 3.82, 584.3249663356835",
    "8, 4, -47.15, 465271.20437275677",
    "9, 5, 65.61, 73289.75119116131",
    "10, 1, -54.94, 34609087.92780714",
    "11, 2, -22.55, 5521517.595715152",
    "12, 3, 56.61, 55623970.917337865",
    "13, 4, 931.99, 2652.9117870913674",
    "14, 5, -56.61, 0.8407614730907511",
    "15, 1, 1000.0, 1471.8936551840782",
    "16, 2, -355.22, -314.1488890393495",
    "17, 3, 273.15, 294.86030985473957",
    "18, 4, 37.18, 109.90350951414905",
    "19, 5, -613.08, -565.3351747994789",
    "20, 1, -546.5, 185954.90545185874",
    "21, 2, -1.6, 53.69390946651675",
    "22, 3, -49.13, 32.75768061889753",
    "23, 4, -223.12, -186.3594148311391",
    "24, 5, -133.59, 26.37893238669818"
  })
  void valuesAreTheOfficialOnes(int function, int instance, double fMin, double value) {
    Instance problem = Library.named("BBOB_f" + function + "/i" + instance).at(5);
    double[] x = {1.5, -2.25, 0.3, 4.75, -3.1};
    assertEquals(fMin, problem.fMin());
    assertEquals(value, problem.problem().objective().value(x), 1e-10 * (value - fMin));
    assertArrayEquals(new double[] {1.5, -2.25, 0.3, 4.75, -3.1}, x);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 70})
  void minimiserIsInsideAndNoSampleIsLower(int n) {
    SplittableRandom random = new SplittableRandom(n);
    for (TestProblem problem : BbobProblem.all(n)) {
      Instance instance = problem.at(n);
      Objective f = instance.problem().objective();
      assertTrue(instance.problem().bounds().contains(instance.xMin()), instance::toString);
      assertEquals(instance.fMin(), f.value(instance.xMin()), 1e-10, instance::toString);
      for (int trial = 0; trial < 50; trial++) {
        assertTrue(f.value(random.doubles(n, -5, 5).toArray()) > instance.fMin(), problem::name);
      }
    }
  }

  @Test
  void seedOfTheSuiteIsTheInstance() {
    List<Instance> suite = Suites.named("BBOB", 3);
    assertEquals(24 * 3, suite.size());
    assertEquals("BBOB_f7/i3 (n = 5)", suite.get(6 * 3 + 1).toString());
    for (Instance member : suite) {
      assertArrayEquals(member.xMin(), Library.named(member.name()).at(member.dimension()).xMin());
    }
  }

  @Test
  void nameWithoutInstanceMeansTheFirst() {
    Instance plain = Library.named("bbob_F7").at(4);
    assertEquals("BBOB_f7", plain.name());
    assertArrayEquals(Library.named("BBOB_f7/i1").at(4).xMin(), plain.xMin());
  }

  @ParameterizedTest
  @CsvSource({
    "BBOB_f0, 2, dgo:problem, BBOB_f1 to BBOB_f24",
    "BBOB_f25, 2, dgo:problem, BBOB_f1 to BBOB_f24",
    "bbob7, 2, dgo:problem, BBOB_f1 to BBOB_f24",
    "BBOB_f1/i1000001, 2, dgo:problem, from 0 to 1000000",
    "BBOB_f1, 1, dgo:dimension, from 2 to 2000",
    "BBOB_f10, 2001, dgo:dimension, from 2 to 2000"
  })
  void impossibleProblemIsRefusedWithThePossibleOnes(String name, int n, String id, String cure) {
    DgoException error = assertThrows(DgoException.class, () -> Library.named(name).at(n));
    assertEquals(id, error.id());
    assertTrue(error.getMessage().contains(cure), error::getMessage);
  }
}
