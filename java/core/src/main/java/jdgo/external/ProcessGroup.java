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

/**
 * A worker program that, with all its child processes, cannot outlive this JVM. It reads messages
 * from file descriptor 3 and writes them to 4, so its own input and output cannot corrupt them. A
 * message is its length in bytes, as a double, followed by those bytes.
 *
 * <p>A busy program would not notice that the JVM has died. So {@code cat} relays the input, and
 * when the input closes, a shell kills the process group.
 */
public final class ProcessGroup {
  /** A constant script. The program and its arguments are parameters, which it never interprets. */
  private static final String GUARD =
      "exec 4>&1 >&2; { cat; kill -s KILL -- -$$; } 4>&- |"
          + " { \"$@\" 3<&0 </dev/null; kill -s KILL -- -$$; }";

  private static final long EXIT_MILLIS = 1000;

  private final Process process;
  private final DataInputStream replies;

  public ProcessGroup(List<String> program) throws IOException {
    OperatingSystem.CURRENT.checkWorkerProcesses();
    List<String> command = new ArrayList<>(groupLauncher());
    command.addAll(Arrays.asList("/bin/sh", "-c", GUARD, "jdgo-worker"));
    command.addAll(program);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    replies = new DataInputStream(new BufferedInputStream(process.getInputStream()));
  }

  /**
   * The command prefix that starts a new process group, out of reach of the terminal's Ctrl-C.
   * macOS has no setsid.
   */
  private static List<String> groupLauncher() {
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

  /** Kills the program and all that it started. */
  public void kill() {
    ProcessTree.end(process, false);
  }

  /** Waits at most a second for the program to end. */
  public void awaitExit() {
    ProcessTree.await(process, EXIT_MILLIS);
  }
}
