package jdgo.external;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdgo.link.NativeLoader;
import org.apache.commons.io.IOUtils;

/** Ends the descendants of a process through the system's programs, as Java 8 cannot list them. */
final class Java8ProcessTree {
  private static final OperatingSystem SYSTEM = OperatingSystem.CURRENT;

  private final List<Long> ids = new ArrayList<>();

  /** Notes the descendants that the process has now. */
  Java8ProcessTree(Process process) {
    try {
      if (SYSTEM.killsTrees()) {
        ids.add(NativeLoader.linker().windowsProcessId(field(process, "handle")));
      } else {
        String table = run(Arrays.asList("ps", "-A", "-o", "pid=", "-o", "ppid="));
        addDescendants(field(process, "pid"), table);
      }
    } catch (IOException | ReflectiveOperationException e) {
      // The caller still ends the process itself.
    }
  }

  private static long field(Process process, String name) throws ReflectiveOperationException {
    Field field = process.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.getLong(process);
  }

  /** Each line of the table has the id of a process and that of its parent. */
  private void addDescendants(long parent, String table) {
    Matcher child = Pattern.compile("(?m)^ *(\\d+) +" + parent + " *$").matcher(table);
    while (child.find()) {
      long id = Long.parseLong(child.group(1));
      ids.add(id);
      addDescendants(id, table);
    }
  }

  void end(boolean force) {
    try {
      if (!ids.isEmpty()) {
        run(SYSTEM.killCommand(ids, force));
      }
    } catch (IOException e) {
      // The caller still ends the process itself.
    }
  }

  private static String run(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    try (InputStream output = process.getInputStream()) {
      return IOUtils.toString(output, US_ASCII);
    }
  }
}
