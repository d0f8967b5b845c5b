package org.greedyfw.io.table;

import java.util.List;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.Field;
import org.greedyfw.io.value.Weights;

/**
 * Tells whether the first column of a list of edges only numbers its rows, as R and pandas write
 * them.
 */
final class RowIndex {
  /** In fewer rows, a column that counts up is as likely to be an end. */
  private static final int DOUBTFUL_ROWS = 8;

  private RowIndex() {}

  /** Whether it does, judging by the first row, which may be a header, and by those below. */
  static boolean isIn(Row top, List<Row> below, int width, Source source) {
    if (width < 3 || below.isEmpty()) {
      return false;
    }
    if (!TextOptions.isOpen(source, TextOptions.ROW_NAMES)) {
      return TextOptions.says(source, TextOptions.ROW_NAMES, "yes");
    }
    Field column = Cells.field(top.cell(0), below, 0);
    if (!column.isWhole()
        || !column.isDistinct()
        || below.stream()
            .anyMatch(row -> Cells.isWord(row.cell(0)) && !Totals.isName(row.cell(0)))) {
      return false;
    }
    if (top.width() == width - 1) {
      return lacksCorner(top, below);
    }
    boolean beforeNames =
        Cells.isText(below, 1)
            && Cells.isText(below, 2)
            && !Weights.isName(top.cell(0))
            && !below.get(0).cell(2).startsWith("{");
    return Numerals.isNumber(top.cell(0))
        ? beforeNames && column.countsUp(2)
        : Field.isIndexName(top.cell(0))
            || (column.countsUp(2) && (beforeNames || column.isIdentifier()));
  }

  /** Whether a row that is one cell short is a header, above row names for which it has none. */
  static boolean lacksCorner(Row top, List<Row> below) {
    return top.cells().stream().allMatch(Cells::isWord)
        && (below.get(0).quoted()
            ? top.quoted()
            : top.line() + 1 == below.get(0).line()
                && Cells.field("", below, 0).countsUp(3)
                && !isPath(below));
  }

  /**
   * Refuses a first column that counts up before two more that could be ends, unless it makes a
   * path or a tree.
   */
  static void doubt(List<Row> data, Source source) {
    boolean counts =
        Cells.field("", data, 0).countsUp(DOUBTFUL_ROWS)
            && Cells.field("", data, 1).isWhole()
            && Cells.field("", data, 2).isWhole();
    if (!counts || isPath(data) || !TextOptions.isOpen(source, TextOptions.ROW_NAMES)) {
      return;
    }
    if (data.stream().anyMatch(row -> step(row) >= 0)) {
      throw source.error(
          data.get(0).line(),
          "column 1 may number the rows or be an end of each edge; give --row-names yes or --row-names no");
    }
    source.note(
        "column 1 counts up, and is read as an end; if it numbers the rows, give --row-names yes");
  }

  /** Whether each vertex is joined to one a fixed step on, which a ring's last row may break. */
  private static boolean isPath(List<Row> data) {
    double step = step(data.get(0));
    return step > 0 && data.stream().limit(data.size() - 1L).allMatch(row -> step(row) == step);
  }

  private static double step(Row row) {
    return Numerals.value(row.cell(1)) - Numerals.value(row.cell(0));
  }
}
