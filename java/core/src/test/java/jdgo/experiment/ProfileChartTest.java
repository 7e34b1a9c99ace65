package jdgo.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ProfileChartTest {
  private static final String TEXTS = "//*[local-name() = 'text']";
  private static final String CURVES = "//*[@stroke-width = 2]";

  /** A run in two variables, which has failed if its evaluations are NaN. */
  private static RunRecord run(String algorithm, String problem, double evaluations) {
    Map<Column, Object> cells = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      cells.put(column, column.isText() ? "" : (Object) evaluations);
    }
    cells.put(Column.ALGORITHM, algorithm);
    cells.put(Column.PROBLEM, problem);
    cells.put(Column.N, 2.0);
    cells.put(Column.SOLVED, Double.isNaN(evaluations) ? 0.0 : 1.0);
    return new RunRecord(cells);
  }

  private static List<String> find(String path, List<RunRecord> runs)
      throws XPathExpressionException {
    InputSource picture = new InputSource(new StringReader(ProfileChart.svg(runs)));
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, picture, XPathConstants.NODESET);
    List<String> found = new ArrayList<>();
    for (int k = 0; k < nodes.getLength(); k++) {
      found.add(nodes.item(k).getTextContent());
    }
    return found;
  }

  @Test
  void curvesRiseWhereTheProfilesDo() throws XPathExpressionException {
    List<RunRecord> runs =
        Arrays.asList(
            run("A", "p", 20), run("A", "q", 200), run("B", "p", 200), run("B", "q", Double.NaN));

    List<String> curves = find(CURVES + "/@d", runs);

    // The ratios 1 to 100 span x = 66 to 450, and the fractions 0 to 1 span y = 316 to 36.
    assertEquals("M66 316H66.0V36.0H450", curves.get(0));
    assertEquals("M66 316H258.0V176.0H450", curves.get(1));
    // The costs 10 to 1,000 span x = 546 to 930.
    assertEquals("M546 316H546.0V176.0H738.0V36.0H930", curves.get(2));
  }

  @Test
  void aNameStaysText() throws XPathExpressionException {
    String name = "@(x) x<1 && \"</text><g/>\" č";
    List<RunRecord> runs = Arrays.asList(run(name, "p", 10), run("a\ufffe", "p", 10));

    assertTrue(find(TEXTS, runs).containsAll(Arrays.asList(name, "a?")));
  }

  @Test
  void fortyCurvesDifferEvenIfNothingIsSolved() throws XPathExpressionException {
    List<RunRecord> runs = new ArrayList<>();
    for (int k = 0; k < 40; k++) {
      runs.add(run("A" + k, "p", Double.NaN));
    }

    List<String> styles = find(CURVES + "/@stroke", runs);
    List<String> dashes = find(CURVES + "/@stroke-dasharray", runs);
    for (int k = 0; k < styles.size(); k++) {
      styles.set(k, styles.get(k) + dashes.get(k));
    }
    assertEquals(40, new HashSet<>(styles).size());
  }

  @Test
  void aBrowserCanShowIt() throws XPathExpressionException {
    List<RunRecord> runs = Arrays.asList(run("A", "p", 20), run("B", "p", 2000));

    assertEquals(1, find("/*[namespace-uri() = 'http://www.w3.org/2000/svg']", runs).size());
    assertEquals(Arrays.asList("0 0 960 410"), find("/*/@viewBox", runs));
    assertEquals(find(TEXTS, runs), find(TEXTS + "[@x < 960 and @y < 410]", runs));
    assertTrue(find(TEXTS, runs).containsAll(Arrays.asList("1", "10", "1,000", "10,000")));
  }
}
