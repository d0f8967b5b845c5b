package org.greedyfw.io.value;

import org.greedyfw.api.InputException;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;

/** Makes the type that a caller wants of the one that a format reads. */
public final class Conversions {
  private Conversions() {}

  /** The type that can serve for another, or else that type itself. */
  public static Class<?> standIn(Class<?> type) {
    if (type == NamedMatrix.class || type == double[].class) {
      return Matrix.class;
    }
    return type == BinaryModel.class ? SymmetricMatrix.class : type;
  }

  /** Makes a type of its {@link #standIn}. */
  public static <T> T fromStandIn(Object value, Class<T> type) {
    if (value instanceof SymmetricMatrix q) {
      return type.cast(BinaryModel.of(q));
    }
    return type.cast(
        type == NamedMatrix.class ? NamedMatrix.of((Matrix) value) : vector((Matrix) value));
  }

  /** As {@link Source#convert}. */
  public static <T> T of(Matrix matrix, Class<T> type, Source source) {
    if (type == Matrix.class) {
      return type.cast(matrix);
    }
    SymmetricPart.requireSquare(matrix.rows(), matrix.columns(), source);
    if (type == Graph.class) {
      return type.cast(Adjacency.of(matrix, source));
    }
    SymmetricMatrix symmetric =
        matrix instanceof SparseMatrix sparse
            ? SymmetricPart.of(sparse, source)
            : symmetricPart(matrix, source);
    return type.cast(type == BinaryModel.class ? BinaryModel.of(symmetric) : symmetric);
  }

  /** A matrix with its rows as columns. Any other value means the same either way. */
  public static Object transposed(Object value) {
    if (value instanceof NamedMatrix sheet) {
      NamedMatrix turned = NamedMatrix.of(transposed(sheet.matrix()));
      turned = sheet.rowNames().isEmpty() ? turned : turned.withColumnNames(sheet.rowNames());
      return sheet.columnNames().isEmpty() ? turned : turned.withRowNames(sheet.columnNames());
    }
    return value instanceof Matrix matrix ? transposed(matrix) : value;
  }

  private static Matrix transposed(Matrix matrix) {
    if (matrix instanceof SparseMatrix sparse) {
      return sparse.transposed();
    }
    DenseMatrix.Builder turned = DenseMatrix.builder(matrix.columns(), matrix.rows());
    double[] values = new double[matrix.columns()];
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.copyRow(i, values, 0);
      for (int j = 0; j < values.length; j++) {
        turned.set(j, i, values[j]);
      }
    }
    return turned.build();
  }

  private static SymmetricMatrix symmetricPart(Matrix matrix, Source source) {
    DenseMatrix.SymmetricBuilder rows = DenseMatrix.symmetricPart(matrix.rows());
    double[] values = new double[matrix.columns()];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      rows.addRow(values);
    }
    return SymmetricPart.of(rows, source);
  }

  private static double[] vector(Matrix matrix) {
    if (matrix.rows() != 1 && matrix.columns() != 1) {
      throw new InputException(
          "a vector must be one row or one column, not "
              + matrix.rows()
              + " x "
              + matrix.columns());
    }
    double[] entries = new double[matrix.rows() * matrix.columns()];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, entries, row);
    }
    return entries;
  }
}
