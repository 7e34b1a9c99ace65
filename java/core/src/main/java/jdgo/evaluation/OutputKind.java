package jdgo.evaluation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The outputs of the user's code at one point, in the order in which they are stored and sent. */
public enum OutputKind {
  /** What the objective returns. */
  F(0),
  /** The inequality constraints, g &le; 0. */
  G(1),
  /** The equality constraints, h = 0. They always come together with g. */
  H(2);

  /** All outputs. Unlike {@code values()}, this allocates nothing. */
  public static final List<OutputKind> ALL = Collections.unmodifiableList(Arrays.asList(values()));

  /** Its place in {@link #ALL}. */
  public final int index;

  OutputKind(int index) {
    this.index = index;
  }

  /** The name in messages and in the journal. */
  public String letter() {
    return name().toLowerCase(Locale.ROOT);
  }
}
