package org.greedyfw.backend.cpu;

/**
 * The signs Σ in a factorisation K = RᵀΣR of a matrix with a border. Only sparse rows may have a
 * negative pivot, and only a given number of them.
 */
final class Signature {
  /** A pivot of the border is lowered by this many roundoffs for each row. */
  private static final double ROUNDOFFS = 64;

  private final int borderStart;
  private final double share;
  private final int[] negative;
  private final double[] columnSquares;
  private int count;

  /** For a layout whose last {@code border} sparse rows are the border. */
  Signature(CholeskyLayout layout, int border, int mostNegative) {
    borderStart = layout.blocks.sparseRows - border;
    share = ROUNDOFFS * CholeskyFactor.UNIT_ROUNDOFF * (layout.size() + 10.0);
    columnSquares = new double[border];
    negative = new int[mostNegative];
  }

  /** Whether all pivots must be positive, as in a plain Cholesky factorisation. */
  boolean isPlain() {
    return columnSquares.length == 0;
  }

  boolean isBorder(int row) {
    return row >= borderStart && row < borderStart + columnSquares.length;
  }

  /** Whether a row from {@code first} up to {@code end} has a negative pivot. */
  boolean hasNegative(int first, int end) {
    for (int k = 0; k < count; k++) {
      if (negative[k] >= first && negative[k] < end) {
        return true;
      }
    }
    return false;
  }

  /** Admits a negative pivot, unless there are too many. */
  boolean admitNegative(int row) {
    if (count == negative.length) {
      return false;
    }
    negative[count++] = row;
    return true;
  }

  /**
   * How much to take off a pivot of the border, to pay for that row's rounding in advance.
   *
   * @param squares its diagonal entry's magnitude, plus the squares in its column of R
   */
  double lower(int row, double squares) {
    columnSquares[row - borderStart] = squares;
    return lowered(row);
  }

  double lowered(int row) {
    return share * columnSquares(row);
  }

  double columnSquares(int row) {
    return columnSquares[row - borderStart];
  }
}
