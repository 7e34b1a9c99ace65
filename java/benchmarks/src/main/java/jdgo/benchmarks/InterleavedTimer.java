package jdgo.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * Times several runs alternately, so that changes in the machine's load affect all alike, and takes
 * the median of each. JMH cannot do this, because some of the runs are C processes.
 */
final class InterleavedTimer {
  private final Map<String, DoubleSupplier> runs = new LinkedHashMap<>();

  /** Adds a run that returns its seconds per evaluation. */
  InterleavedTimer add(String name, DoubleSupplier run) {
    runs.put(name, run);
    return this;
  }

  /** The microseconds per evaluation of each run, after one warm-up round. */
  Map<String, Double> microseconds(int rounds) {
    Map<String, double[]> times = new LinkedHashMap<>();
    for (int pass = 0; pass <= rounds; pass++) {
      // The first real round overwrites the one that warms up.
      int round = Math.max(0, pass - 1);
      for (Map.Entry<String, DoubleSupplier> entry : runs.entrySet()) {
        System.gc();
        double seconds = entry.getValue().getAsDouble();
        times.computeIfAbsent(entry.getKey(), name -> new double[rounds])[round] = seconds;
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    times.forEach(
        (name, seconds) -> {
          Arrays.sort(seconds);
          medians.put(name, 1e6 * seconds[rounds / 2]);
        });
    return medians;
  }
}
