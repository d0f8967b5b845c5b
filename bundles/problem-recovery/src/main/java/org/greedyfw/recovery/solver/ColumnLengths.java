package org.greedyfw.recovery.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.recovery.Signal;

/**
 * The lengths of a matrix's columns, and the change of units that makes them all 1. A column of
 * zeros stays as it is.
 */
public final class ColumnLengths {
  private final Matrix matrix;
  private final double[] lengths;

  @FunctionalInterface
  private interface EntryVisitor {
    void visit(int row, int column, double value);
  }

  /** Measures each column against its largest entry, so that no square overflows. */
  public ColumnLengths(Matrix matrix) {
    this.matrix = matrix;
    double[] largest = new double[matrix.columns()];
    double[] squares = new double[matrix.columns()];
    forEach((i, j, value) -> largest[j] = Math.max(largest[j], Math.abs(value)));
    forEach((i, j, value) -> squares[j] += (value / largest[j]) * (value / largest[j]));
    lengths =
        IntStream.range(0, largest.length)
            .mapToDouble(j -> Math.min(largest[j] * Math.sqrt(squares[j]), Double.MAX_VALUE))
            .toArray();
  }

  /** The longest column over the shortest that is not zero. */
  public double spread() {
    DoubleSummaryStatistics range =
        Arrays.stream(lengths).filter(length -> length > 0).summaryStatistics();
    return range.getCount() == 0 ? 1 : range.getMax() / range.getMin();
  }

  Matrix normalised() {
    if (matrix instanceof SparseMatrix) {
      SparseMatrix.Builder unit = SparseMatrix.builder(matrix.rows(), matrix.columns());
      forEach((i, j, value) -> unit.add(i, j, value / lengths[j]));
      return unit.build();
    }
    DenseMatrix.Builder unit = DenseMatrix.builder(matrix.rows(), matrix.columns());
    forEach((i, j, value) -> unit.set(i, j, value / lengths[j]));
    return unit.build();
  }

  /** A signal of the given matrix as one of the normalised. */
  double[] weighted(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(j -> x[j] * lengths[j]).toArray();
  }

  /** A signal of the normalised matrix in the user's units, with its residual counted anew. */
  Signal restored(Signal signal, double[] b) {
    double[] x = signal.values();
    Arrays.setAll(x, j -> lengths[j] == 0 ? 0 : x[j] / lengths[j]);
    return new Recovered(
        x,
        matrix,
        b,
        new Recovered.Ending(signal.status(), signal.iterations(), signal.objective()),
        signal.epsilon());
  }

  private void forEach(EntryVisitor visitor) {
    if (matrix instanceof SparseMatrix sparse) {
      for (int i = 0; i < sparse.rows(); i++) {
        for (int k = sparse.rowStart(i); k < sparse.rowStart(i + 1); k++) {
          if (sparse.value(k) != 0) {
            visitor.visit(i, sparse.column(k), sparse.value(k));
          }
        }
      }
      return;
    }
    double[] row = new double[matrix.columns()];
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.copyRow(i, row, 0);
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          visitor.visit(i, j, row[j]);
        }
      }
    }
  }
}
