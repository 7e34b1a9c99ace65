package jdgo.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** The performance and data profiles of a benchmark, side by side in one SVG picture. */
public final class ProfileChart {
  /** Okabe and Ito's colours for colour-blind readers, but for yellow, which is faint on white. */
  private static final String[] COLOURS = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"
  };

  /** Six patterns and seven colours have no common factor, so 42 curves all look different. */
  private static final String[] DASHES = {"none", "8 3", "2 2", "9 2 2 2", "4 4", "14 3"};

  private static final int WIDTH = 960;
  private static final int LEFT = 66;
  private static final int TOP = 36;
  private static final int PANEL_WIDTH = 384;
  private static final int PANEL_HEIGHT = 280;
  private static final int BOTTOM = TOP + PANEL_HEIGHT;
  private static final int LEGEND_TOP = BOTTOM + 74;
  private static final int LINE_HEIGHT = 20;
  private static final int KEY_WIDTH = 44;
  private static final int LETTER_WIDTH = 9;
  private static final int MOST_TICKS = 6;
  private static final int PERCENT_TICKS = 5;

  /** One plot: profiles drawn on the same axes. */
  public static final class Panel {
    private final String title;
    private final String cost;
    private final List<Profile> profiles;

    public Panel(String title, String cost, List<Profile> profiles) {
      this.title = title;
      this.cost = cost;
      this.profiles = profiles;
    }
  }

  private final Svg svg;
  private final int left;

  /** The cost axis runs from 10^low to 10^high. */
  private final int low;

  private final int high;

  private ProfileChart(Svg svg, int left, List<Profile> profiles) {
    this.svg = svg;
    this.left = left;
    double[] costs = profiles.stream().flatMapToDouble(p -> Arrays.stream(p.steps())).toArray();
    low = (int) Math.floor(StrictMath.log10(Arrays.stream(costs).min().orElse(1)));
    high = (int) Math.floor(StrictMath.log10(Arrays.stream(costs).max().orElse(1))) + 1;
  }

  /** The text of the picture, to be saved as UTF-8. */
  public static String svg(List<RunRecord> runs) {
    String ratio = "Evaluations over the fewest of any algorithm";
    List<Profile> data = Profile.data(runs);
    return svg(
        new Panel("Performance profile", ratio, Profile.performance(runs)),
        new Panel("Data profile", "Evaluations per variable", data),
        data.size());
  }

  /** Both panels have the same algorithms. Those after the first {@code named} are grey. */
  public static String svg(Panel first, Panel second, int named) {
    List<Profile> legend = first.profiles.subList(0, named);
    int longest = legend.stream().mapToInt(p -> p.algorithm().length()).max().orElse(0);
    int entryWidth = KEY_WIDTH + LETTER_WIDTH * (longest + 1);
    int columns = Math.max(1, (WIDTH - LEFT) / entryWidth);
    int rows = (named + columns - 1) / columns;
    try {
      Svg svg = new Svg(Math.max(WIDTH, LEFT + entryWidth), LEGEND_TOP + rows * LINE_HEIGHT);
      new ProfileChart(svg, LEFT, first.profiles).draw(first, named);
      new ProfileChart(svg, WIDTH / 2 + LEFT, second.profiles).draw(second, named);
      for (int k = 0; k < named; k++) {
        int x = LEFT + k % columns * entryWidth;
        int y = LEGEND_TOP + k / columns * LINE_HEIGHT;
        stroke(svg, k, "M" + x + " " + (y - 4) + "h" + (KEY_WIDTH - 8));
        svg.text(legend.get(k).algorithm(), x + KEY_WIDTH, y);
      }
      return svg.finish();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("The XML writer refused the picture.", e);
    }
  }

  private static void stroke(Svg svg, int curve, String path) throws XMLStreamException {
    String colour = COLOURS[curve % COLOURS.length];
    String dash = DASHES[curve % DASHES.length];
    svg.line(path, colour, "stroke-width", 2, "stroke-dasharray", dash);
  }

  private void draw(Panel panel, int named) throws XMLStreamException {
    double middle = left + PANEL_WIDTH / 2.0;
    svg.text(panel.title, middle, TOP - 14, "text-anchor", "middle", "font-weight", "bold");
    svg.text(panel.cost, middle, BOTTOM + 42, "text-anchor", "middle");
    String upright = "rotate(-90 " + (left - 46) + " " + Svg.number(y(0.5)) + ")";
    svg.text(
        "Problems solved (%)", left - 46, y(0.5), "text-anchor", "middle", "transform", upright);
    grid();
    for (Profile profile : panel.profiles.subList(named, panel.profiles.size())) {
      svg.line(steps(profile), "#ccc");
    }
    for (int k = 0; k < named; k++) {
      stroke(svg, k, steps(panel.profiles.get(k)));
    }
  }

  private void grid() throws XMLStreamException {
    StringBuilder lines = new StringBuilder();
    for (int tick = 0; tick <= PERCENT_TICKS; tick++) {
      double y = y((double) tick / PERCENT_TICKS);
      lines.append('M').append(left).append(' ').append(Svg.number(y));
      lines.append('h').append(PANEL_WIDTH);
      svg.text(Integer.toString(100 * tick / PERCENT_TICKS), left - 8, y + 4, "text-anchor", "end");
    }
    int stride = (high - low + MOST_TICKS - 1) / MOST_TICKS;
    for (int power = low; power <= high; power += stride) {
      double cost = StrictMath.pow(10, power);
      lines.append('M').append(Svg.number(x(cost))).append(' ').append(TOP);
      lines.append('v').append(PANEL_HEIGHT);
      boolean plain = power >= -2 && power <= 5;
      String format = power < 0 ? "%.1g" : "%,.0f";
      String label = plain ? String.format(Locale.ROOT, format, cost) : "1e" + power;
      svg.text(label, x(cost), BOTTOM + 20, "text-anchor", "middle");
    }
    svg.shape("path", "d", lines, "stroke", "#e2e2e2");
    String axes = "M" + left + " " + TOP + "V" + BOTTOM + "h" + PANEL_WIDTH;
    svg.line(axes, "#666");
  }

  private String steps(Profile profile) {
    StringBuilder path = new StringBuilder("M" + left + " " + BOTTOM);
    double[] costs = profile.steps();
    double[] fractions = profile.fractions();
    for (int k = 0; k < costs.length; k++) {
      path.append('H').append(Svg.number(x(costs[k])));
      path.append('V').append(Svg.number(y(fractions[k])));
    }
    return path.append('H').append(left + PANEL_WIDTH).toString();
  }

  private double x(double cost) {
    return left + PANEL_WIDTH * (StrictMath.log10(cost) - low) / (high - low);
  }

  private static double y(double fraction) {
    return BOTTOM - PANEL_HEIGHT * fraction;
  }
}
