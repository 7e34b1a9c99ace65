package jdgo.journal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import jdgo.model.DgoException;

/**
 * Keeps two runs from writing to one file. The system frees the lock when its process dies. The
 * lock is on a separate file, because a process loses its locks on a file whenever it closes any
 * handle of that file.
 */
public final class Lock {
  /** The lock files of this process. Opening and closing one again would drop its lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private Lock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Locks a journal. */
  static Lock take(JournalFile file) throws IOException {
    return take(file, () -> inUse(file));
  }

  /** Locks any file, or throws the given error if another run holds its lock. */
  public static Lock take(Path file, Supplier<DgoException> inUse) throws IOException {
    return take(new JournalFile(file.toString()), inUse);
  }

  private static Lock take(JournalFile file, Supplier<DgoException> inUse) throws IOException {
    Path path = file.lockPath();
    if (!HELD.add(path)) {
      throw inUse.get();
    }
    Lock lock = null;
    try {
      while (lock == null) {
        lock = tryOnce(path, inUse);
      }
      return lock;
    } finally {
      if (lock == null) {
        HELD.remove(path);
      }
    }
  }

  /** Returns null if the lock file was replaced meanwhile, as when its last holder deleted it. */
  private static Lock tryOnce(Path path, Supplier<DgoException> inUse) throws IOException {
    Object before = identity(path);
    FileChannel channel = FileChannel.open(path, CREATE, WRITE);
    boolean held = false;
    try {
      if (!locks(channel)) {
        throw inUse.get();
      }
      held = before != null && before.equals(identity(path));
      return held ? new Lock(path, channel) : null;
    } finally {
      if (!held) {
        channel.close();
      }
    }
  }

  private static boolean locks(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some cluster file systems have no locks. Running unprotected is better than refusing.
      return true;
    }
  }

  private static Object identity(Path path) throws IOException {
    try {
      return Objects.toString(Files.readAttributes(path, BasicFileAttributes.class).fileKey());
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private static DgoException inUse(JournalFile file) {
    return JournalFormat.refusal(
        file.toString(),
        "is in use by a live run. Wait for that run or close it, or give OPTS.journal another name.");
  }

  /** Deletes the lock file and frees the lock. Call it once. */
  public void release() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      channel.close();
      HELD.remove(path);
    }
  }
}
