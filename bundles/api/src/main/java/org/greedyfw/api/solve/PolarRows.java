package org.greedyfw.api.solve;

import org.greedyfw.api.InputException;

/**
 * The nearest orthonormal rows to a few short ones. A call of a general SVD would cost more than
 * the arithmetic, so this is one-sided Jacobi: rotations U make the rows orthogonal, X = UΣVᵀ, and
 * the answer is UVᵀ.
 */
final class PolarRows {
  private static final int MOST_SWEEPS = 30;

  /** Rows whose cosine is below this are orthogonal. */
  private static final double ORTHOGONAL = 0x1p-50;

  /** A row whose squared length is below this, beside a largest entry of 1, has no direction. */
  private static final double NEGLIGIBLE = 1e-28;

  private final int columns;

  /** The rows of ΣVᵀ, each followed by that of Uᵀ. */
  private final double[][] rows;

  private final boolean[] settled;

  PolarRows(int count, int columns) {
    if (columns < count) {
      throw new InputException(count + " rows of " + columns + " entries cannot be orthonormal");
    }
    this.columns = columns;
    rows = new double[count][columns + count];
    settled = new boolean[count];
  }

  /**
   * Replaces the rows from {@code at} on. Where their rank leaves a choice, it follows the
   * fallback's.
   */
  void replace(double[] values, double[] fallback, int at) {
    load(values, at);
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int i = 1; i < rows.length; i++) {
        for (int k = 0; k < i; k++) {
          turned |= rotate(rows[k], rows[i]);
        }
      }
    }
    for (int i = 0; i < rows.length; i++) {
      settled[i] = normalise(rows[i], NEGLIGIBLE);
    }
    for (int i = 0; i < rows.length; i++) {
      if (!settled[i]) {
        complete(i, fallback, at);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        double sum = 0;
        for (double[] row : rows) {
          sum += row[columns + i] * row[j];
        }
        values[at + i * columns + j] = sum;
      }
    }
  }

  private void load(double[] values, int at) {
    double largest = Double.MIN_NORMAL;
    for (int k = at; k < at + rows.length * columns; k++) {
      largest = Math.max(largest, Math.abs(values[k]));
    }
    double scale = 1 / largest;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        rows[i][j] = scale * values[at + i * columns + j];
      }
      for (int k = 0; k < rows.length; k++) {
        rows[i][columns + k] = i == k ? 1 : 0;
      }
    }
  }

  private boolean rotate(double[] x, double[] y) {
    double xx = dot(x, x);
    double yy = dot(y, y);
    double xy = dot(x, y);
    if (!(xy * xy > ORTHOGONAL * ORTHOGONAL * xx * yy) || Math.min(xx, yy) <= NEGLIGIBLE) {
      return false;
    }
    double half = (yy - xx) / 2;
    double tangent = xy / (half + Math.copySign(Math.sqrt(half * half + xy * xy), half));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    for (int j = 0; j < x.length; j++) {
      double old = x[j];
      x[j] = cosine * (old - tangent * y[j]);
      y[j] = cosine * (y[j] + tangent * old);
    }
    return true;
  }

  /** Takes what is new in the fallback's matching row, or else in some axis. */
  private void complete(int i, double[] fallback, int at) {
    double[] row = rows[i];
    for (int axis = -1; axis < columns && !settled[i]; axis++) {
      for (int j = 0; j < columns; j++) {
        row[j] = j == axis ? 1 : 0;
        for (int k = 0; axis < 0 && k < rows.length; k++) {
          row[j] += row[columns + k] * fallback[at + k * columns + j];
        }
      }
      double least = dot(row, row) / (2 * columns);
      for (int k = 0; k < rows.length; k++) {
        double share = settled[k] ? dot(row, rows[k]) : 0;
        for (int j = 0; j < columns; j++) {
          row[j] -= share * rows[k][j];
        }
      }
      settled[i] = normalise(row, Math.max(NEGLIGIBLE, least));
    }
  }

  private boolean normalise(double[] row, double leastSquare) {
    double square = dot(row, row);
    if (square <= leastSquare) {
      return false;
    }
    double scale = 1 / Math.sqrt(square);
    for (int j = 0; j < columns; j++) {
      row[j] *= scale;
    }
    return true;
  }

  private double dot(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }
}
