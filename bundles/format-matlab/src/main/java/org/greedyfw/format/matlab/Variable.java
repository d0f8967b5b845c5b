package org.greedyfw.format.matlab;

import java.util.Objects;
import java.util.function.Consumer;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.io.Source;

/**
 * A numeric array of two dimensions, whose entries are looked at only if it is chosen.
 *
 * @param entries shows each entry, or each stored one
 */
record Variable(int rows, int columns, boolean sparse, boolean complex, Consumer<Sink> entries) {
  /** What a solver holds for each row, at the least. */
  private static final double BYTES_PER_ROW = 400;

  /** Takes an entry, counted from 0. */
  @FunctionalInterface
  interface Sink {
    void accept(int row, int column, double value);
  }

  Matrix toMatrix(Source source) {
    if (complex || rows < 1 || columns < 1) {
      throw source.error(
          complex ? "the entries are complex, and real ones are needed" : "the array is empty");
    }
    if (sparse) {
      Memory.require(
          BYTES_PER_ROW * Math.max(rows, columns), "a matrix of " + rows + " x " + columns);
      SparseMatrix.Builder matrix = SparseMatrix.builder(rows, columns);
      pass(matrix::add, source);
      return matrix.build();
    }
    DenseMatrix.Builder matrix = DenseMatrix.builder(rows, columns);
    pass(matrix::set, source);
    return matrix.build();
  }

  private void pass(Sink sink, Source source) {
    try {
      entries.accept(
          (row, column, value) -> {
            if (!Double.isFinite(value)) {
              throw source.error(
                  "row "
                      + (row + 1)
                      + ", column "
                      + (column + 1)
                      + " is "
                      + value
                      + ", not a finite number");
            }
            sink.accept(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns), value);
          });
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw source.error("the array is damaged: its entries do not fit its shape");
    }
  }
}
