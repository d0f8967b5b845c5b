package org.greedyfw.engine.lowrank;

import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Evaluates ⟨A, BBᵀ⟩ where heavy entries cancel, and a product with A would keep no digit.
 *
 * <p>For unit rows, 2a⟨bᵢ, bⱼ⟩ = 2|a| − |a|·‖bᵢ − sign(a)·bⱼ‖². The first terms add up exactly, and
 * the second is small for a heavy entry that the factor has obeyed.
 */
final class ObjectiveRecount {
  private ObjectiveRecount() {}

  static double of(SymmetricMatrix matrix, HostFactor factor) {
    RigorousSum sum = RigorousSum.of(0);
    double[] own = new double[factor.rank()];
    double[] other = new double[factor.rank()];
    double[][] projections = new double[matrix.terms().size()][factor.rank()];
    for (int i = 0; i < matrix.size(); i++) {
      int row = i;
      factor.copyRow(row, own);
      sum.add(matrix.diagonalPart(row)).addProduct(1, matrix.roundoff(row));
      matrix.forEachOffDiagonal(
          row,
          (value, column) -> {
            if (column > row) {
              factor.copyRow(column, other);
              double entry = matrix.scale() * value;
              sum.addProduct(2 * Math.abs(matrix.scale()), Math.abs(value))
                  .add(-Math.abs(entry) * squaredDistance(own, Math.signum(entry), other));
            }
          });
      for (int t = 0; t < projections.length; t++) {
        for (int j = 0; j < own.length; j++) {
          projections[t][j] += matrix.terms().get(t).get(row) * own[j];
        }
      }
    }
    for (int t = 0; t < projections.length; t++) {
      sum.addProduct(matrix.terms().get(t).weight(), squaredDistance(projections[t], 0, own));
    }
    return sum.lower();
  }

  private static double squaredDistance(double[] x, double factor, double[] y) {
    double squares = 0;
    for (int j = 0; j < x.length; j++) {
      squares += (x[j] - factor * y[j]) * (x[j] - factor * y[j]);
    }
    return squares;
  }
}
