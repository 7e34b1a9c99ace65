package jdgo.evaluation;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import jdgo.model.Constraints;
import jdgo.model.Model;
import jdgo.model.Objective;
import jdgo.model.Problem;
import jdgo.model.VectorFunction;
import org.apache.commons.io.IOUtils;

/** Hashes what the user's functions depend on. See {@link Fingerprinted}. */
public final class Fingerprints {
  /** Functions that hold functions are followed this deep. */
  private static final int DEPTH = 4;

  private static final List<Class<?>> DATA =
      Arrays.asList(
          String.class,
          Double.class,
          Float.class,
          Integer.class,
          Long.class,
          Boolean.class,
          double[].class,
          double[][].class);

  private Fingerprints() {}

  /** A short hash of a text. */
  public static String hash(String text) {
    return hash(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String hash(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString().substring(24);
  }

  /** The fingerprint of a problem's functions. */
  static Map<String, String> of(Problem problem) {
    Map<String, String> all = new TreeMap<>();
    Object scalar = problem.model().map(Object.class::cast).orElse(problem.objective());
    add(problem.vectorFunction().map(Object.class::cast).orElse(scalar), DEPTH, all);
    if (!problem.model().isPresent()) {
      problem.constraints().ifPresent(constraints -> add(constraints, DEPTH, all));
    }
    return all;
  }

  /**
   * A Java function depends on its class file, and on the numbers, texts and functions in its final
   * fields, which is where a lambda keeps what it captured. Other objects may be counters or logs.
   */
  private static void add(Object function, int depth, Map<String, String> all) {
    if (function instanceof Fingerprinted) {
      ((Fingerprinted) function)
          .fingerprint()
          .forEach((what, hash) -> all.merge(what, hash, String::concat));
      return;
    }
    Class<?> type = function.getClass();
    String name = type.getName().replaceFirst("\\$\\$Lambda.*", "");
    try (InputStream code = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      if (code != null && !name.startsWith("jdgo.")) {
        all.put("the class " + name, hash(IOUtils.toByteArray(code)));
      }
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isFinal(field.getModifiers()) && !Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          Object value = field.get(function);
          if (value != null && DATA.contains(value.getClass())) {
            all.merge(
                "the values captured in " + name,
                hash(Arrays.deepToString(new Object[] {value})),
                (first, next) -> hash(first + next));
          } else if (depth > 0
              && (value instanceof Objective
                  || value instanceof Constraints
                  || value instanceof VectorFunction
                  || value instanceof Model)) {
            add(value, depth - 1, all);
          }
        }
      }
    } catch (IOException | IllegalAccessException | RuntimeException closed) {
      // A module may forbid reflection. The journal then notices less, and the run goes on.
    }
  }
}
