package org.greedyfw.io.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.value.Adjacency;
import org.greedyfw.io.value.SymmetricPart;
import org.osgi.service.component.annotations.Component;

/** NumPy's {@code .npy} files of real numbers, in one or two dimensions. */
@Component(service = Format.class)
public final class NpyFormat implements Format {
  @Override
  public String name() {
    return "npy";
  }

  @Override
  public String summary() {
    return "Dense matrices and vectors as NumPy saves them";
  }

  @Override
  public List<String> extensions() {
    return List.of(".npy");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Matrix.class || type == SymmetricMatrix.class || type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    return NpyHeader.startsWithMagic(source.head()) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    NpyHeader header = NpyHeader.read(source.stream(), source);
    if (type == Graph.class) {
      SymmetricPart.requireSquare(header.rows(), header.columns(), source);
      Adjacency adjacency = new Adjacency();
      forEachLine(source, header, (values, line) -> adjacency.addRow(values));
      return type.cast(adjacency.toGraph(source));
    }
    return type.cast(
        type == Matrix.class ? readMatrix(source, header) : readSymmetric(source, header));
  }

  @Override
  public boolean writes(Object value) {
    return value instanceof DenseMatrix || value instanceof double[];
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    if (value instanceof double[] vector) {
      NpyHeader.write("(" + vector.length + ",)", out);
      out.write(encode(vector, new byte[Double.BYTES * vector.length]));
      return;
    }
    Matrix matrix = (Matrix) value;
    NpyHeader.write("(" + matrix.rows() + ", " + matrix.columns() + ")", out);
    double[] values = new double[matrix.columns()];
    byte[] raw = new byte[Double.BYTES * values.length];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      out.write(encode(values, raw));
    }
  }

  private static Matrix readMatrix(Source source, NpyHeader header) throws IOException {
    DenseMatrix.Builder matrix = DenseMatrix.builder(header.rows(), header.columns());
    forEachLine(
        source,
        header,
        (values, line) -> {
          if (header.byColumn()) {
            for (int row = 0; row < values.length; row++) {
              matrix.set(row, line, values[row]);
            }
          } else {
            matrix.setRow(line, values, 0);
          }
        });
    return matrix.build();
  }

  /** A matrix and its transpose have the same symmetric part, so the layout does not matter. */
  private static SymmetricMatrix readSymmetric(Source source, NpyHeader header) throws IOException {
    SymmetricPart.requireSquare(header.rows(), header.columns(), source);
    DenseMatrix.SymmetricBuilder matrix = DenseMatrix.symmetricPart(header.rows());
    forEachLine(source, header, (values, line) -> matrix.addRow(values));
    return SymmetricPart.of(matrix, source);
  }

  /** Passes on each row, or each column if the file is laid out so. */
  private static void forEachLine(Source source, NpyHeader header, ObjIntConsumer<double[]> sink)
      throws IOException {
    int lines = header.byColumn() ? header.columns() : header.rows();
    double[] values = new double[header.byColumn() ? header.rows() : header.columns()];
    byte[] raw = new byte[values.length * header.bytes()];
    InputStream in = new BufferedInputStream(source.stream(), 1 << 14);
    for (int line = 0; line < lines; line++) {
      if (in.readNBytes(raw, 0, raw.length) < raw.length) {
        throw source.error(
            "the file ends after "
                + line
                + " of its "
                + lines
                + (header.byColumn() ? " columns" : " rows"));
      }
      header.decode(raw, values);
      int bad = firstNonFinite(values);
      if (bad >= 0) {
        int row = header.byColumn() ? bad : line;
        int column = header.byColumn() ? line : bad;
        throw source.error(
            "row "
                + (row + 1)
                + ", column "
                + (column + 1)
                + " is "
                + values[bad]
                + ", not a finite number");
      }
      sink.accept(values, line);
    }
    if (in.read() >= 0) {
      throw source.error("the file goes on after the array that its header describes");
    }
  }

  private static int firstNonFinite(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }

  private static byte[] encode(double[] values, byte[] raw) {
    ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    return raw;
  }
}
