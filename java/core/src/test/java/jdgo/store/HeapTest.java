package jdgo.store;

import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap against the JDK's priority queue. */
class HeapTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Heap heap = new Heap(new Arena());
  private final PriorityQueue<int[]> twin =
      new PriorityQueue<>(Comparator.<int[]>comparingInt(e -> e[0]).thenComparingInt(e -> -e[1]));

  private void push(int key, int item) {
    heap.push(key, item);
    twin.add(new int[] {key, item});
  }

  private void pop() {
    assertArrayEquals(twin.poll(), new int[] {(int) heap.topKey(), heap.top()});
    heap.pop();
  }

  private List<Integer> itemsUpTo(int bound) {
    return twin.stream().filter(e -> e[0] <= bound).map(e -> e[1]).sorted().collect(toList());
  }

  private void popUpTo(int bound, int most) {
    List<Integer> wanted = itemsUpTo(bound);
    IntList items = new IntList();
    boolean popped = heap.popUpTo(bound, most, items);
    assertEquals(wanted.size() <= most, popped);
    assertEquals(
        popped ? wanted : Arrays.asList(),
        Arrays.stream(items.toArray()).sorted().boxed().collect(toList()));
    twin.removeIf(e -> popped && e[0] <= bound);
  }

  private void readUpTo(int bound) {
    int[] slots = IntStream.range(heap.firstSlotFor(key -> key <= bound), heap.size()).toArray();
    assertEquals(
        itemsUpTo(bound),
        Arrays.stream(slots)
            .filter(slot -> heap.key(slot) <= bound)
            .mapToObj(heap::item)
            .sorted()
            .collect(toList()));
    assertEquals(
        twin.stream().mapToDouble(e -> e[0]).filter(key -> key > bound).min(),
        Arrays.stream(slots).mapToDouble(heap::key).filter(key -> key > bound).min());
  }

  /** The keys are many or few, entries may be equal, and keys may drift up or down. */
  @ParameterizedTest
  @CsvSource({"1000, 1000, 0", "5, 1000, 0", "3, 1, 0", "20, 1000, 1", "20, 1000, -1"})
  void ordersByKeyAndThenByFallingItem(int keys, int items, int drift) {
    for (int step = 0; step < 20_000; step++) {
      int action = twin.isEmpty() ? 99 : random.nextInt(100);
      if (action < 30) {
        pop();
      } else if (action == 30) {
        popUpTo(twin.peek()[0] + random.nextInt(-1, 3), random.nextInt(40));
      } else if (action == 31) {
        readUpTo(twin.peek()[0] + random.nextInt(-1, keys));
      } else {
        push(random.nextInt(keys) + drift * step / 10, random.nextInt(-items, items));
      }
      assertEquals(twin.size(), heap.size());
    }
    while (!twin.isEmpty()) {
      pop();
    }
  }

  @Test
  void ordersByNewKeys() {
    for (int item = 0; item < 500; item++) {
      heap.push(item, item);
      twin.add(new int[] {item * item % 17, item});
    }
    heap.pop();
    twin.removeIf(e -> e[1] == 0);

    heap.rekey(item -> item * item % 17);

    while (!twin.isEmpty()) {
      pop();
    }
    assertTrue(heap.isEmpty());
  }

  /** A size group that is never selected is still asked for its ties in every iteration. */
  @Test
  void givesFewSlotsForFewLowKeysThoughNothingIsPopped() {
    long slots = 0;
    for (int round = 0; round < 200; round++) {
      random.doubles(100, 1, 2).forEach(key -> heap.push(key, 0));
      heap.push(round < 5 ? 0 : 3, round);
      slots += heap.size() - heap.firstSlotFor(key -> key < 1);
    }
    assertTrue(slots < 200 * 100, "slots: " + slots);
  }
}
