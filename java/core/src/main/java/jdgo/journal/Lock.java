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
import jdgo.model.DgoException;

/**
 * Keeps two live runs off one journal. The system frees the lock when its process dies. It is on a
 * file of its own, because a process loses its locks on a file whenever it has read that file.
 */
final class Lock {
  /** For the same reason, this process must not even open a lock file that it holds. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private Lock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static Lock take(JournalFile file) throws IOException {
    Path path = file.lockPath();
    if (!HELD.add(path)) {
      throw inUse(file);
    }
    Lock lock = null;
    try {
      while (lock == null) {
        lock = tryOnce(file, path);
      }
      return lock;
    } finally {
      if (lock == null) {
        HELD.remove(path);
      }
    }
  }

  /** Null if the file was replaced meanwhile, as when its last holder deleted it. */
  private static Lock tryOnce(JournalFile file, Path path) throws IOException {
    Object before = identity(path);
    FileChannel channel = FileChannel.open(path, CREATE, WRITE);
    boolean held = false;
    try {
      if (!locks(channel)) {
        throw inUse(file);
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
      // Some cluster file systems have no locks. A journal without the guard beats none.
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

  void release() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      channel.close();
      HELD.remove(path);
    }
  }
}
