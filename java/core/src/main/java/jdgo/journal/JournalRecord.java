package jdgo.journal;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import jdgo.store.DoubleList;

/** The fields of one line of a journal. */
final class JournalRecord {
  private final Map<String, double[]> numbers = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();

  private final DoubleList list = new DoubleList();

  /** Reads a JSON object of texts, numbers and lists of numbers. Other values are passed over. */
  void parse(byte[] bytes, int length) throws IOException {
    numbers.clear();
    texts.clear();

    try (JsonParser parser = JournalFormat.JSON.createParser(bytes, 0, length)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "It is not a JSON object");
      }
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        JsonToken token = parser.nextToken();
        if (token == JsonToken.VALUE_STRING && !name.equals("f")) {
          texts.put(name, parser.getText());
        } else if (token == JsonToken.START_OBJECT) {
          parser.skipChildren();
        } else {
          numbers.put(name, readNumbers(parser));
        }
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "More follows the JSON object");
      }
    }
  }

  private double[] readNumbers(JsonParser parser) throws IOException {
    list.clear();
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      list.add(number(parser));
    } else {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(number(parser));
      }
    }
    return list.toArray(0);
  }

  /** Anything else reads as NaN. The checksum shows whether NaN was written. */
  private static double number(JsonParser parser) throws IOException {
    if (parser.currentToken().isNumeric()) {
      return parser.getDoubleValue();
    }
    String text = parser.getText();
    parser.skipChildren();
    if (text.equals("Infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    return text.equals("-Infinity") ? Double.NEGATIVE_INFINITY : Double.NaN;
  }

  /** The numbers of a field, or null. */
  double[] numbers(String field) {
    return numbers.get(field);
  }

  /** The text of a field, or null. */
  String text(String field) {
    return texts.get(field);
  }

  /** Whether a field is this one number. */
  boolean is(String field, double number) {
    double[] value = numbers.get(field);
    return value != null && value.length == 1 && value[0] == number;
  }

  /** The texts of the fields that are called {@code name.key}, by their keys. */
  Map<String, String> group(String name) {

    Map<String, String> group = new TreeMap<>();
    texts.forEach(
        (field, text) -> {
          if (field.startsWith(name + ".")) {
            group.put(field.substring(name.length() + 1), text);
          }
        });
    return group;
  }
}
