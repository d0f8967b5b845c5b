package org.greedyfw.spca.covariance;

import java.util.stream.IntStream;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;

/**
 * A symmetric matrix of which only one triangle is given. Its symmetric part would halve every
 * covariance.
 */
public final class OneTriangle {
  private OneTriangle() {}

  /** Whether a square matrix has entries on exactly one side of its diagonal. */
  public static boolean isAllOf(Matrix matrix) {
    boolean above = false;
    boolean below = false;
    for (int i = 0; i < matrix.rows() && !(above && below); i++) {
      for (int j : filledColumns(matrix, i)) {
        above |= j > i;
        below |= j < i;
      }
    }
    return above != below;
  }

  static Matrix mirrored(Matrix triangle) {
    int size = triangle.rows();
    if (triangle instanceof SparseMatrix) {
      SparseMatrix.Builder whole = SparseMatrix.symmetricBuilder(size);
      for (int i = 0; i < size; i++) {
        for (int j : filledColumns(triangle, i)) {
          whole.add(i, j, triangle.get(i, j));
        }
      }
      return whole.build();
    }
    DenseMatrix.SymmetricBuilder whole = DenseMatrix.symmetricPart(size);
    double[] row = new double[size];
    for (int i = 0; i < size; i++) {
      triangle.copyRow(i, row, 0);
      for (int j = i + 1; j < size; j++) {
        row[j] += triangle.get(j, i);
      }
      whole.addUpperRow(row);
    }
    return whole.build();
  }

  private static int[] filledColumns(Matrix matrix, int row) {
    if (matrix instanceof SparseMatrix sparse) {
      return IntStream.range(sparse.rowStart(row), sparse.rowStart(row + 1))
          .filter(k -> sparse.value(k) != 0)
          .map(sparse::column)
          .toArray();
    }
    return IntStream.range(0, matrix.columns()).filter(j -> matrix.get(row, j) != 0).toArray();
  }
}
