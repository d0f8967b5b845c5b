package org.greedyfw.engine.lowrank.bound;

import org.greedyfw.api.data.SparseMatrix;

/** The entries on one side of the diagonal of Diag(s)·M·Diag(s), for a sparse symmetric M. */
final class Triangle {
  private final int[] start;
  private final int[] column;
  private final double[] value;

  /** Takes those left of the diagonal if {@code lower}, of the base times {@code scale}. */
  Triangle(SparseMatrix base, double scale, double[] s, boolean lower) {
    start = new int[base.rows() + 1];
    column = new int[base.entries() / 2];
    value = new double[column.length];
    int next = 0;
    for (int row = 0; row < base.rows(); row++) {
      for (int k = base.rowStart(row); k < base.rowStart(row + 1); k++) {
        int other = base.column(k);
        if (lower ? other < row : other > row) {
          column[next] = other;
          value[next++] = scale * base.value(k) * s[row] * s[other];
        }
      }
      start[row + 1] = next;
    }
  }

  /** A row times x. */
  double dot(int row, double[] x) {
    double sum = 0;
    for (int k = start[row], end = start[row + 1]; k < end; k++) {
      sum += value[k] * x[column[k]];
    }
    return sum;
  }

  /** The sum of a row's magnitudes. */
  double magnitude(int row) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += Math.abs(value[k]);
    }
    return sum;
  }
}
