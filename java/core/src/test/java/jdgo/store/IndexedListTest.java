package jdgo.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IndexedListTest {
  @Test
  void keepsThePositionsOfAPlainList() {
    SplittableRandom random = new SplittableRandom(1);
    IndexedList list = new IndexedList(new Arena());
    List<Integer> ids = new ArrayList<>();
    for (int id = 0; id < 5000; id++) {
      assertEquals(id, list.add(7 * id));
      ids.add(id);
      while (ids.size() > 1 && random.nextInt(3) == 0) {
        list.remove(ids.remove(random.nextInt(ids.size())));
      }
      int position = random.nextInt(ids.size());
      assertEquals(ids.size(), list.size());
      assertEquals(position, list.position(ids.get(position)));
      assertEquals(7 * ids.get(position), list.get(position));
    }
  }
}
