package org.greedyfw.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.CommentedRows;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.Field;
import org.greedyfw.io.value.Weights;

/**
 * Where a list of edges begins, and which columns hold their ends and their weights.
 *
 * @param first the first row of data
 * @param header the line of the header, or 0
 * @param width the most cells in a row
 * @param one the column of one end
 * @param other the column of the other
 * @param weights whose field is a column
 */
public record EdgeColumns(Row first, long header, int width, int one, int other, Weights weights) {
  /**
   * Finds the columns; {@code positional} says that the third holds weights, and that any later are
   * to be ignored.
   */
  public static EdgeColumns of(Sheet sheet, boolean positional) {
    Source source = sheet.source();
    List<Row> rows = sheet.sample();
    boolean headless = TextOptions.says(source, TextOptions.HEADER, "no");
    int header = headless ? -1 : EdgeHeader.find(rows);
    if (header == rows.size() - 1) {
      throw noEdges(source);
    }
    if (header >= 0) {
      int start = below(header, rows);
      Cells.noteSkipped(source, rows.subList(0, header));
      if (rows.get(header).cell(0).length() == 1 && !Numerals.isNumber(rows.get(start).cell(0))) {
        noteHeader(rows.get(header), source);
      }
      return underHeader(rows.get(header), rows.subList(start, rows.size()), source);
    }
    Row top = rows.get(0);
    if (!headless
        && EdgeHeader.namesBothEnds(top.comment())
        && top.comment().size() == top.width()) {
      return underHeader(new Row(top.line() - 1, top.comment(), false, List.of()), rows, source);
    }
    return unnamed(rows, source, positional);
  }

  /** Whether there is a header. */
  public boolean isHeaded() {
    return header > 0;
  }

  private static EdgeColumns unnamed(List<Row> rows, Source source, boolean positional) {
    int width = Row.usualWidth(rows);
    int start = 0;
    while (start < rows.size() - 1
        && rows.get(start).width() != width
        && !rows.get(start).cell(0).isEmpty()
        && EdgeHeader.isApart(rows, start)
        && !isShortHeader(rows, start, width)) {
      start++;
    }
    Cells.noteSkipped(source, rows.subList(0, start));
    Row top = rows.get(start);
    boolean headed =
        TextOptions.isOpen(source, TextOptions.HEADER)
            ? isHeader(rows, start)
            : TextOptions.says(source, TextOptions.HEADER, "yes");
    List<Row> data = rows.subList(headed ? below(start, rows) : start, rows.size());
    if (data.isEmpty()) {
      throw noEdges(source);
    }
    if (headed) {
      noteHeader(top, source);
      return underHeader(top, data, source);
    }
    if (positional) {
      Weights third = Weights.fixed(width > 2, "column 3", source);
      return new EdgeColumns(
          top, 0, Math.max(2, width), 0, 1, third.isPresent() ? third.at(2) : third);
    }
    boolean indexed = RowIndex.isIn(top, data.subList(1, data.size()), width, source);
    noteIndex(indexed, data, source);
    int one = indexed ? 1 : 0;
    return new EdgeColumns(
        top, 0, Math.max(2, width), one, one + 1, byPosition(data, one + 2, width, source));
  }

  /**
   * Without a header, only a lone column after the ends is a weight, and only if it looks like one.
   */
  private static Weights byPosition(List<Row> data, int column, int width, Source source) {
    String wanted = Weights.wanted(source);
    long line = data.get(0).line();
    if (wanted.equals("none")
        || data.get(0).cell(column).startsWith("{")
        || (wanted.isEmpty() && width <= column)) {
      return Weights.NONE;
    }
    if (!wanted.isEmpty()) {
      long number = wanted.equals("weight") && width == column + 1 ? width : Numerals.count(wanted);
      if (number <= column || number > width) {
        throw source.error(
            line,
            "there is no header, so --weights takes none or the number of a column after the two ends");
      }
      return new Weights((int) number - 1, "column " + number);
    }
    if (width > column + 1) {
      throw source.error(
          line,
          "a list of edges with "
              + width
              + " columns needs a header that names source and target, or --weights with a column's number or none");
    }
    Field field = Cells.field("", data, column);
    if (Weights.looksLikeLabels(field)) {
      throw source.error(
          line,
          "column "
              + width
              + " may hold "
              + (field.looksLikeTimes() ? "times" : "the edges' numbers")
              + "; give --weights none, or --weights "
              + width
              + " if they are weights");
    }
    if (data.size() > 1 && Cells.isText(data, column)) {
      throw source.error(
          line,
          "column "
              + width
              + " holds words, as a type of edge or the partner in SIF does; give --weights none if the ends come before it");
    }
    return new Weights(column, "column " + width);
  }

  private static EdgeColumns underHeader(Row header, List<Row> data, Source source) {
    int width = Math.max(header.cells().size(), Row.usualWidth(data));
    boolean indexed = RowIndex.isIn(header, data, width, source);
    List<String> names = new ArrayList<>(header.cells());
    if (names.size() == width - 1
        && (indexed
            || (data.get(0).quoted()
                && new HashSet<>(Cells.column(data, 0)).size() == data.size()))) {
      // R leaves out the cell above the row names.
      names.add(0, "");
      indexed = true;
    }
    if (names.size() < width) {
      throw source.error(
          data.get(0).line(),
          "the rows have " + width + " cells, and the header has " + names.size());
    }
    boolean known = EdgeHeader.namesBothEnds(header.cells());
    int shift = width - header.cells().size();
    int one =
        known
            ? EdgeHeader.sourceColumn(header.cells()) + shift
            : firstEnd(names, data, indexed, header.line(), source);
    int other = known ? EdgeHeader.targetColumn(header.cells()) + shift : one + 1;
    int from = indexed ? 1 : 0;
    int[] spare = IntStream.range(from, width).filter(k -> k != one && k != other).toArray();
    List<Field> fields =
        Arrays.stream(spare).mapToObj(k -> Cells.field(names.get(k), data, k)).toList();
    boolean dictionaries = other == 1 && data.get(0).cell(2).startsWith("{");
    Weights weights = dictionaries ? Weights.NONE : Weights.among(fields, "column", source);
    return new EdgeColumns(
        data.get(0),
        header.line(),
        width,
        one,
        other,
        weights.isPresent() ? weights.at(spare[weights.field()]) : weights);
  }

  /**
   * The ends come first, after an index, or after a column that is named as a weight or alone has
   * numbers.
   */
  private static int firstEnd(
      List<String> names, List<Row> data, boolean indexed, long line, Source source) {
    noteIndex(indexed, data, source);
    boolean weightFirst =
        Weights.isName(names.get(0))
            || (!Cells.isText(data, 0) && Cells.isText(data, 1) && Cells.isText(data, 2));
    int first = indexed || (names.size() > 2 && weightFirst) ? 1 : 0;
    if (names.stream().skip(first).limit(2).map(Field::key).anyMatch("weight"::equals)) {
      throw source.error(line, "the header names a weight, but not both ends of an edge");
    }
    return first;
  }

  /** The first row of data, after any that only underlines the header. */
  private static int below(int header, List<Row> rows) {
    return header + (header + 2 < rows.size() && Cells.isRule(rows.get(header + 1)) ? 2 : 1);
  }

  private static boolean isShortHeader(List<Row> rows, int index, int width) {
    return width > 2
        && rows.get(index).width() == width - 1
        && RowIndex.lacksCorner(rows.get(index), rows.subList(index + 1, rows.size()));
  }

  /**
   * A header names no vertex, and has words above a column of numbers or an empty corner above an
   * index.
   */
  private static boolean isHeader(List<Row> rows, int index) {
    Row row = rows.get(index);
    List<Row> below = rows.subList(index + 1, rows.size());
    if (below.isEmpty()) {
      return false;
    }
    if (row.cell(0).isEmpty() || isColumnNumbers(row, below)) {
      return row.width() > 2 || !row.cell(0).isEmpty();
    }
    if (isShortHeader(rows, index, Row.usualWidth(below))) {
      return true;
    }
    return row.cells().stream().allMatch(Cells::isWord)
        && EdgeHeader.isApart(rows, index)
        && IntStream.range(0, row.width())
            .anyMatch(k -> Cells.column(below, k).stream().allMatch(cell -> !Cells.isWord(cell)));
  }

  /**
   * Whether a row is the 0,1,2 that pandas writes for no names, above ends that are words or
   * weights with decimals.
   */
  private static boolean isColumnNumbers(Row row, List<Row> below) {
    return row.cell(0).equals("0")
        && Cells.countsUp(row.cells())
        && below.stream()
            .allMatch(
                it ->
                    (Cells.isWord(it.cell(0)) && Cells.isWord(it.cell(1)))
                        || (below.size() >= Field.TELLING_ROWS && it.cell(2).contains(".")));
  }

  private static void noteHeader(Row row, Source source) {
    source.note("line " + row.line() + " is taken as a header (see --header)");
  }

  private static void noteIndex(boolean indexed, List<Row> data, Source source) {
    if (!indexed) {
      RowIndex.doubt(data, source);
    } else if (TextOptions.isOpen(source, TextOptions.ROW_NAMES)) {
      source.note("column 1 is taken to number the rows (see --row-names)");
    }
  }

  private static InputException noEdges(Source source) {
    return source.error("the file lists no edges" + CommentedRows.advice(source));
  }
}
