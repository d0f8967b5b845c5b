package org.greedyfw.backend.cpu;

import java.util.Arrays;

/** A factor R with RᵀR = S + E, where E is rounding: its solves, and a limit on E. */
final class CholeskyFactor {
  static final double UNIT_ROUNDOFF = 0x1p-53;

  /** Roundings besides the inner product: forming an entry, the root, the reciprocal, its use. */
  private static final int OTHER_ROUNDINGS = 10;

  /**
   * Kernels get whole groups of this many entries from the end of a row, so that successive rows
   * load what the last one stored.
   */
  private static final int GROUP = 16;

  private final CholeskyLayout layout;
  private final Elimination plan;
  private final int side;
  private final double[] factor;
  private final TiledCholesky tail;
  private final double[] diagonal;
  private final Kernels<double[]> kernels;

  /** Takes the diagonal of S in the original order. */
  CholeskyFactor(
      CholeskyLayout layout,
      double[] factor,
      TiledCholesky tail,
      double[] diagonal,
      Kernels<double[]> kernels) {
    this.layout = layout;
    this.factor = factor;
    this.tail = tail;
    this.diagonal = diagonal;
    this.kernels = kernels;
    plan = layout.blocks;
    side = layout.blockRows;
  }

  /** Replaces X, which lies row by row, by S⁻¹X. */
  void solve(double[] x, int columns) {
    int size = layout.size();
    if (x.length != (long) size * columns) {
      throw new IllegalArgumentException(x.length + " values for " + size + " x " + columns);
    }
    double[][] work = new double[columns][size];
    int[] order = plan.order;
    for (int block = 0; block < order.length; block++) {
      for (int a = 0, from = order[block] * side * columns; a < side; a++) {
        for (int j = 0; j < columns; j++) {
          work[j][block * side + a] = x[from++];
        }
      }
    }
    substitute(work);
    for (int block = 0; block < order.length; block++) {
      for (int a = 0, to = order[block] * side * columns; a < side; a++) {
        for (int j = 0; j < columns; j++) {
          x[to++] = work[j][block * side + a];
        }
      }
    }
  }

  /**
   * A vector m with E ⪯ Diag(m), in the original order.
   *
   * <p>Each |eᵢⱼ| is at most γᵢ times that entry of |R|ᵀ|R|, with γᵢ about the unit roundoff times
   * the entries in column i of R. For any positive w, the weighted row sums Σⱼ|eᵢⱼ|wⱼ/wᵢ will do;
   * wᵢ = 1/√sᵢᵢ makes them independent of the rows' units.
   *
   * @param sharp whether to read the factor again, which often gains a factor of 100. Otherwise
   *     each entry of |R|ᵀ|R| in the factor's pattern is taken as √(sᵢᵢsⱼⱼ), by Cauchy and Schwarz.
   */
  double[] roundingMargins(boolean sharp) {
    return roundingMargins(sharp, weights());
  }

  /** The usual w, in the order of elimination. */
  double[] weights() {
    double[] weights = new double[layout.size()];
    for (int row = 0; row < weights.length; row++) {
      weights[row] = 1 / Math.sqrt(Math.abs(diagonal[layout.original(row)]));
    }
    return weights;
  }

  /** The same for any w. If some pivots are negative, only the sharp margins hold. */
  double[] roundingMargins(boolean sharp, double[] weights) {
    int size = layout.size();
    double[] sums = new double[size];
    if (sharp) {
      for (int block = 0; block < plan.sparseRows; block++) {
        addMagnitudes(block, weights, sums);
      }
      tail.addMagnitudes(weights, sums, layout.tailStart());
    }
    double underflow = (double) size * size * Double.MIN_NORMAL;
    double[] margins = new double[size];
    for (int row = 0; row < size; row++) {
      double terms = (plan.height(row / side) + 1.0) * side;
      double sum =
          sharp ? sums[row] : (terms + (double) plan.length(row / side) * side) / weights[row];
      margins[layout.original(row)] =
          1.01 * (terms + OTHER_ROUNDINGS) * UNIT_ROUNDOFF * sum / weights[row] + underflow;
    }
    return margins;
  }

  /** Adds one block's share of |R|ᵀ|R|w. */
  private void addMagnitudes(int block, double[] weights, double[] sums) {
    int width = layout.width(block);
    int first = plan.start[block] - 1;
    for (int at = layout.offset[block]; at < layout.offset[block + 1]; at += width) {
      double product = 0;
      for (int m = 0; m * side < width; m++) {
        int column = side * (m == 0 ? block : plan.column[first + m]);
        for (int c = 0; c < side; c++) {
          product += Math.abs(factor[at + m * side + c]) * weights[column + c];
        }
      }
      for (int m = 0; m * side < width; m++) {
        int column = side * (m == 0 ? block : plan.column[first + m]);
        for (int c = 0; c < side; c++) {
          sums[column + c] += Math.abs(factor[at + m * side + c]) * product;
        }
      }
    }
  }

  /**
   * One supernode at a time for all columns, so that the factor comes from memory once each way.
   */
  private void substitute(double[][] columns) {
    double[] packed = new double[layout.size()];
    for (int first = 0, last = 0; last < plan.sparseRows; last++) {
      if (plan.supernodeEnd[last] == last + 1) {
        for (double[] x : columns) {
          forward(first, last, x, packed);
        }
        first = last + 1;
      }
    }
    for (double[] x : columns) {
      tail.solve(x, layout.tailStart());
    }
    for (int last = plan.sparseRows - 1, first = last; first >= 0; first--) {
      if (first == 0 || plan.supernodeEnd[first - 1] == first) {
        for (double[] x : columns) {
          backward(first, last, x, packed);
        }
        last = first - 1;
      }
    }
  }

  private void forward(int first, int last, double[] x, double[] packed) {
    int end = layout.width(first);
    int own = (last + 1 - first) * side;
    System.arraycopy(x, first * side, packed, 0, own);
    Arrays.fill(packed, own, end, 0);
    for (int block = first, i = 0; block <= last; block++) {
      int width = layout.width(block);
      for (int a = 0; a < side; a++, i++) {
        int at = layout.offset[block] + a * width + a;
        double value = packed[i] / factor[at];
        x[block * side + a] = value;
        subtract(value, at - i, packed, i + 1, end);
      }
    }
    for (int k = plan.start[last], from = own; k < plan.start[last + 1]; k++) {
      for (int c = 0, to = plan.column[k] * side; c < side; c++) {
        x[to + c] += packed[from++];
      }
    }
  }

  private void backward(int first, int last, double[] x, double[] packed) {
    int end = layout.width(first);
    int own = (last + 1 - first) * side;
    for (int k = plan.start[last], to = own; k < plan.start[last + 1]; k++) {
      for (int c = 0, from = plan.column[k] * side; c < side; c++) {
        packed[to++] = x[from + c];
      }
    }
    for (int block = last, i = own - 1; block >= first; block--) {
      int width = layout.width(block);
      for (int a = side - 1; a >= 0; a--, i--) {
        int at = layout.offset[block] + a * width + a;
        packed[i] = (x[block * side + a] - dot(at - i, packed, i + 1, end)) / factor[at];
        x[block * side + a] = packed[i];
      }
    }
  }

  /** Subtracts a multiple of the row at {@code row} from a range of x. */
  private void subtract(double multiple, int row, double[] x, int from, int end) {
    int grouped = from + (end - from) % GROUP;
    for (int k = from; k < grouped; k++) {
      x[k] -= multiple * factor[row + k];
    }
    if (grouped < end) {
      kernels.combine(1, x, grouped, -multiple, factor, row + grouped, x, grouped, end - grouped);
    }
  }

  private double dot(int row, double[] x, int from, int end) {
    int grouped = from + (end - from) % GROUP;
    double sum = grouped < end ? kernels.dot(factor, row + grouped, x, grouped, end - grouped) : 0;
    // The entry that was solved for last comes last, so that the sum need not wait for it.
    for (int k = grouped - 1; k >= from; k--) {
      sum += factor[row + k] * x[k];
    }
    return sum;
  }
}
