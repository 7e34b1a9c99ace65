package jdgo.auto;

/** The weights and learning rates of CMA-ES, from Hansen's tutorial (arXiv 1604.00772). */
final class CmaParameters {
  /** By rank: positive with sum 1 for the better half, negative for the rest. */
  final double[] weights;

  /** The variance-effective number of parents. */
  final double parents;

  final double stepPath;
  final double damping;
  final double shapePath;
  final double rankOne;
  final double rankMany;

  /** The expected length of a standard normal vector. */
  final double normalLength;

  CmaParameters(int n, int size, double ease) {
    weights = new double[size];
    double[] sums = new double[2];
    double[] squares = new double[2];
    for (int rank = 0; rank < size; rank++) {
      weights[rank] = StrictMath.log((size + 1) / (2.0 * (rank + 1)));
      int side = weights[rank] > 0 ? 0 : 1;
      sums[side] += Math.abs(weights[rank]);
      squares[side] += weights[rank] * weights[rank];
    }
    parents = sums[0] * sums[0] / squares[0];
    stepPath = (parents + 2) / (n + parents + 3);
    damping = 1 + 2 * Math.max(0, Math.sqrt((parents - 1) / (n + 1)) - 1) + stepPath;
    shapePath = (4 + parents / n) / (n + 4 + 2 * parents / n);
    rankOne = ease * 2 / ((n + 1.3) * (n + 1.3) + parents);
    double many = ease * 2 * (parents - 1.75 + 1 / parents) / ((n + 2.0) * (n + 2) + parents);
    rankMany = Math.min(1 - rankOne, many);
    normalLength = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
    double keepsDefinite = (1 - rankOne - rankMany) / (n * rankMany);
    double losers = sums[1] * sums[1] / squares[1];
    double negative =
        Math.min(keepsDefinite, Math.min(1 + rankOne / rankMany, 1 + 2 * losers / (parents + 2)));
    for (int rank = 0; rank < size; rank++) {
      weights[rank] *= weights[rank] > 0 ? 1 / sums[0] : negative / sums[1];
    }
  }
}
