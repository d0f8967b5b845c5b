package org.greedyfw.io.table;

import java.util.HashSet;
import java.util.List;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.value.NearSymmetry;
import org.greedyfw.io.value.Weights;

/** How a table holds a graph. This is decided here alone, so no two formats claim one table. */
public enum GraphLayout {
  /** Its header names both ends of an edge. */
  NAMED_EDGES,
  /** Its first columns can be the ends of edges. */
  EDGES,
  /** It shows itself to be a square matrix. */
  EVIDENT_MATRIX,
  /** It has numbers, and can be nothing else. */
  MATRIX,
  /** It holds no graph. */
  NONE;

  /** Judges a file by its first rows. */
  public static GraphLayout of(Source source) {
    List<Row> rows = Head.rows(source);
    int width = Row.usualWidth(rows);
    if (EdgeHeader.find(rows) >= 0) {
      return NAMED_EDGES;
    }
    if (width < 2) {
      return NONE;
    }
    if (repeatsHeaderDownward(rows) || isSmallMatrix(rows, width)) {
      return EVIDENT_MATRIX;
    }
    if (canBeEdges(rows, width, source)) {
      return EDGES;
    }
    return rows.get(rows.size() - 1).cells().stream().anyMatch(Numerals::isNumber) ? MATRIX : NONE;
  }

  private static boolean canBeEdges(List<Row> rows, int width, Source source) {
    List<Row> body = Row.body(rows);
    List<Row> data = rows.subList(1, rows.size());
    // Under an empty corner, a square of numbers is a matrix with an index.
    boolean indexed =
        RowIndex.isIn(rows.get(0), data, width, source)
            && (data.size() != width - 1 || Cells.isText(data, 1));
    int first = indexed ? 1 : 0;
    long fractions =
        body.stream()
            .filter(row -> isFraction(row.cell(first)) && isFraction(row.cell(first + 1)))
            .count();
    if (2 * fractions > body.size()
        || (!indexed
            && (rows.get(0).cell(0).isEmpty() || namesSubjects(rows.get(0), data, width)))) {
      return false;
    }
    boolean namedEnds = Cells.isText(body, first) && Cells.isText(body, first + 1);
    boolean tall = rows.size() > 2 * width;
    return width - first <= 3 || namedEnds || (tall && !Weights.wanted(source).isEmpty());
  }

  /**
   * Whether each row has a name of its own, and then numbers under a header: attendance or
   * measurements.
   */
  private static boolean namesSubjects(Row header, List<Row> data, int width) {
    return data.size() > 1
        && Cells.isText(data, 0)
        && !Cells.isText(data, 1)
        && Cells.isWord(header.cell(1))
        && width > 2
        && !Weights.isName(header.cell(2))
        && new HashSet<>(Cells.column(data, 0)).size() == data.size();
  }

  /** Whether the first row names the same vertices as the first column. */
  private static boolean repeatsHeaderDownward(List<Row> rows) {
    Row header = rows.get(0);
    int size = rows.size() - 1;
    int shift = header.width() - size;
    boolean labelled = header.cell(0).isEmpty() || !Numerals.isNumber(header.cell(1));
    if (!labelled || size < 2 || shift < 0 || shift > 1) {
      return false;
    }
    List<Row> data = rows.subList(1, rows.size());
    return Cells.column(data, 0).equals(header.cells().subList(shift, shift + size))
        && !Cells.isText(data, 1);
  }

  /**
   * As a list of edges, a square with zeros on its diagonal would be a rare accident, if it has
   * three rows or is symmetric. One cell of nine may be faulty, so that the refusal names it.
   */
  private static boolean isSmallMatrix(List<Row> rows, int size) {
    int top = rows.size() - size;
    if (size > 3 || top < 0 || top > 1 || (top == 1 && Numerals.isNumber(rows.get(0).cell(0)))) {
      return false;
    }
    List<Row> square = rows.subList(top, rows.size());
    int faulty = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double value = Numerals.value(square.get(i).cell(j));
        faulty += Double.isNaN(value) ? 1 : 0;
        if (i == j && Math.abs(value) > 0) {
          return false;
        }
      }
    }
    return size == 3
        ? faulty <= 1
        : faulty == 0
            && NearSymmetry.alike(
                Numerals.value(square.get(0).cell(1)), Numerals.value(square.get(1).cell(0)), 0);
  }

  /** Fractions are measurements, not names. */
  private static boolean isFraction(String cell) {
    double value = Numerals.value(cell);
    return !Double.isNaN(value) && value != Math.rint(value);
  }
}
