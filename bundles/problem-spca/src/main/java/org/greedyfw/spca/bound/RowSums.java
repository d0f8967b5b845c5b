package org.greedyfw.spca.bound;

import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;

/** Bounds on the eigenvalues of all small principal submatrices, from one look at each row. */
final class RowSums implements ObjIntConsumer<double[]> {
  private static final int MOST_FOR_A_HEAP = 24;

  /** For each size from 1, the furthest that a Gershgorin disc can reach. */
  final double[] discs;

  /** The largest magnitude off the diagonal. */
  double coupling;

  private final boolean nonnegative;
  private final double unit;
  private final UnaryOperator<double[]> largest;

  /** The most that each row can add to the square of a submatrix's Frobenius norm, in units. */
  private final double[] squares;

  /**
   * Entries are at most about {@code unit}. If no loading is negative, no negative entry counts.
   */
  RowSums(int variables, int cardinality, boolean nonnegative, double unit) {
    this.nonnegative = nonnegative;
    this.unit = unit;
    discs = new double[cardinality];
    Largest heap = new Largest(cardinality - 1);
    largest =
        cardinality > MOST_FOR_A_HEAP
            ? new Histogram(cardinality - 1)::largest
            : row -> heap.select(row, row.length, cardinality - 1).sorted();
    squares = new double[variables];
  }

  @Override
  public void accept(double[] row, int i) {
    double sum = row[i];
    toMagnitudes(row);
    row[i] = 0;
    double[] top = largest.apply(row);
    squares[i] = (sum / unit) * (sum / unit);
    discs[0] = Math.max(discs[0], sum);
    for (int size = 1; size < discs.length; size++) {
      double entry = top[top.length - size];
      sum += entry;
      discs[size] = Math.max(discs[size], sum);
      squares[i] += (entry / unit) * (entry / unit);
    }
    coupling = Math.max(coupling, top.length == 0 ? 0 : top[top.length - 1]);
  }

  /** The largest Frobenius norm at the full size. */
  double norm() {
    return unit
        * Math.sqrt(new Largest(discs.length).select(squares, squares.length, discs.length).sum());
  }

  private void toMagnitudes(double[] row) {
    for (int j = 0; !nonnegative && j < row.length; j++) {
      row[j] = Math.abs(row[j]);
    }
  }
}
