package org.greedyfw.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.Field;

/**
 * Where the data of a table of numbers begins, and what names its columns.
 *
 * @param start the first row of data in the sample
 * @param names the cells of the header; none if there is no header
 * @param line the header's line
 */
record Heading(int start, List<String> names, long line) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|[%-]|°[cf]?|\\p{Sc}|[kcmµn]?[mgls]|min|h|units?|pcs|eur|usd|\\S+/\\S+");

  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;

  /** Finds it; where the matrix must be {@code square}, its shape will show a wrong guess. */
  static Heading of(Sheet sheet, boolean square) {
    return new Search(sheet).find(square);
  }

  private static final class Search {
    private final Sheet sheet;
    private final Source source;
    private final List<Row> rows;
    private final int width;
    private final BitSet text = new BitSet();

    Search(Sheet sheet) {
      this.sheet = sheet;
      source = sheet.source();
      rows = sheet.sample();
      width = Row.usualWidth(rows);
      for (int column = 0; column < width; column++) {
        text.set(column, Cells.isText(Row.body(rows), column));
      }
      if (text.cardinality() == width) {
        text.clear();
      }
    }

    Heading find(boolean square) {
      int start = 0;
      while (start < rows.size() && !isData(rows.get(start))) {
        start++;
      }
      // A faulty first row must be refused, and not pass for a title.
      while (start > 0
          && !isHeader(rows.get(start - 1))
          && !isTitle(rows.get(start - 1))
          && !(square && givesSize(rows.get(start - 1)))
          && !Cells.isRule(rows.get(start - 1))) {
        start--;
      }
      if (start == rows.size()) {
        throw source.error("the file has no rows of numbers");
      }
      int header = TextOptions.says(source, TextOptions.HEADER, "no") ? -1 : bestHeader(start);
      if (header < 0 && isHeaderOfNumbers(start, square)) {
        header = start++;
      }
      if (start == rows.size()) {
        throw source.error("the file has no rows of numbers below its header");
      }
      List<Row> skipped = new ArrayList<>(rows.subList(0, start));
      Row top = header < 0 ? commentAsHeader(rows.get(start)) : skipped.remove(header);
      Cells.noteSkipped(source, skipped);
      return new Heading(start, top.cells(), top.line());
    }

    private boolean isData(Row row) {
      return row.width() >= width && words(row) == 0 && numbers(row) > 0;
    }

    private boolean isHeader(Row row) {
      boolean spaced = sheet.lines().delimiter() == ' ';
      // R leaves out the cell above the row names.
      return row.width() >= width - 1
          && (!spaced || row.width() <= width)
          && words(row) > numbers(row);
    }

    private boolean isTitle(Row row) {
      boolean numbers = row.cells().stream().anyMatch(Numerals::isNumber);
      boolean mayBeRow = text.get(0) || row.width() == width;
      return Cells.isWord(row.cell(0))
          && (numbers ? !mayBeRow || words(row) > numbers(row) : row.width() != width);
    }

    /** Biq Mac's dense files start so. */
    private boolean givesSize(Row row) {
      return width > 1 && row.width() == 1 && Numerals.count(row.cell(0)) == width;
    }

    /** The fullest of the rows of words, and among equals the last that does not give units. */
    private int bestHeader(int start) {
      int best = -1;
      long most = 0;
      for (int k = 0; k < start; k++) {
        Row row = rows.get(k);
        long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
        boolean below = best >= 0 && rows.get(best).line() == row.line() - 1;
        if (isHeader(row)
            && !Cells.isRule(row)
            && filled >= most
            && !(filled == most && below && givesUnits(row))) {
          best = k;
          most = filled;
        }
      }
      return best >= 0 && rows.get(best).width() < width && !namesAllButFirst(best, start)
          ? -1
          : best;
    }

    /** Tells a header that lacks one cell from a title that happens to have so many words. */
    private boolean namesAllButFirst(int header, int start) {
      List<Row> data = rows.subList(start, rows.size());
      boolean delimited = sheet.lines().delimiter() != ' ' && width > 2;
      return delimited
          || TextOptions.says(source, TextOptions.ROW_NAMES, "yes")
          || text.get(0)
          || data.get(0).quoted()
          || (rows.get(header).line() == data.get(0).line() - 1
              && data.size() > 2
              && Cells.countsUp(Cells.column(data, 0)));
    }

    private static boolean givesUnits(Row row) {
      return 2 * row.cells().stream().filter(cell -> UNIT.matcher(cell).matches()).count()
          >= row.width();
    }

    /** Headers of years, or of the column numbers that pandas writes, look like data. */
    private boolean isHeaderOfNumbers(int start, boolean square) {
      if (!TextOptions.isOpen(source, TextOptions.HEADER) || start + 1 == rows.size()) {
        return TextOptions.says(source, TextOptions.HEADER, "yes");
      }
      Row first = rows.get(start);
      List<Row> below = rows.subList(start + 1, rows.size());
      List<String> labels = labels(first);
      if (first.cell(0).isEmpty() && namesRows(Cells.column(below, 0), labels)) {
        return true;
      }
      if (Field.isCornerName(first.cell(0))
          && labels.size() > 1
          && !Cells.column(below, 0).contains(first.cell(0))) {
        source.note("line " + first.line() + " is taken as a header of numbers (see --header)");
        return true;
      }
      boolean years = areYears(labels) && !areYears(labels(below.get(0)));
      if (years && text.get(0)) {
        source.note("line " + first.line() + " is taken as a header of years (see --header)");
        return true;
      }
      if (!square && (years || Cells.countsUp(labels) || isAxis(first, below))) {
        doubt(first, below, years);
      }
      return false;
    }

    /** Whether a row rises all along, as wavelengths or times do, and the next ones do not. */
    private boolean isAxis(Row first, List<Row> below) {
      return rises(labels(first)) && below.stream().noneMatch(row -> rises(labels(row)));
    }

    private static boolean rises(List<String> cells) {
      for (int k = 1; k < cells.size(); k++) {
        if (!(Numerals.value(cells.get(k)) > Numerals.value(cells.get(k - 1)))) {
          return false;
        }
      }
      return cells.size() > 3;
    }

    private void doubt(Row first, List<Row> below, boolean years) {
      List<String> labels = labels(first);
      boolean fromZero = Numerals.count(labels.get(0)) == 0 && Cells.countsUp(labels);
      boolean standsOut =
          below.stream()
              .allMatch(
                  row -> labels(row).stream().anyMatch(it -> it.contains(".") || it.contains(",")));
      if (years || (fromZero && standsOut && labels.size() > 2)) {
        throw source.error(
            first.line(), "this row may be a header or data; give --header yes or --header no");
      }
      if (below.size() > 2 && (labels.size() > 2 || (fromZero && standsOut))) {
        source.note(
            "line " + first.line() + " is taken as data; if it is a header, give --header yes");
      }
    }

    private boolean namesRows(List<String> firstColumn, List<String> labels) {
      int shared = Math.min(firstColumn.size(), labels.size());
      return text.get(0)
          || (Cells.countsUp(labels) && !firstColumn.contains(""))
          || (firstColumn.size() > 1 && Cells.countsUp(firstColumn))
          || (shared > 1 && firstColumn.subList(0, shared).equals(labels.subList(0, shared)));
    }

    /** NumPy writes its header as a comment. Between spaces, any comment might have that width. */
    private Row commentAsHeader(Row first) {
      List<String> cells = first.comment();
      if (sheet.lines().delimiter() == ' '
          || !TextOptions.isOpen(source, TextOptions.HEADER)
          || cells.size() != width
          || !cells.stream().skip(1).allMatch(Cells::isWord)) {
        return new Row(0, List.of(), false, List.of());
      }
      source.note(
          "the comment above line " + first.line() + " is taken as the header (see --header)");
      return new Row(first.line() - 1, cells, false, List.of());
    }

    private static boolean areYears(List<String> cells) {
      long previous = FIRST_YEAR - 1;
      for (String cell : cells) {
        long year = Numerals.count(cell);
        if (year <= previous || year > LAST_YEAR) {
          return false;
        }
        previous = year;
      }
      return cells.size() > 1;
    }

    /** The filled cells in the columns of numbers. */
    private List<String> labels(Row row) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < row.width(); column++) {
        if (!text.get(column) && !row.cell(column).isEmpty()) {
          cells.add(row.cell(column));
        }
      }
      return cells;
    }

    private long words(Row row) {
      List<String> cells = row.width() == width - 1 ? row.cells() : labels(row);
      return cells.stream().filter(Cells::isWord).count();
    }

    private long numbers(Row row) {
      return labels(row).stream().filter(Numerals::isNumber).count();
    }
  }
}
