package jdgo.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import jdgo.link.Allocator;

/**
 * How much more memory this process can take before it is swapped out or killed. Linux grants any
 * request and kills later, so waiting for an allocation to fail does not work.
 */
final class FreeMemory {
  /**
   * Each limit is reduced by one part in this many, and by {@link #SPARED_BYTES}, to leave memory
   * for the host.
   */
  private static final int SPARED_DIVISOR = 16;

  private static final long SPARED_BYTES = 64 << 20;
  private static final long UNKNOWN = -1;
  private static final long KIB = 1024;

  private final Path root;
  private final Allocator system;

  /** {@code root} holds the folders proc and sys, where there are any. */
  FreeMemory(Path root, Allocator system) {
    this.root = root;
    this.system = system;
  }

  /** The bytes that a run may still allocate, given the bytes that it holds. */
  long bytes(long held) {
    long least = Math.min(ofMachine(held), ofAddressSpace());
    for (String line : lines(root.resolve("proc/self/cgroup"))) {
      String[] parts = line.split(":", 3);
      if (parts.length == 3 && (parts[1].isEmpty() || parts[1].contains("memory"))) {
        Path top = root.resolve(parts[1].isEmpty() ? "sys/fs/cgroup" : "sys/fs/cgroup/memory");
        // Any group above ours may set the limit, and a container sees its own at the top.
        Path group = top.resolve(parts[2].substring(1));
        for (; group != null && group.startsWith(top); group = group.getParent()) {
          least = Math.min(least, ofGroup(group));
        }
      }
    }
    return Math.max(0, least);
  }

  private long ofMachine(long held) {
    Path facts = root.resolve("proc/meminfo");
    long available = number(facts, "MemAvailable:");
    if (available != UNKNOWN) {
      return spare(KIB * number(facts, "MemTotal:"), KIB * available);
    }
    // macOS fills idle memory with caches, and reports next to none as free.
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    long total = system.totalBytes();
    return spare(total, Math.max(system.availableBytes(), mac ? total / 2 - held : 0));
  }

  /** The limit of {@code ulimit -v}, which some clusters set. */
  private long ofAddressSpace() {
    long limit = number(root.resolve("proc/self/limits"), "Max address space");
    return limit == UNKNOWN
        ? Long.MAX_VALUE
        : spare(limit, limit - KIB * number(root.resolve("proc/self/status"), "VmSize:"));
  }

  /** The free memory of a control group (version 1 or 2). Inactive file cache counts as free. */
  private static long ofGroup(Path group) {
    long least = Long.MAX_VALUE;
    for (String name : new String[] {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
      long limit = number(group.resolve(name), "");
      if (limit != UNKNOWN) {
        boolean old = name.endsWith("bytes");
        long used = number(group.resolve(old ? "memory.usage_in_bytes" : "memory.current"), "");
        long idle =
            number(group.resolve("memory.stat"), old ? "total_inactive_file " : "inactive_file ");
        least = Math.min(least, spare(limit, limit - Math.max(0, used - Math.max(0, idle))));
      }
    }
    return least;
  }

  private static long spare(long limit, long free) {
    return free - limit / SPARED_DIVISOR - SPARED_BYTES;
  }

  /** The number after the key at the start of a line. "max" and "unlimited" are unknown. */
  private static long number(Path file, String key) {
    for (String line : lines(file)) {
      if (line.startsWith(key)) {
        String word = line.substring(key.length()).trim().split("\\s", 2)[0];
        return word.matches("\\d{1,18}") ? Long.parseLong(word) : UNKNOWN;
      }
    }
    return UNKNOWN;
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    } catch (IOException absent) {
      return Collections.emptyList();
    }
  }
}
