package jdgo.auto;

import java.util.Arrays;

/**
 * A global search on [0, 1], after Baudis and Posik's Brent-STEP. It tries the vertex of a parabola
 * through three neighbouring points if that promises a new best value, and otherwise splits an
 * interval.
 */
final class BrentStep {
  /** A vertex nearer than this to a known point is left to the local solver. */
  static final double RESOLUTION = 1e-3;

  /** The first points split intervals, and so does every fourth later one. */
  private static final int FIRST_PLACES = 7;

  private static final int SPLIT_EVERY = 4;

  /**
   * In units of the mean height above the best value: the target below that value, and the cap on a
   * point's height.
   */
  private static final double AIM = 0.05;

  private static final double HIGHEST = 3;

  /** The golden section, which keeps the places off any grid that a periodic function may have. */
  private static final double SPLIT = 0.3819660112501051;

  private double[] places = new double[16];
  private double[] values = new double[16];
  private int count;
  private int best;

  /** Forgets all but one place. */
  void reset(double place, double value) {
    count = 0;
    best = 0;
    add(place, value);
  }

  /** Learns a value, which is +Inf for none. */
  void add(double place, double value) {
    if (count == places.length) {
      places = Arrays.copyOf(places, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    int at = count++;
    for (; at > 0 && places[at - 1] > place; at--) {
      places[at] = places[at - 1];
      values[at] = values[at - 1];
    }
    places[at] = place;
    values[at] = value;
    if (count > 1 && at <= best) {
      best++;
    }
    if (value < values[best]) {
      best = at;
    }
  }

  double bestPlace() {
    return places[best];
  }

  double least() {
    return values[best];
  }

  /** The place to try next. */
  double next() {
    double vertex =
        count < FIRST_PLACES || count % SPLIT_EVERY == 0 ? Double.NaN : promisingVertex();
    return Double.isNaN(vertex) ? inEasiestGap() : vertex;
  }

  /**
   * So many points to try at once. The later ones split intervals, as if the earlier ones had
   * turned out half the mean height above the best.
   */
  double[] next(int wanted) {
    double[] chosen = {next()};
    if (wanted > 1) {
      BrentStep assumed = new BrentStep();
      assumed.places = places.clone();
      assumed.values = values.clone();
      assumed.count = count;
      assumed.best = best;
      double believed = least() + meanHeight() * 0.5;
      chosen = Arrays.copyOf(chosen, wanted);
      for (int k = 1; k < wanted; k++) {
        assumed.add(chosen[k - 1], believed);
        chosen[k] = assumed.next();
      }
    }
    return chosen;
  }

  private double promisingVertex() {
    double place = Double.NaN;
    double lowest = least();
    for (int i = 1; i + 1 < count; i++) {
      if (values[i] <= values[i - 1] && values[i] <= values[i + 1]) {
        double left = (values[i] - values[i - 1]) / (places[i] - places[i - 1]);
        double right = (values[i + 1] - values[i]) / (places[i + 1] - places[i]);
        double curvature = (right - left) / (places[i + 1] - places[i - 1]);
        double vertex = (places[i - 1] + places[i]) / 2 - left / (2 * curvature);
        double offset = vertex - places[i];
        double promise = values[i] - curvature * offset * offset;
        if (promise < lowest && Math.abs(offset) > RESOLUTION) {
          lowest = promise;
          place = vertex;
        }
      }
    }
    return place;
  }

  /**
   * Splits the interval in which the flattest parabola would reach the target below the best value.
   */
  private double inEasiestGap() {
    double meanHeight = meanHeight();
    double place = 0.5;
    double easiest = -1;
    for (int i = 0; i <= count; i++) {
      double from = i == 0 ? 0 : places[i - 1];
      double to = i == count ? 1 : places[i];
      double left = depth(Math.max(0, i - 1), meanHeight);
      double right = depth(Math.min(i, count - 1), meanHeight);
      boolean outer = i == 0 || i == count;
      double ease = (outer ? 2 : 1) * (to - from) / (left + right);
      if (ease > easiest) {
        easiest = ease;
        boolean nearFrom = outer ? i == 0 : left < right;
        place = from + (nearFrom ? SPLIT : 1 - SPLIT) * (to - from);
      }
    }
    return place;
  }

  /** The mean height of the values above the least. */
  private double meanHeight() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i] < Double.POSITIVE_INFINITY ? (values[i] - least()) / count : 0;
    }
    return sum;
  }

  private double depth(int i, double meanHeight) {
    double height = (values[i] - least()) / meanHeight;
    return Math.sqrt(AIM + (height < HIGHEST ? height : HIGHEST));
  }
}
