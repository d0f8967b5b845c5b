package org.greedyfw.engine.lowrank.bound;

import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/** Gershgorin's bound, which needs no factor: every entry at its most favourable. */
public final class Gershgorin {
  /** Beyond this size a dense matrix is not summed again, which would cost several products. */
  private static final int MOST_DENSE_ROWS = 2048;

  private Gershgorin() {}

  /** The right ends of the discs, rounded up, given {@link SymmetricMatrix#radii()}. */
  public static double[] of(SymmetricMatrix matrix, double[] radii) {
    boolean summable =
        matrix.terms().isEmpty()
            && (matrix.base() instanceof SparseMatrix || matrix.size() <= MOST_DENSE_ROWS);
    double[] ends = new double[matrix.size()];
    for (int i = 0; i < ends.length; i++) {
      RigorousSum end = matrix.roundoff(i).add(matrix.diagonalPart(i));
      ends[i] =
          (summable
                  ? end.addProduct(Math.abs(matrix.scale()), exactRadius(matrix, i))
                  : end.addProduct(1, roundedRest(matrix, i, radii[i])))
              .upper();
    }
    return ends;
  }

  /** A heavy negative edge cancels against its diagonal entry, and must not take the rest along. */
  private static RigorousSum exactRadius(SymmetricMatrix matrix, int row) {
    RigorousSum radius = RigorousSum.of(0);
    matrix.forEachOffDiagonal(row, (value, column) -> radius.add(Math.abs(value)));
    return radius;
  }

  /** The radius and the rank-one terms' diagonal, with the most that forming them may have lost. */
  private static RigorousSum roundedRest(SymmetricMatrix matrix, int row, double radius) {
    RigorousSum rest = RigorousSum.of(radius);
    double magnitude = radius;
    for (SymmetricMatrix.RankOne term : matrix.terms()) {
      double entry = term.weight() * term.get(row) * term.get(row);
      rest.add(entry);
      magnitude += Math.abs(entry);
    }
    double roundings = matrix.size() + 4.0 * (matrix.terms().size() + 1);
    return rest.widen(roundings * (Precision.DOUBLE.epsilon() * magnitude + Double.MIN_NORMAL));
  }
}
