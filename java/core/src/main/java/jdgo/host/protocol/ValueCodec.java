package jdgo.host.protocol;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jdgo.model.DgoException;
import jdgo.store.DoubleList;

/**
 * A host's values as one vector of doubles, the only kind of array that both hosts pass unchanged.
 * {@code dgo.internal.pack} and {@code receive} are the other side. A value is a tag, two sizes,
 * and its contents. Text goes as UTF-8 bytes, which no host or locale garbles.
 *
 * <p>From the host come null (anything empty), {@link Matrix}, String, Map (a struct), List (a cell
 * or a struct array) and {@link OpaqueValue}. To it also go numbers, flags and {@code double[]} (a
 * column).
 */
public final class ValueCodec {
  private static final int NUMBERS = 1;
  private static final int LOGICAL = 2;
  private static final int TEXT = 3;
  private static final int STRUCT = 4;
  private static final int CELL = 5;
  private static final int FOREIGN = 6;
  private static final int ERROR = 7;

  private final double[] packed;
  private int at;

  private ValueCodec(double[] packed) {
    this.packed = packed;
  }

  public static Object unpack(double[] packed) {
    return new ValueCodec(packed).next();
  }

  private Object next() {
    int tag = (int) packed[at];
    int rows = (int) packed[at + 1];
    int columns = (int) packed[at + 2];
    at += 3;
    switch (tag) {
      case TEXT:
        return rows == 0 ? null : text(rows);
      case FOREIGN:
        return new OpaqueValue(text(rows));
      case STRUCT:
        Map<String, Object> fields = new LinkedHashMap<>();
        String[] names = text(rows).split("\n", -1);
        for (int k = 0; k < columns; k++) {
          fields.put(names[k], next());
        }
        return fields;
      case CELL:
        List<Object> items = new ArrayList<>();
        for (int k = 0; k < rows; k++) {
          items.add(next());
        }
        return items;
      default:
        double[] cells = Arrays.copyOfRange(packed, at, at + rows * columns);
        at += cells.length;
        return cells.length == 0 ? null : new Matrix(rows, columns, cells, tag == LOGICAL);
    }
  }

  private String text(int length) {
    byte[] bytes = new byte[length];
    for (int k = 0; k < length; k++) {
      bytes[k] = (byte) (int) packed[at++];
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Packs what the supplier gives, or the error that it throws, which the host then raises. */
  public static double[] reply(Supplier<Object> supplier) {
    try {
      return pack(supplier.get());
    } catch (DgoException e) {
      return error(e);
    } catch (OutOfMemoryError e) {
      return error(new DgoException("memory", "Java has too little memory for this answer.", e));
    } catch (RuntimeException e) {
      return error(new DgoException("internal", "jDGO failed: " + e, e));
    }
  }

  public static double[] error(DgoException error) {
    DoubleList out = new DoubleList();
    out.addAll(ERROR, 0, 0);
    append(error.id(), out);
    append(error.getMessage(), out);
    return out.toArray(0);
  }

  private static double[] pack(Object value) {
    DoubleList out = new DoubleList();
    append(value, out);
    return out.toArray(0);
  }

  private static void append(Object value, DoubleList out) {
    if (value == null) {
      out.addAll(NUMBERS, 0, 0);
    } else if (value instanceof Number) {
      out.addAll(NUMBERS, 1, 1, ((Number) value).doubleValue());
    } else if (value instanceof Boolean) {
      out.addAll(LOGICAL, 1, 1, (Boolean) value ? 1 : 0);
    } else if (value instanceof double[]) {
      append(new Matrix(((double[]) value).length, 1, (double[]) value, false), out);
    } else if (value instanceof Matrix) {
      Matrix matrix = (Matrix) value;
      out.addAll(matrix.logical ? LOGICAL : NUMBERS, matrix.rows, matrix.columns);
      out.addAll(matrix.cells);
    } else if (value instanceof Map) {
      Map<?, ?> fields = (Map<?, ?>) value;
      List<String> names = new ArrayList<>();
      for (Object name : fields.keySet()) {
        names.add(name.toString());
      }
      appendText(STRUCT, String.join("\n", names), fields.size(), out);
      appendEach(fields.values(), out);
    } else if (value instanceof Collection) {
      out.addAll(CELL, ((Collection<?>) value).size(), 0);
      appendEach((Collection<?>) value, out);
    } else {
      appendText(TEXT, value.toString(), 0, out);
    }
  }

  private static void appendEach(Collection<?> values, DoubleList out) {
    for (Object value : values) {
      append(value, out);
    }
  }

  private static void appendText(int tag, String text, int count, DoubleList out) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.addAll(tag, bytes.length, count);
    for (byte b : bytes) {
      out.add(b & 0xFF);
    }
  }

  /** A struct for the host, from names and values in turn. */
  public static Map<String, Object> struct(Object... namesAndValues) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int k = 0; k < namesAndValues.length; k += 2) {
      fields.put((String) namesAndValues[k], namesAndValues[k + 1]);
    }
    return fields;
  }

  /** An unpacked value in words, for an error message. */
  public static String describe(Object value) {
    if (value instanceof String) {
      return "the text '" + value + "'";
    }
    if (value instanceof Map || value instanceof List) {
      return value instanceof Map ? "a struct" : "a cell or struct array";
    }
    return value == null ? "empty" : value.toString();
  }
}
