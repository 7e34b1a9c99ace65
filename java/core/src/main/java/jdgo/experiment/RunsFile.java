package jdgo.experiment;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jdgo.model.DgoException;

/**
 * The CSV file of a live benchmark. Rows are only ever appended, each in one write, and in the form
 * in which the file was last saved. Nothing is written unless all of the file could be read.
 */
final class RunsFile implements AutoCloseable {
  /** Closing any handle of a file drops a process's lock on it, so it must not open one twice. */
  private static final Set<Object> OPEN = ConcurrentHashMap.newKeySet();

  /** Far beyond the rows, because on Windows a lock keeps readers out too. */
  private static final long LOCKED_BYTE = Integer.MAX_VALUE - 1;

  private static final long MAX_BYTES = 1 << 28;

  /** A run this long is worth the wait for the disk, so that it also outlasts a power cut. */
  private static final double SYNC_SECONDS = 1;

  private final Path path;
  private final Object identity;
  private final RandomAccessFile handle;
  private StoredRuns stored;
  private CsvDialect layout;
  private Charset charset;
  private String lineEnd;
  private String owed = "";
  private long length;
  private boolean closed;

  private RunsFile(Path path, Object identity, RandomAccessFile handle) {
    this.path = path;
    this.identity = identity;
    this.handle = handle;
  }

  /** Creates or continues the file. */
  static RunsFile open(Path path, BenchmarkPlan plan) {
    RunsFile file = claim(path);
    boolean ready = false;
    try {
      file.lock();
      file.load(plan);
      ready = true;
      return file;
    } catch (IOException e) {
      throw unusable(path, e);
    } finally {
      if (!ready) {
        file.close();
      }
    }
  }

  private static RunsFile claim(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new DgoException("out", path + " is a folder or a device: name a file.");
    }
    synchronized (OPEN) {
      try {
        if (Files.exists(path) && OPEN.contains(identity(path))) {
          throw inUse(path);
        }
        RandomAccessFile handle = new RandomAccessFile(path.toFile(), "rw");
        Object identity = identity(path);
        OPEN.add(identity);
        return new RunsFile(path, identity, handle);
      } catch (IOException e) {
        throw unusable(path, e);
      }
    }
  }

  private static Object identity(Path path) throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key == null ? path.toRealPath() : key;
  }

  private void lock() throws IOException {
    try {
      if (handle.getChannel().tryLock(LOCKED_BYTE, 1, false) == null) {
        throw inUse(path);
      }
    } catch (OverlappingFileLockException e) {
      throw inUse(path);
    }
  }

  private void load(BenchmarkPlan plan) throws IOException {
    if (handle.length() > MAX_BYTES) {
      throw new DgoException("out", path + " is too large to be a benchmark's: choose another.");
    }
    byte[] bytes = new byte[(int) handle.length()];
    handle.readFully(bytes);
    Text text = new Text(bytes);
    stored = new StoredRuns(path.toString(), text, plan);
    layout = stored.layout().orElse(CsvDialect.OURS);
    charset = text.charset;
    lineEnd = text.lineEnd;
    for (BenchmarkCase pairing : plan.pairings()) {
      if (!charset.newEncoder().canEncode(pairing.toString())) {
        throw new DgoException(
            "out", path + " is in " + charset + ", which cannot name " + pairing + ": use UTF-8.");
      }
    }
    length = bytes.length;
    if (stored.isTorn()) {
      length = text.restOffset;
      handle.setLength(length);
    } else if (!text.rest.isEmpty()) {
      owed = lineEnd;
    }
    if (!stored.layout().isPresent()) {
      write(layout.headerLine());
    }
  }

  /** The stored runs that the plan asks for. */
  List<RunRecord> planned() {
    return stored.planned();
  }

  List<String> notices() {
    return stored.notices();
  }

  synchronized void append(RunRecord trial) {
    try {
      if (!Files.exists(path) || !identity(path).equals(identity) || handle.length() != length) {
        throw new DgoException(
            "out",
            "Another program changed or removed "
                + path
                + " during the benchmark. Start it again to go on from what the file holds.");
      }
      write(layout.line(trial));
      if (trial.number(Column.SECONDS) >= SYNC_SECONDS) {
        handle.getFD().sync();
      }
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  private void write(String line) throws IOException {
    byte[] bytes = (owed + line + lineEnd).getBytes(charset);
    handle.seek(length);
    handle.write(bytes);
    length += bytes.length;
    owed = "";
  }

  private static DgoException inUse(Path path) {
    return new DgoException(
        "out", "Another benchmark is writing " + path + ". Let it end, or choose another file.");
  }

  private static DgoException unusable(Path path, IOException cause) {
    return new DgoException("out", "Cannot write " + path + ": " + cause.getMessage(), cause);
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      handle.close();
    } catch (IOException e) {
      throw unusable(path, e);
    } finally {
      OPEN.remove(identity);
    }
  }
}
