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
    IndexedList roster = new IndexedList(new Arena());
    List<Integer> tickets = new ArrayList<>();
    for (int ticket = 0; ticket < 5000; ticket++) {
      assertEquals(ticket, roster.add(7 * ticket));
      tickets.add(ticket);
      while (tickets.size() > 1 && random.nextInt(3) == 0) {
        roster.remove(tickets.remove(random.nextInt(tickets.size())));
      }
      int position = random.nextInt(tickets.size());
      assertEquals(tickets.size(), roster.size());
      assertEquals(position, roster.position(tickets.get(position)));
      assertEquals(7 * tickets.get(position), roster.get(position));
    }
  }
}
