package org.greedyfw.io.value;

import org.greedyfw.api.data.SparseMatrix;

/**
 * Tells a matrix that is symmetric but for rounding, as a computed correlation matrix is, from one
 * whose triangles say different things.
 */
public final class NearSymmetry {
  /** Single precision, or six printed digits, may leave mirrored entries this far apart. */
  static final double RELATIVE = 2e-5;

  /**
   * An entry that came of cancellation is out by this part of the largest in its row and column.
   */
  private static final double DOUBLE_CANCELLATION = 1e-13;

  private static final double SINGLE_CANCELLATION = 1e-6;

  private NearSymmetry() {}

  static boolean holds(SparseMatrix matrix) {
    double[] roots = new double[matrix.rows()];
    for (int row = 0; row < roots.length; row++) {
      for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
        roots[row] = Math.max(roots[row], Math.abs(matrix.value(k)));
      }
      roots[row] = Math.sqrt(roots[row]);
    }
    for (int row = 0; row < roots.length; row++) {
      for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
        int column = matrix.column(k);
        if (!alike(matrix.value(k), matrix.get(column, row), roots[row] * roots[column])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether two entries differ by rounding at most, among entries of about this size. */
  public static boolean alike(double a, double b, double size) {
    double larger = Math.max(Math.abs(a), Math.abs(b));
    if (a == Math.rint(a) && b == Math.rint(b) && larger < 0x1p53) {
      return a == b;
    }
    boolean single = (float) a == a && (float) b == b && a != 0 && b != 0;
    return Math.abs(a - b)
        <= RELATIVE * larger + (single ? SINGLE_CANCELLATION : DOUBLE_CANCELLATION) * size;
  }
}
