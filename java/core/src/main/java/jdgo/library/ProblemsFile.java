package jdgo.library;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the library's data files into maps, lists, strings and doubles. */
final class ProblemsFile {
  private ProblemsFile() {}

  static Map<?, ?> read(String name) {
    try (JsonParser json =
        new JsonFactory()
            .createParser(
                Objects.requireNonNull(
                    ProblemsFile.class.getResourceAsStream(name), "The jar lacks " + name))) {
      json.nextToken();
      return (Map<?, ?>) value(json);
    } catch (IOException e) {
      throw new UncheckedIOException("The jar's problem library is damaged: rebuild it.", e);
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.isExpectedStartObjectToken()) {
      Map<String, Object> fields = new HashMap<>();
      while (json.nextValue() != JsonToken.END_OBJECT) {
        fields.put(json.currentName(), value(json));
      }
      return fields;
    }
    if (json.isExpectedStartArrayToken()) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    }
    return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
  }

  /** Converts each item of a list. An absent list is empty. */
  static <T> List<T> each(Object list, Function<Object, T> convert) {
    List<?> items = list == null ? Collections.emptyList() : (List<?>) list;
    return Collections.unmodifiableList(items.stream().map(convert).collect(Collectors.toList()));
  }
}
