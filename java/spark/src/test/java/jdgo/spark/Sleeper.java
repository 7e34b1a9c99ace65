package jdgo.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdgo.model.Objective;

/** A user's objective that never returns by itself. Files in the current folder show its state. */
public final class Sleeper implements Objective {
  @Override
  public double value(double[] x) {
    try {
      mark("started");
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException e) {
      mark("interrupted");
    }
    return 0;
  }

  private static void mark(String name) {
    try {
      Files.writeString(Path.of(name), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
