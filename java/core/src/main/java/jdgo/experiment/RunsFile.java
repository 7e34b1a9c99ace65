package jdgo.experiment;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import jdgo.journal.Lock;
import jdgo.model.DgoException;

/**
 * The CSV file of a running benchmark. Rows are only appended, each in one write, and in the format
 * in which the file was last saved. Nothing is written unless the entire file could be read.
 */
final class RunsFile implements AutoCloseable {
  private static final long MAX_BYTES = 1 << 28;

  /** After a run of at least this length the file is synced to disk, to survive a power cut. */
  private static final double SYNC_SECONDS = 1;

  private final Path path;
  private final Object identity;
  private final RandomAccessFile handle;
  private StoredRuns stored;
  private CsvDialect dialect;
  private Charset charset;
  private String lineEnd;
  private String missingLineEnd = "";
  private long length;
  private Lock lock;

  private RunsFile(Path path) throws IOException {
    this.path = path;
    this.handle = new RandomAccessFile(path.toFile(), "rw");
    this.identity = identity(path);
  }

  /** Creates or continues the file. */
  static RunsFile open(Path path, BenchmarkPlan plan) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new DgoException("out", path + " is a folder or a device: name a file.");
    }
    try {
      RunsFile file = new RunsFile(path);
      try {
        file.lock = Lock.take(path, () -> inUse(path));
        file.load(plan);
        return file;
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  private static Object identity(Path path) throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key == null ? path.toRealPath() : key;
  }

  private void load(BenchmarkPlan plan) throws IOException {
    if (handle.length() > MAX_BYTES) {
      throw new DgoException("out", path + " is too large to be a benchmark's: choose another.");
    }
    byte[] bytes = new byte[(int) handle.length()];
    handle.readFully(bytes);
    FileLines text = new FileLines(bytes);
    stored = new StoredRuns(path.toString(), text, plan);
    dialect = stored.dialect().orElse(CsvDialect.OURS);
    charset = text.charset;
    lineEnd = text.lineEnd;
    length = bytes.length;
    if (stored.isTorn()) {
      length = text.restOffset;
      handle.setLength(length);
    } else if (!text.rest.isEmpty()) {
      missingLineEnd = lineEnd;
    }
    if (!stored.dialect().isPresent()) {
      write(dialect.headerLine());
    }
  }

  /** The stored runs that the plan asks for. */
  List<RunRecord> planned() {
    return stored.planned();
  }

  List<String> notices() {
    return stored.notices();
  }

  synchronized void append(RunRecord run) {
    try {
      if (!Files.exists(path) || !identity(path).equals(identity) || handle.length() != length) {
        throw new DgoException(
            "out",
            "Another program changed or removed "
                + path
                + " during the benchmark. Start it again to go on from what the file holds.");
      }
      write(dialect.line(run));
      if (run.number(Column.SECONDS) >= SYNC_SECONDS) {
        handle.getFD().sync();
      }
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  private void write(String line) throws IOException {
    byte[] bytes = (missingLineEnd + line + lineEnd).getBytes(charset);
    handle.seek(length);
    handle.write(bytes);
    length += bytes.length;
    missingLineEnd = "";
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
    Lock held = lock;
    lock = null;
    try {
      try {
        handle.close();
      } finally {
        if (held != null) {
          held.release();
        }
      }
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }
}
