package jdgo.journal;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The CRC-32 at the end of a line. It covers the numbers and not their text, so a line may be
 * reformatted, but a changed digit is detected.
 */
final class Checksum {
  private final CRC32 crc = new CRC32();
  private final ByteBuffer pending = ByteBuffer.allocate(512);
  private int used;

  /** Begins the numbers of a field, named by its first letter. */
  void field(char letter) {
    add(letter);
  }

  void add(double number) {
    if (used == pending.capacity()) {
      drain();
    }
    pending.putLong(used, Double.doubleToLongBits(number + 0.0));
    used += Long.BYTES;
  }

  /** Adds a field and its numbers, unless it is absent. */
  void add(char letter, double[] numbers) {
    if (numbers != null) {
      field(letter);
      for (double number : numbers) {
        add(number);
      }
    }
  }

  private void drain() {
    crc.update(pending.array(), 0, used);
    used = 0;
  }

  /** Returns the sum, and starts afresh. */
  long finish() {
    drain();
    long sum = crc.getValue();
    crc.reset();
    return sum;
  }
}
