package org.greedyfw.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Triplets;
import org.greedyfw.io.value.Entries;

/**
 * A sparse matrix as {@code scipy.sparse.save_npz} stores it: its format, its shape, and that
 * format's arrays.
 */
final class ScipyMatrix {
  private final NpzArchive archive;
  private final Source source;
  private final int rows;
  private final int columns;
  private final double[] data;
  private final Triplets entries = new Triplets();

  private ScipyMatrix(NpzArchive archive, Source source) throws IOException {
    this.archive = archive;
    this.source = source;
    double[] shape = archive.flat("shape");
    if (shape.length < 1 || shape.length > 2) {
      throw source.error("the array has " + shape.length + " dimensions, and a matrix is needed");
    }
    Memory.require(
        Entries.BYTES_PER_VERTEX * Arrays.stream(shape).max().orElseThrow(),
        "a matrix of that shape");
    rows = shape.length == 1 ? 1 : index(shape[0] - 1, Integer.MAX_VALUE - 16) + 1;
    columns = index(shape[shape.length - 1] - 1, Integer.MAX_VALUE - 16) + 1;
    data = archive.flat("data");
  }

  static boolean isIn(NpzArchive archive) {
    return archive.names().containsAll(List.of("format", "shape", "data"));
  }

  static SparseMatrix read(NpzArchive archive, Source source) throws IOException {
    ScipyMatrix matrix = new ScipyMatrix(archive, source);
    String format = archive.word("format");
    switch (format) {
      case "csr", "csc" -> matrix.readCompressed(format.equals("csc"), 1, 1);
      case "bsr" -> matrix.readBlocks();
      case "coo" -> matrix.readCoordinates();
      case "dia" -> matrix.readDiagonals();
      default ->
          throw source.error("the sparse format " + Lines.quote(format) + " is not one of SciPy's");
    }
    source.describe("SciPy's " + format);
    return matrix.entries.toMatrix(matrix.rows, matrix.columns);
  }

  private void readBlocks() throws IOException {
    double[] sides = archive.sides("data");
    require(sides.length == 3);
    readCompressed(false, index(sides[1] - 1, rows) + 1, index(sides[2] - 1, columns) + 1);
  }

  /** Each stored item is a block of this height and width. */
  private void readCompressed(boolean byColumn, int height, int width) throws IOException {
    double[] starts = archive.flat("indptr");
    double[] indices = archive.flat("indices");
    require(
        starts.length - 1L == (byColumn ? columns : rows / height)
            && starts[0] == 0
            && (double) indices.length * height * width == data.length);
    int position = 0;
    for (int line = 0; line + 1 < starts.length; line++) {
      int end = index(starts[line + 1], indices.length + 1);
      require(end >= starts[line]);
      for (int k = (int) starts[line]; k < end; k++) {
        for (int i = 0; i < height; i++) {
          for (int j = 0; j < width; j++) {
            add(
                byColumn ? indices[k] : (double) line * height + i,
                byColumn ? line : indices[k] * width + j,
                data[position++]);
          }
        }
      }
    }
  }

  private void readCoordinates() throws IOException {
    double[] row = archive.flat("row");
    double[] column = archive.flat("col");
    require(row.length == data.length && column.length == data.length);
    for (int k = 0; k < data.length; k++) {
      add(row[k], column[k], data[k]);
    }
  }

  /**
   * A diagonal is stored by the columns of its entries, with padding where it leaves the matrix.
   */
  private void readDiagonals() throws IOException {
    double[] offsets = archive.flat("offsets");
    require(offsets.length == 0 ? data.length == 0 : data.length % offsets.length == 0);
    for (int d = 0; d < offsets.length; d++) {
      int length = data.length / offsets.length;
      for (int column = 0; column < Math.min(length, columns); column++) {
        double row = column - offsets[d];
        if (row >= 0 && row < rows) {
          add(row, column, data[d * length + column]);
        }
      }
    }
  }

  private void add(double row, double column, double value) {
    int i = index(row, rows);
    int j = index(column, columns);
    if (!Double.isFinite(value)) {
      throw source.error(
          "row " + (i + 1) + ", column " + (j + 1) + " is " + value + ", not a finite number");
    }
    if (value != 0) {
      entries.add(i, j, value);
    }
  }

  private int index(double value, int limit) {
    require(value >= 0 && value < limit && value == Math.rint(value));
    return (int) value;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw source.error("the arrays of the sparse matrix do not fit its shape or each other");
    }
  }
}
