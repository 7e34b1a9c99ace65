package jdgo.journal;

import java.io.IOException;
import java.util.Map;
import jdgo.evaluation.ProblemSpec;
import jdgo.evaluation.RawBatch;

/**
 * Decides when a journal's lines are flushed and synced, and reports a failure to write. A point
 * that took a millisecond or more is flushed before the next one starts.
 */
final class Appender {
  private static final long FLUSH_NANOS = 1_000_000;

  /** Waiting for the disk takes milliseconds, so it is done at most this often. */
  private static final long SYNC_NANOS = 1_000_000_000;

  private final JournalFile file;
  private JournalWriter writer;
  private long flushed = System.nanoTime();
  private long synced = flushed;
  private boolean pending = true;

  /** After a failure the file ends in an incomplete line, and nothing may follow that. */
  private boolean broken;

  /** Appends after {@code end}; at 0 it begins with the header. */
  Appender(
      JournalFile file,
      long end,
      ProblemSpec spec,
      Map<String, String> fingerprint,
      Map<String, String> search) {
    this.file = file;
    try {
      writer = new JournalWriter(file.path(), end, spec.bounds().dimension(), spec.kind());
      if (end == 0) {
        annotate(JournalFormat.FINGERPRINT, fingerprint);
        annotate(JournalFormat.SEARCH, search);
        writer.writeHeader(spec.bounds(), spec.name());
      }
    } catch (IOException e) {
      throw failure(e);
    }
    flush();
  }

  /** Adds a group of text fields to the next line. */
  void annotate(String field, Map<String, String> texts) {
    writer.annotate(field, texts);
  }

  void append(RawBatch batch, int i) {
    if (broken) {
      return;
    }
    // An interrupt would close the file under us; the run still sees it afterwards.
    boolean interrupted = Thread.interrupted();
    try {
      writer.write(batch, i);
    } catch (IOException e) {
      throw failure(e);
    } finally {
      restore(interrupted);
    }
    pending = true;
    if (System.nanoTime() - flushed >= FLUSH_NANOS) {
      flush();
    }
  }

  void flush() {
    if (broken || !pending) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try {
      writer.flush();
      if (System.nanoTime() - synced >= SYNC_NANOS) {
        writer.sync();
        synced = System.nanoTime();
      }
    } catch (IOException e) {
      throw failure(e);
    } finally {
      restore(interrupted);
    }
    pending = false;
    flushed = System.nanoTime();
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private RuntimeException failure(IOException cause) {
    broken = true;
    try {
      close();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    return JournalFormat.failure(
        file.toString(),
        "written",
        cause,
        "Free some disk space or check your rights, then run again to resume.");
  }

  void close() throws IOException {
    if (writer != null) {
      try {
        // Nothing may be lost to a power cut after the run has returned.
        if (!broken && !Thread.currentThread().isInterrupted()) {
          writer.sync();
        }
      } finally {
        writer.close();
      }
    }
  }
}
