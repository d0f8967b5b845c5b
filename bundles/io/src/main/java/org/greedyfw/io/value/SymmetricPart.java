package org.greedyfw.io.value;

import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;

/** A quadratic form depends on the symmetric part of its matrix alone; the user is told. */
public final class SymmetricPart {
  private static final String NOTE = "the matrix is not symmetric; its symmetric part is used";

  private SymmetricPart() {}

  /** The symmetric part of the rows that a builder took. */
  public static SymmetricMatrix of(DenseMatrix.SymmetricBuilder rows, Source source) {
    if (!rows.wasSymmetric()) {
      source.note(NOTE);
    }
    return SymmetricMatrix.of(rows.build());
  }

  /** The symmetric part of a sparse matrix. */
  public static SymmetricMatrix of(SparseMatrix matrix, Source source) {
    if (!matrix.isSymmetric()) {
      source.note(NOTE);
    }
    return SymmetricMatrix.of(matrix);
  }

  /** Refuses another shape. */
  public static void requireSquare(int rows, int columns, Source source) {
    if (rows != columns) {
      throw source.error("the matrix must be square, not " + rows + " x " + columns);
    }
  }
}
