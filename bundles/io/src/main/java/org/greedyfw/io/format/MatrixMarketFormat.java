package org.greedyfw.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.format.MarketHeader.Symmetry;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.value.Adjacency;
import org.greedyfw.io.value.Entries;
import org.greedyfw.io.value.SymmetricPart;
import org.greedyfw.io.value.Weights;
import org.osgi.service.component.annotations.Component;

/** Matrix Market files of real numbers, sparse or dense, with any symmetry. */
@Component(service = Format.class)
public final class MatrixMarketFormat implements Format {
  @Override
  public String name() {
    return "mtx";
  }

  @Override
  public String summary() {
    return "Matrices, vectors and graphs in Matrix Market's coordinate and array forms";
  }

  @Override
  public List<String> extensions() {
    return List.of(".mtx", ".mm");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Matrix.class || type == SymmetricMatrix.class || type == Graph.class;
  }

  @Override
  public Match match(Source source) {
    return MarketHeader.banner(source).isPresent() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    Lines lines = Lines.of(source, "", Lines.COMMENTS);
    MarketHeader header = MarketHeader.read(source, lines);
    if (type != Matrix.class) {
      SymmetricPart.requireSquare(header.rows(), header.columns(), source);
      if (header.symmetry() == Symmetry.SKEW) {
        throw source.error("the matrix is skew-symmetric, so its symmetric part is zero");
      }
    }
    return type.cast(
        header.dense()
            ? readArray(source, lines, header, type)
            : readCoordinates(source, lines, header, type));
  }

  private static Object readCoordinates(
      Source source, Lines lines, MarketHeader header, Class<?> type) throws IOException {
    Entries entries = new Entries();
    int indices = header.vector() ? 1 : 2;
    String layout = (header.vector() ? "i" : "i j") + (header.pattern() ? "" : " value");
    for (long k = 0; k < header.entries(); k++) {
      lines.nextOf(k, header.entries(), "entries");
      lines.requireFields(indices + (header.pattern() ? 0 : 1), layout);
      int row = (int) lines.whole(0, "the row", 1, header.rows()) - 1;
      int column =
          header.vector() ? 0 : (int) lines.whole(1, "the column", 1, header.columns()) - 1;
      double value = header.pattern() ? 1 : lines.real(indices, "the value");
      entries.add(row, column, value);
      if (header.symmetry() == Symmetry.SKEW) {
        if (row == column && value != 0) {
          throw lines.error("a skew-symmetric matrix has zeros on its diagonal");
        }
        entries.add(column, row, -value);
      }
    }
    lines.requireEnd(header.entries(), "entries");
    if (type == Graph.class) {
      return entries.toGraph(
          header.rows(), Weights.fixed(!header.pattern(), "the entries", source), source);
    }
    SparseMatrix matrix =
        header.symmetry() == Symmetry.SYMMETRIC
            ? entries.toMirroredMatrix(header.rows(), source)
            : entries.toMatrix(header.rows(), header.columns());
    return type == Matrix.class ? matrix : SymmetricPart.of(matrix, source);
  }

  /** A column of the file is a row of the transpose, which is the same graph and the same form. */
  private static Object readArray(Source source, Lines lines, MarketHeader header, Class<?> type)
      throws IOException {
    boolean general = header.symmetry() == Symmetry.GENERAL;
    if (type == Graph.class) {
      Adjacency adjacency = new Adjacency();
      forEachColumn(lines, header, (values, column) -> adjacency.addRow(values));
      return adjacency.toGraph(source);
    }
    if (type == SymmetricMatrix.class) {
      DenseMatrix.SymmetricBuilder rows = DenseMatrix.symmetricPart(header.rows());
      Consumer<double[]> add = general ? rows::addRow : rows::addUpperRow;
      forEachColumn(lines, header, (values, column) -> add.accept(values));
      return SymmetricPart.of(rows, source);
    }
    DenseMatrix.Builder matrix = DenseMatrix.builder(header.rows(), header.columns());
    double sign = header.symmetry() == Symmetry.SKEW ? -1 : 1;
    forEachColumn(
        lines,
        header,
        (values, column) -> {
          for (int row = header.firstStored(column); row < values.length; row++) {
            matrix.set(row, column, values[row]);
            if (!general) {
              matrix.set(column, row, sign * values[row]);
            }
          }
        });
    return matrix.build();
  }

  /** Passes on each column, with zeros above the part that is stored. */
  private static void forEachColumn(Lines lines, MarketHeader header, ObjIntConsumer<double[]> sink)
      throws IOException {
    double[] values = new double[header.rows()];
    long count = 0;
    for (int column = 0; column < header.columns(); column++) {
      Arrays.fill(values, 0, header.firstStored(column), 0);
      for (int row = header.firstStored(column); row < values.length; row++) {
        lines.nextOf(count++, header.entries(), "entries");
        lines.requireFields(1, "value");
        values[row] = lines.value(0);
        if (!Double.isFinite(values[row])) {
          throw lines.notFinite(lines.text(0), "row " + (row + 1) + ", column " + (column + 1));
        }
      }
      sink.accept(values, column);
    }
    lines.requireEnd(count, "entries");
  }
}
