package jdgo.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdgo.link.NativeLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OffHeapTest {
  private static final long MB = 1 << 20;

  @TempDir Path root;

  @Test
  void aTableOutgrowsAClaimAndCannotReadFreedMemory() {
    Arena arena = new Arena();
    Table table = new Table(arena, 512);
    arena.claim(MB, () -> {});
    for (int row = 0; row < 10_000; row++) {
      assertEquals(0, table.bits(table.addRow(), 511));
      table.setBits(row, 511, row + 1);
    }
    for (int row = 0; row < 10_000; row++) {
      assertEquals(row + 1, table.bits(row, 511));
    }
    assertTrue(arena.isOffHeap());
    arena.close();
    assertThrows(RuntimeException.class, () -> table.bits(0, 0));
  }

  @Test
  void aPageThatIsUsedAgainIsZeros() {
    try (Arena arena = new Arena()) {
      arena.leaveHeapAt(0);
      Table first = new Table(arena, 1);
      for (int row = 0; row < 100; row++) {
        first.setBits(first.addRow(), 0, 7);
      }
      Table second = new Table(arena, 1);
      assertEquals(0, second.bits(second.addRow(), 0));
    }
  }

  @Test
  void pagesEndWhereTheFreeMemoryEnds() {
    OffHeapPages pages = new OffHeapPages(NativeLoader.allocator().get(), held -> 70 * MB - held);
    for (int page = 0; page < 64; page++) {
      pages.page((int) MB / Long.BYTES);
    }
    assertFalse(pages.isExhausted());
    assertThrows(OutOfMemoryError.class, () -> pages.page(1));
    assertTrue(pages.isExhausted());
    pages.free();
  }

  @Test
  void onTheHeapAClaimServesUpToTheLimit() {
    Arena arena = new Arena(MB);
    arena.claim(MB / 2, () -> {});
    for (int page = 0; page < 32; page++) {
      assertTrue(arena.page(4096).hasArray());
    }
    assertThrows(OutOfMemoryError.class, () -> arena.page(1));
  }

  private void write(String name, Object text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.write(root.resolve(name), (text + "\n").getBytes(UTF_8));
  }

  @Test
  void theTightestLimitCounts() throws IOException {
    FreeMemory free = new FreeMemory(root, null);
    write("proc/meminfo", "MemTotal: 16777216 kB\nMemFree: 1 kB\nMemAvailable: 8388608 kB");
    assertEquals((8192 - 1024 - 64) * MB, free.bytes(0));

    write("proc/self/cgroup", "4:cpu,memory:/docker/unseen\n0::/job/step");
    write("sys/fs/cgroup/job/step/memory.max", "max");
    write("sys/fs/cgroup/job/memory.max", 4096 * MB);
    write("sys/fs/cgroup/job/memory.current", 1000 * MB);
    write("sys/fs/cgroup/job/memory.stat", "anon 5\ninactive_file " + 600 * MB);
    assertEquals((4096 - 400 - 256 - 64) * MB, free.bytes(0));

    write("sys/fs/cgroup/memory/memory.limit_in_bytes", 1024 * MB);
    write("sys/fs/cgroup/memory/memory.usage_in_bytes", 500 * MB);
    assertEquals((1024 - 500 - 64 - 64) * MB, free.bytes(0));

    write("sys/fs/cgroup/memory/memory.usage_in_bytes", 1000 * MB);
    assertEquals(0, free.bytes(0));
  }

  @Test
  void anArenaKnowsWhatItHoldsAndWhatMoreItCan() {
    Arena arena = new Arena(MB);
    arena.page(4096);
    assertEquals(4096 * Long.BYTES, arena.bytes());
    assertTrue(arena.holds(MB / 2.0));
    assertFalse(arena.holds(MB));
    assertFalse(arena.hasFilledMachine());
  }
}
