package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import org.greedyfw.maxcut.exact.graph.Upward;

/** Tests Diag(z) − M for a small matrix M with no diagonal, in arrays that are used again. */
final class DenseCholesky {
  /** The vector z. */
  final double[] diagonal;

  /** Both hold the upper triangle. */
  private final double[][] matrix;

  private final double[][] factor;
  private int size;

  DenseCholesky(int mostRows) {
    diagonal = new double[mostRows];
    matrix = new double[mostRows][mostRows];
    factor = new double[mostRows][mostRows];
  }

  void clear(int rows) {
    size = rows;
    for (int i = 0; i < size; i++) {
      Arrays.fill(matrix[i], i, size, 0);
    }
  }

  /** Adds to an entry of M and its mirror. */
  void add(int i, int j, double value) {
    matrix[Math.min(i, j)][Math.max(i, j)] -= value;
  }

  /**
   * A bound on sᵀMs over signs; infinite if the factorisation breaks down. If it does not, it is
   * exact for entries that are out by at most γ√(zᵢzⱼ), with γ about (n + 1)·2⁻⁵³ (Higham, theorem
   * 10.5). Those errors add up to at most γn·Σz, and the least normal number covers underflow.
   */
  double boundForm() {

    double trace = 0;
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      System.arraycopy(matrix[i], i, row, i, size - i);
      row[i] = diagonal[i];
      int k = 0;
      for (; k + 4 <= i; k += 4) {
        subtractFour(factor[k], factor[k + 1], factor[k + 2], factor[k + 3], row, i);
      }
      for (; k < i; k++) {
        subtract(factor[k], row, i);
      }
      if (!(row[i] > Float.MIN_NORMAL)) {
        return Double.POSITIVE_INFINITY;
      }
      divide(row, i, Math.sqrt(row[i]));
      trace = Upward.sum(trace, diagonal[i]);
    }

    return Upward.sum(trace, (size + 4.0) * size * Math.ulp(1.0) * trace + Double.MIN_NORMAL);
  }

  /** Each array has the same index, so that the JIT turns the loop into vector code. */
  private void subtractFour(double[] a, double[] b, double[] c, double[] d, double[] row, int i) {
    double p = a[i];
    double q = b[i];
    double r = c[i];
    double s = d[i];
    for (int j = i; j < size; j++) {
      row[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
    }
  }

  private void subtract(double[] earlier, double[] row, int i) {
    double p = earlier[i];
    for (int j = i; j < size; j++) {
      row[j] -= p * earlier[j];
    }
  }

  private void divide(double[] row, int i, double pivot) {
    for (int j = i; j < size; j++) {
      row[j] /= pivot;
    }
  }
}
