package jdgo.experiment;

import java.io.StringWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds an SVG document. Attributes are given as alternating names and values. */
final class Svg {
  /** XML has no way to write these, not even escaped. */
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]");

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  Svg(int width, int height) throws XMLStreamException {
    xml = XMLOutputFactory.newInstance().createXMLStreamWriter(text);
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    attributes("width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
    attributes("font-family", "Helvetica, Arial, sans-serif", "font-size", 13, "fill", "#222");
    shape("rect", "width", width, "height", height, "fill", "#fff");
  }

  /** A coordinate, to a tenth of a pixel. */
  static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  void shape(String name, Object... namesAndValues) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
    attributes(namesAndValues);
  }

  /** An unfilled path. */
  void line(String path, String colour, Object... namesAndValues) throws XMLStreamException {
    shape("path", "d", path, "fill", "none", "stroke", colour);
    attributes(namesAndValues);
  }

  void text(String words, double x, double y, Object... namesAndValues) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("text");
    attributes("x", x, "y", y);
    attributes(namesAndValues);
    xml.writeCharacters(UNWRITABLE.matcher(words).replaceAll("?"));
    xml.writeEndElement();
  }

  private void attributes(Object... namesAndValues) throws XMLStreamException {
    for (int k = 0; k < namesAndValues.length; k += 2) {
      Object value = namesAndValues[k + 1];
      xml.writeAttribute(
          (String) namesAndValues[k],
          value instanceof Double ? number((Double) value) : value.toString());
    }
  }

  String finish() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.close();
    return text + "\n";
  }
}
