package org.greedyfw.io.value;

import java.util.stream.IntStream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.io.Source;

/** Makes a graph of a square matrix: each entry other than 0 lists an edge. */
public final class Adjacency {
  private final Entries entries = new Entries();
  private int rows;
  private boolean weighted;

  /** Takes the next row. */
  public void addRow(double[] values) {
    for (int column = 0; column < values.length; column++) {
      add(column, values[column]);
    }
    rows++;
  }

  /** The graph of a whole matrix. */
  static Graph of(Matrix matrix, Source source) {
    Adjacency adjacency = new Adjacency();
    double[] values = new double[matrix.columns()];
    while (adjacency.rows < matrix.rows()) {
      int row = adjacency.rows;
      if (matrix instanceof SparseMatrix sparse) {
        for (int k = sparse.rowStart(row); k < sparse.rowStart(row + 1); k++) {
          adjacency.add(sparse.column(k), sparse.value(k));
        }
        adjacency.rows++;
      } else {
        matrix.copyRow(row, values, 0);
        adjacency.addRow(values);
      }
    }
    return adjacency.toGraph(source);
  }

  /**
   * Whether it is symmetric, with one number all along its diagonal, as a table of two modes hardly
   * is.
   */
  public boolean isSymmetricWithOneDiagonal() {
    SparseMatrix matrix = entries.toMatrix(rows, rows);
    return NearSymmetry.holds(matrix)
        && IntStream.range(0, rows).allMatch(i -> matrix.get(i, i) == matrix.get(0, 0));
  }

  private void add(int column, double value) {
    if (value != 0) {
      entries.add(rows, column, value);
      weighted |= value != 1 && column != rows;
    }
  }

  /** The graph of the rows so far. */
  public Graph toGraph(Source source) {
    return entries.matrixToGraph(rows, weighted, source);
  }
}
