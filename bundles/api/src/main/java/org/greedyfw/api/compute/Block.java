package org.greedyfw.api.compute;

import java.util.function.DoubleSupplier;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A mutable matrix in a backend's memory; a vector is a block of one column.
 *
 * <p>Operands come from the same workspace and, unless stated, have the same shape and precision.
 * An operand may be the block itself. A <em>row vector</em> here is a block of one column in double
 * precision with an entry for each row. No result depends on the number of threads.
 */
@ConsumerType
public interface Block extends AutoCloseable {
  /** The number of rows. */
  int rows();

  /** The number of columns. */
  int columns();

  /** How the entries are stored. */
  Precision precision();

  /** The workspace that owns it. */
  Workspace workspace();

  /** Allocates a block of zeros with the same shape and precision. */
  default Block like() {
    return workspace().allocate(rows(), columns(), precision());
  }

  /** Copies {@code count} rows, from row {@code first} on, to the start of {@code target}. */
  void readRows(int first, int count, double[] target);

  /** Sets {@code count} rows, from row {@code first} on, from the start of {@code source}. */
  void writeRows(int first, int count, double[] source);

  /** All entries, row by row. */
  default double[] read() {
    double[] values = new double[Math.multiplyExact(rows(), columns())];
    readRows(0, rows(), values);
    return values;
  }

  /** Sets all entries, row by row. */
  default void write(double... values) {
    if (values.length != (long) rows() * columns()) {
      throw new IllegalArgumentException(
          values.length + " values for a " + rows() + " x " + columns() + " block");
    }
    writeRows(0, rows(), values);
  }

  /** Sets all entries from a matrix of the same shape. */
  default void write(Matrix matrix) {
    if (matrix.rows() != rows() || matrix.columns() != columns()) {
      throw new IllegalArgumentException("the matrix and the block differ in shape");
    }
    int batch = Math.max(1, Math.min(rows(), 65_536 / columns()));
    double[] values = new double[batch * columns()];
    for (int first = 0; first < rows(); first += batch) {
      int count = Math.min(batch, rows() - first);
      for (int row = 0; row < count; row++) {
        matrix.copyRow(first + row, values, row * columns());
      }
      writeRows(first, count, values);
    }
  }

  /** Sets all entries, row by row, from a supplier, without holding them all on the host. */
  default void fill(DoubleSupplier entries) {
    int batch = Math.max(1, Math.min(rows(), 65_536 / columns()));
    double[] values = new double[batch * columns()];
    for (int first = 0; first < rows(); first += batch) {
      int count = Math.min(batch, rows() - first);
      for (int k = 0; k < count * columns(); k++) {
        values[k] = entries.getAsDouble();
      }
      writeRows(first, count, values);
    }
  }

  /** Copies a block of the same shape and either precision. */
  void copyFrom(Block source);

  /** Exchanges contents with {@code other} in constant time. */
  void swap(Block other);

  /** Sets this to a·x + b·y. */
  void combine(double a, Block x, double b, Block y);

  /** The sum of the products of corresponding entries. */
  double dot(Block other);

  /** The Frobenius distance to {@code other}. */
  double distance(Block other);

  /** The small matrix thisᵀ · other. */
  DenseMatrix transposeTimes(Block other);

  /**
   * Sets this to x · small, for a square matrix with as many columns. The default uses the host.
   */
  default void setProduct(Block x, DenseMatrix small) {
    int columns = columns();
    if (small.rows() != columns || small.columns() != columns) {
      throw new IllegalArgumentException("the small matrix must have the block's columns");
    }
    int batch = Math.max(1, Math.min(rows(), 65_536 / columns));
    double[] values = new double[batch * columns];
    double[] factors = new double[columns];
    for (int first = 0; first < rows(); first += batch) {
      int count = Math.min(batch, rows() - first);
      double[] sums = new double[count * columns];
      x.readRows(first, count, values);
      for (int k = 0; k < columns; k++) {
        small.copyRow(k, factors, 0);
        for (int at = 0; at < sums.length; at += columns) {
          for (int j = 0; j < columns; j++) {
            sums[at + j] += values[at + k] * factors[j];
          }
        }
      }
      writeRows(first, count, sums);
    }
  }

  /** Sets this row vector to the inner products of the rows of x with those of y. */
  void setRowDots(Block x, Block y);

  /** Sets this row vector to the lengths of the rows of x. */
  void setRowNorms(Block x);

  /** Sets this to x + a·Diag(factors)·y, where {@code factors} is a row vector. */
  void addScaledRows(Block x, double a, Block factors, Block y);

  /** Sets each row to that of x at unit length, or to that of {@code fallback} if it is zero. */
  void normaliseRows(Block x, Block fallback);

  /** Frees the memory now rather than with the workspace. */
  @Override
  void close();
}
