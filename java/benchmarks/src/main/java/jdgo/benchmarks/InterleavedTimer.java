package jdgo.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * Times whole runs in turns, so that a change in the machine's load meets all alike, and takes each
 * one's median. JMH cannot put a C process between two runs in Java, which is the point here.
 */
final class InterleavedTimer {
  private final Map<String, DoubleSupplier> entrants = new LinkedHashMap<>();

  /** Adds a run that returns its seconds per evaluation. */
  InterleavedTimer enter(String name, DoubleSupplier run) {
    entrants.put(name, run);
    return this;
  }

  /** The microseconds per evaluation of each entrant, after one round to warm up. */
  Map<String, Double> microseconds(int rounds) {
    Map<String, double[]> times = new LinkedHashMap<>();
    for (int turn = 0; turn <= rounds; turn++) {
      // The first real round overwrites the one that warms up.
      int round = Math.max(0, turn - 1);
      for (Map.Entry<String, DoubleSupplier> entrant : entrants.entrySet()) {
        System.gc();
        double seconds = entrant.getValue().getAsDouble();
        times.computeIfAbsent(entrant.getKey(), name -> new double[rounds])[round] = seconds;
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
