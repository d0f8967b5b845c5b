package org.greedyfw.spark.panels;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.greedyfw.api.data.DenseMatrix;

/** A rectangle of a matrix. It is a class, since Kryo cannot make records. */
public final class Panel implements Serializable {
  private static final long serialVersionUID = 1;

  /** Java's serialisation, by which Spark spills, goes through the two methods below alone. */
  @SuppressWarnings("UnusedVariable")
  private static final ObjectStreamField[] serialPersistentFields = {};

  private int top;
  private int left;
  private DenseMatrix matrix;
  private double[] removed;

  /** Places a matrix with its first entry at this row and column. */
  public Panel(int top, int left, DenseMatrix matrix) {
    this(top, left, matrix, new double[0]);
  }

  private Panel(int top, int left, DenseMatrix matrix, double[] removed) {
    this.top = top;
    this.left = left;
    this.matrix = matrix;
    this.removed = removed;
  }

  /** Sees the entries of a row, in an array that is used again. */
  @FunctionalInterface
  interface RowVisitor {
    void visit(int row, double[] values);
  }

  /** Changes the entries of a row, and returns what it took out. */
  @FunctionalInterface
  interface RowEditor {
    double edit(int row, double[] values);
  }

  /** The row of its first entry. */
  public int top() {
    return top;
  }

  /** The column of its first entry. */
  public int left() {
    return left;
  }

  /** Its entries. */
  public DenseMatrix matrix() {
    return matrix;
  }

  /** What the {@link RowEditor} took out of a row, such as its diagonal entry or its mean. */
  double removed(int row) {
    return removed[row];
  }

  void forEachRow(RowVisitor visitor) {
    double[] values = new double[matrix.columns()];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      visitor.visit(row, values);
    }
  }

  Panel edited(RowEditor editor) {
    DenseMatrix.Builder copy = DenseMatrix.builder(matrix.rows(), matrix.columns());
    double[] taken = new double[matrix.rows()];
    forEachRow(
        (row, values) -> {
          taken[row] = editor.edit(row, values);
          copy.setRow(row, values, 0);
        });
    return new Panel(top, left, copy.build(), taken);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.writeObject(new int[] {top, left, matrix.rows(), matrix.columns()});
    out.writeObject(removed);
    double[] values = new double[matrix.columns()];
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      bytes.asDoubleBuffer().put(values);
      out.write(bytes.array());
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    int[] place = (int[]) in.readObject();
    top = place[0];
    left = place[1];
    removed = (double[]) in.readObject();
    DenseMatrix.Builder rows = DenseMatrix.builder(place[2], place[3]);
    double[] values = new double[place[3]];
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < place[2]; row++) {
      in.readFully(bytes.array());
      bytes.asDoubleBuffer().get(values);
      rows.setRow(row, values, 0);
    }
    matrix = rows.build();
  }
}
