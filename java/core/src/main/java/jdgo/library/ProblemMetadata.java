package jdgo.library;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import jdgo.model.Bounds;

/** What {@code problems.json} says of one problem. Nothing changes an entry once it is read. */
final class ProblemMetadata {
  String name = "";
  ProblemClass kind = ProblemClass.BOX;
  List<String> aliases = Collections.emptyList();
  List<String> tags = Collections.emptyList();
  String description = "";
  String source = "";
  List<ProblemData> cases = Collections.emptyList();

  private ProblemMetadata() {}

  private interface Element<T> {
    T read() throws IOException;
  }

  static List<ProblemMetadata> readAll() {
    try (InputStream in = ProblemMetadata.class.getResourceAsStream("problems.json");
        JsonParser json =
            new JsonFactory()
                .createParser(Objects.requireNonNull(in, "The jar lacks problems.json"))) {
      Map<String, String> citations = new HashMap<>();
      json.nextToken();
      while (nextField(json)) {
        if ("sources".equals(json.currentName())) {
          while (nextField(json)) {
            citations.put(json.currentName(), json.getText());
          }
        } else if ("problems".equals(json.currentName())) {
          return list(json, () -> readEntry(json, citations));
        }
      }
      throw new JsonParseException(json, "The list of problems is missing");
    } catch (IOException e) {
      throw new UncheckedIOException("The jar's problem library is damaged: rebuild it.", e);
    }
  }

  private static ProblemMetadata readEntry(JsonParser json, Map<String, String> citations)
      throws IOException {
    ProblemMetadata entry = new ProblemMetadata();
    while (nextField(json)) {
      switch (json.currentName()) {
        case "name":
          entry.name = json.getText();
          break;
        case "class":
          entry.kind = ProblemClass.valueOf(json.getText().toUpperCase(Locale.ROOT));
          break;
        case "aliases":
          entry.aliases = list(json, json::getText);
          break;
        case "tags":
          entry.tags = list(json, json::getText);
          break;
        case "description":
          entry.description = json.getText();
          break;
        case "source":
          entry.source =
              list(json, json::getText).stream()
                  .map(citations::get)
                  .collect(Collectors.joining("; "));
          break;
        case "cases":
          entry.cases = list(json, () -> readCase(json));
          break;
        default:
          throw new JsonParseException(json, "Unknown field " + json.currentName());
      }
    }
    return entry;
  }

  private static ProblemData readCase(JsonParser json) throws IOException {
    Map<String, double[]> vectors = new HashMap<>();
    Map<String, Double> numbers = new HashMap<>();
    while (nextField(json)) {
      String field = json.currentName();
      if (json.isExpectedStartArrayToken()) {
        vectors.put(field, list(json, json::getDoubleValue).stream().mapToDouble(v -> v).toArray());
      } else {
        numbers.put(field, json.getDoubleValue());
      }
    }
    Double fMin = numbers.get("fmin");
    return new ProblemData(
        Bounds.of(vectors.get("lower"), vectors.get("upper")),
        fMin,
        vectors.get("xmin"),
        numbers.getOrDefault("target", fMin));
  }

  /** Moves to the value of the object's next field, if it has one more. */
  private static boolean nextField(JsonParser json) throws IOException {
    return json.nextValue() != JsonToken.END_OBJECT;
  }

  private static <T> List<T> list(JsonParser json, Element<T> element) throws IOException {
    List<T> list = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      list.add(element.read());
    }
    return Collections.unmodifiableList(list);
  }
}
