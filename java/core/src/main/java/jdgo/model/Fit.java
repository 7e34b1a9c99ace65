package jdgo.model;

import java.util.List;

/**
 * What the residuals tell about a result's parameters. A number that cannot be had is NaN, and the
 * report says why. Only jDGO implements this.
 */
public interface Fit {
  /** The residuals at the result. */
  double[] residuals();

  /** The standard error of each parameter, in the user's units. */
  double[] stderr();

  /** The covariance of the parameters, for independent residuals of equal variance. */
  double[][] covariance();

  /** The slopes at the result: a row for each residual, and a column for each parameter. */
  double[][] jacobian();

  /** Other local minima that fit about as well, best first. */
  List<double[]> alternatives();

  /** A table of the parameters, and sentences on what the data cannot tell. */
  String report();
}
