package org.greedyfw.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Triplets;
import org.greedyfw.io.value.Entries;

/**
 * The banner and the size line of a Matrix Market file. A vector is taken as one column.
 *
 * @param entries the number of values that follow
 */
record MarketHeader(
    boolean vector,
    boolean dense,
    boolean pattern,
    Symmetry symmetry,
    int rows,
    int columns,
    long entries) {
  private static final int MAX_SIDE = Integer.MAX_VALUE - 256;
  private static final int MOST_LINES_ABOVE = 5;

  /** What an entry says of its mirror. A real Hermitian matrix is symmetric. */
  enum Symmetry {
    GENERAL,
    SYMMETRIC,
    SKEW
  }

  /** The words of the banner after its mark, in lower case; empty if there is no banner. */
  static Optional<List<String>> banner(Source source) {
    for (List<String> words : Head.words(source, "", "", MOST_LINES_ABOVE + 1)) {
      String line = String.join(" ", words).replace('\u00a0', ' ').toLowerCase(Locale.ROOT);
      int mark = Math.max(line.indexOf("%matrixmarket"), line.indexOf("% matrixmarket matrix "));
      if (mark >= 0) {
        return Optional.of(Stream.of(line.substring(mark + 2).split(" +")).skip(1).toList());
      }
    }
    return Optional.empty();
  }

  static MarketHeader read(Source source, Lines lines) throws IOException {
    List<String> words = banner(source).orElse(List.of());
    String kind = String.join(" ", words);
    if (words.contains("complex")) {
      throw source.error("the entries are complex, and real ones are needed");
    }
    if (!kind.matches(
        "(matrix|vector) (coordinate|array(?! pattern)) (real|double|(unsigned-)?integer|pattern)"
            + " (general|symmetric|skew-symmetric|hermitian)")) {
      throw source.error(
          1, "expected a banner such as '%%MatrixMarket matrix coordinate real general'");
    }
    boolean vector = words.get(0).equals("vector");
    boolean dense = words.get(1).equals("array");
    Symmetry symmetry =
        kind.endsWith("general")
            ? Symmetry.GENERAL
            : kind.contains("skew") ? Symmetry.SKEW : Symmetry.SYMMETRIC;
    if (!lines.next()) {
      throw lines.error("the file ends before the size of the matrix");
    }
    int sides = vector ? 1 : 2;
    lines.requireFields(
        sides + (dense ? 0 : 1), (vector ? "length" : "rows columns") + (dense ? "" : " entries"));
    long rows = lines.whole(0, "the number of rows", 1, Long.MAX_VALUE);
    long columns = vector ? 1 : lines.whole(1, "the number of columns", 1, Long.MAX_VALUE);
    long listed = dense ? 0 : lines.whole(sides, "the number of entries", 0, Long.MAX_VALUE);
    lines.requireMemory(
        dense
            ? 4.0 * rows * columns + 8.0 * rows
            : Triplets.BYTES_PER_ENTRY * listed + bytesPerSide(source) * Math.max(rows, columns),
        "a " + rows + " x " + columns + " matrix" + (dense ? "" : " with " + listed + " entries"));
    if (Math.max(rows, columns) > MAX_SIDE) {
      throw lines.error("a side of the matrix is longer than " + MAX_SIDE);
    }
    if (symmetry != Symmetry.GENERAL && rows != columns) {
      throw lines.error("a matrix with a symmetry must be square, not " + rows + " x " + columns);
    }
    long entries = dense ? storedEntries(symmetry, rows, columns) : listed;
    return new MarketHeader(
        vector,
        dense,
        words.get(2).equals("pattern"),
        symmetry,
        (int) rows,
        (int) columns,
        entries);
  }

  /** The first row of a column that an array stores. */
  int firstStored(int column) {
    return switch (symmetry) {
      case GENERAL -> 0;
      case SYMMETRIC -> column;
      case SKEW -> column + 1;
    };
  }

  private static double bytesPerSide(Source source) {
    boolean solved = source.type() == Graph.class || source.type() == SymmetricMatrix.class;
    return solved ? Entries.BYTES_PER_VERTEX : 16;
  }

  private static long storedEntries(Symmetry symmetry, long rows, long columns) {
    return switch (symmetry) {
      case GENERAL -> rows * columns;
      case SYMMETRIC -> rows * (rows + 1) / 2;
      case SKEW -> rows * (rows - 1) / 2;
    };
  }
}
