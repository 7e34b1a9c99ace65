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

/** One problem's entry in {@code problems.json}. It is not modified after reading. */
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
          return list(json, () -> readProblem(json, citations));
        }
      }
      throw new JsonParseException(json, "The list of problems is missing");
    } catch (IOException e) {
      throw new UncheckedIOException("The jar's problem library is damaged: rebuild it.", e);
    }
  }

  private static ProblemMetadata readProblem(JsonParser json, Map<String, String> citations)
      throws IOException {
    ProblemMetadata metadata = new ProblemMetadata();
    while (nextField(json)) {
      switch (json.currentName()) {
        case "name":
          metadata.name = json.getText();
          break;
        case "class":
          metadata.kind = ProblemClass.valueOf(json.getText().toUpperCase(Locale.ROOT));
          break;
        case "aliases":
          metadata.aliases = list(json, json::getText);
          break;
        case "tags":
          metadata.tags = list(json, json::getText);
          break;
        case "description":
          metadata.description = json.getText();
          break;
        case "source":
          metadata.source =
              list(json, json::getText).stream()
                  .map(citations::get)
                  .collect(Collectors.joining("; "));
          break;
        case "cases":
          metadata.cases = list(json, () -> readCase(json));
          break;
        default:
          throw new JsonParseException(json, "Unknown field " + json.currentName());
      }
    }
    return metadata;
  }

  private static ProblemData readCase(JsonParser json) throws IOException {
    Map<String, double[]> vectors = new HashMap<>();
    Map<String, Double> data = new HashMap<>();
    while (nextField(json)) {
      String field = json.currentName();
      if (json.isExpectedStartArrayToken()) {
        vectors.put(field, list(json, json::getDoubleValue).stream().mapToDouble(v -> v).toArray());
      } else {
        data.put(field, json.getDoubleValue());
      }
    }
    Double fMin = data.get("fmin");
    return new ProblemData(
        Bounds.of(vectors.get("lower"), vectors.get("upper")),
        fMin,
        vectors.get("xmin"),
        data.getOrDefault("target", fMin));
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
