package org.greedyfw.engine.lowrank.bound;

import org.greedyfw.api.data.RigorousSum;

/** Symmetric blocks Λᵢ with BlockDiag(Λ) − A ⪰ 0. Their trace bounds the optimum. */
public final class Certificate {
  private final double[] dual;
  private final int blockRows;
  private final double bound;
  private final boolean proved;

  /** Takes over the array, which has the blocks one below another. */
  public Certificate(double[] dual, int blockRows, boolean proved) {
    this.dual = dual;
    this.blockRows = blockRows;
    this.proved = proved;
    RigorousSum sum = RigorousSum.of(0);
    for (int row = 0; row * blockRows < dual.length; row++) {
      sum.add(dual(row, row % blockRows));
    }
    bound = sum.upper();
  }

  /** A proved certificate whose blocks are diagonal. */
  public static Certificate ofDiagonal(double[] diagonal, int blockRows) {
    double[] dual = new double[diagonal.length * blockRows];
    for (int row = 0; row < diagonal.length; row++) {
      dual[row * blockRows + row % blockRows] = diagonal[row];
    }
    return new Certificate(dual, blockRows, true);
  }

  /** An entry of a row's block. */
  public double dual(int row, int column) {
    return dual[row * blockRows + column];
  }

  /** A copy of the blocks. */
  public double[] dual() {
    return dual.clone();
  }

  /** The trace, rounded up. */
  public double bound() {
    return bound;
  }

  /** Whether it is certain, rather than very probable. */
  public boolean isProved() {
    return proved;
  }
}
