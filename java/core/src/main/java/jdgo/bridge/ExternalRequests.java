package jdgo.bridge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import jdgo.external.ExternalSpec;
import jdgo.host.protocol.Matrix;
import jdgo.host.protocol.ValueCodec;
import jdgo.link.NativeLoader;
import jdgo.model.DgoException;
import jdgo.text.Formatting;

/** Reads the arguments of {@code dgo.command} and {@code dgo.native}, and gives their recipes. */
final class ExternalRequests {
  private ExternalRequests() {}

  static Map<String, Object> command(Object words, Object options, Object place) {
    return handle(
        ExternalSpec.command(folder(place), texts(words, "command", "The command")), options);
  }

  static Map<String, Object> library(Object file, Object symbol, Object options, Object place) {
    return handle(
        ExternalSpec.library(
            folder(place),
            HostInput.text(file, "native", "The library's name"),
            HostInput.text(symbol, "native", "The function's name")),
        options);
  }

  /** Why no compiled function can be called here; or an empty text. */
  static String linkerFailure() {
    try {
      return NativeLoader.linker().abs(-7) == 7
          ? ""
          : "A call of the C library gave a wrong value.";
    } catch (IOException | LinkageError e) {
      return e.getMessage();
    }
  }

  private static String folder(Object place) {
    return (String) HostInput.fields(place).get("folder");
  }

  private static Map<String, Object> handle(ExternalSpec plain, Object options) {
    if (options != null && !(options instanceof Map)) {
      throw new DgoException(
          "option",
          "OPTIONS is "
              + ValueCodec.describe(options)
              + ": give one struct. A list in it needs double braces, as in"
              + " struct('files', {{'a.in', 'b.in'}}).");
    }
    ExternalSpec recipe = plain;
    for (Map.Entry<?, ?> field : HostInput.fields(options).entrySet()) {
      String name = field.getKey().toString();
      Object value = field.getValue();
      recipe =
          recipe.with(
              name,
              name.equalsIgnoreCase("choices")
                  ? choices(value)
                  : texts(value, "option", "The option " + name));
    }
    boolean constraintsAlone = recipe.hasConstraints() && !recipe.isCommand();
    return ValueCodec.struct("recipe", recipe.checked().text(), "part", constraintsAlone ? 2 : 1);
  }

  /** A cell with [] or a cell of texts for each variable, as entries such as x3=steel. */
  private static List<String> choices(Object typed) {
    List<?> variables = typed instanceof List ? (List<?>) typed : Collections.singletonList(typed);
    List<String> entries = new ArrayList<>();
    for (int j = 0; j < variables.size(); j++) {
      Object own = variables.get(j);
      if (own != null && !(own instanceof List)) {
        throw new DgoException(
            "option",
            "The option choices holds "
                + ValueCodec.describe(own)
                + ": give [] or a cell of texts for each variable, as in OPTIONS.choices{3} = {'steel', 'brass'}.");
      }
      for (String text : texts(own, "option", "The option choices")) {
        entries.add("x" + (j + 1) + "=" + text);
      }
    }
    return entries;
  }

  /** A text, a number, or a cell of those. */
  private static List<String> texts(Object typed, String kind, String field) {
    List<?> items = typed instanceof List ? (List<?>) typed : Collections.singletonList(typed);
    List<String> texts = new ArrayList<>();
    for (Object item : typed == null ? Collections.emptyList() : items) {
      if (item instanceof Matrix && ((Matrix) item).cells.length == 1) {
        texts.add(Formatting.number(((Matrix) item).cells[0]));
      } else if (item == null || item instanceof String) {
        texts.add(item == null ? "" : (String) item);
      } else {
        throw new DgoException(
            kind, field + " holds " + ValueCodec.describe(item) + ": give a text or one number.");
      }
    }
    return texts;
  }
}
