package jdgo.external;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A program, with all that it starts, that cannot outlive this process. It reads messages from its
 * descriptor 3 and writes to 4, so nothing that it prints or reads can get between them. A message
 * is its length in bytes, as a double, and those bytes.
 *
 * <p>A program that is busy would not notice that its input has ended. So {@code cat} passes the
 * input on, and when that ends, as it does however this process dies, the whole group is killed.
 */
public final class ProcessGroup {
  /** A fixed text: the program and its arguments are parameters, which the shell does not read. */
  private static final String GUARD =
      "exec 4>&1 >&2; { cat; kill -s KILL -- -$$; } 4>&- |"
          + " { \"$@\" 3<&0 </dev/null; kill -s KILL -- -$$; }";

  private static final long EXIT_MILLIS = 1000;

  private final Process process;
  private final DataInputStream replies;

  public ProcessGroup(List<String> program) throws IOException {
    List<String> command = new ArrayList<>(leader());
    command.addAll(Arrays.asList("/bin/sh", "-c", GUARD, "jdgo-worker"));
    command.addAll(program);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    replies = new DataInputStream(new BufferedInputStream(process.getInputStream()));
  }

  /** Starts a group of its own, which the terminal's Ctrl-C does not reach. macOS has no setsid. */
  private static List<String> leader() {
    return new File("/usr/bin/setsid").canExecute()
        ? Arrays.asList("/usr/bin/setsid")
        : Arrays.asList("bash", "-c", "set -m; \"$@\" & exec 2>/dev/null; wait", "jdgo-worker");
  }

  public void send(double[] numbers) throws IOException {
    send(bytesOf(numbers));
  }

  public void send(byte[] bytes) throws IOException {
    process.getOutputStream().write(bytesOf(bytes.length));
    process.getOutputStream().write(bytes);
    process.getOutputStream().flush();
  }

  private static byte[] bytesOf(double... numbers) {
    byte[] bytes = new byte[Math.multiplyExact(numbers.length, Double.BYTES)];
    buffer(bytes).asDoubleBuffer().put(numbers);
    return bytes;
  }

  public double[] receive() throws IOException {
    int length = (int) read(Double.BYTES).getDouble();
    double[] numbers = new double[length / Double.BYTES];
    read(length).asDoubleBuffer().get(numbers);
    return numbers;
  }

  private ByteBuffer read(int length) throws IOException {
    byte[] bytes = new byte[length];
    replies.readFully(bytes);
    return buffer(bytes);
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  /** Has the group killed. */
  public void kill() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // Nothing reads the input any more, so the group has gone or is going.
    }
  }

  /** Waits a second at most for the group to end. */
  public void awaitExit() {
    try {
      process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
