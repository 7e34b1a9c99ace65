package jdgo.session;

import jdgo.model.Trial;

/** A point that ask has handed out. */
final class AskedPoint implements Trial {
  private final long id;
  private final double[] x;

  AskedPoint(long id, double[] x) {
    this.id = id;
    this.x = x.clone();
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public double[] x() {
    return x.clone();
  }
}
