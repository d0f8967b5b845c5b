package org.greedyfw.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;

/** A square table of which one triangle is left empty, as papers print a covariance matrix. */
public final class Triangle {
  private final Sheet sheet;
  private final List<Row> above;
  private final Row first;
  private final boolean lower;

  /** The number of cells before the numbers: 1 if the rows have names. */
  private final int margin;

  private Triangle(Sheet sheet, int start, boolean lower, int margin) {
    this.sheet = sheet;
    this.lower = lower;
    this.margin = margin;
    above = sheet.sample().subList(0, start);
    first = sheet.sample().get(start);
  }

  /**
   * The triangle, if each of the first rows has one number more, or one fewer, than the row above.
   */
  public static Optional<Triangle> of(Sheet sheet) {
    List<Row> rows = sheet.sample();
    for (int start = 0; start + 1 < rows.size(); start++) {
      List<Row> data = rows.subList(start, rows.size());
      boolean cornered = start > 0 && rows.get(start - 1).cell(0).isEmpty();
      int margin = cornered || Cells.isText(data, 0) ? 1 : 0;
      List<String> top = filled(data.get(0), margin);
      int length = top.stream().allMatch(Numerals::isNumber) ? top.size() : 0;
      int step = length == 1 ? 1 : -1;
      boolean fits = data.size() > (start > 0 ? 1 : 2) && length > 0;
      for (int k = 1; fits && k < data.size(); k++) {
        fits = filled(data.get(k), margin).size() == length + step * k && length + step * k > 0;
      }
      if (fits) {
        return Optional.of(new Triangle(sheet, start, length == 1, margin));
      }
      if (length > 0 && !rows.get(start).cell(0).isEmpty()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The matrix, with zeros in the empty triangle. */
  public NamedMatrix read() throws IOException {
    Lines lines = sheet.lines();
    Source source = sheet.source();
    sheet.sample().stream()
        .skip(above.size())
        .forEach(row -> filled(row, margin).forEach(lines.numerals()::foresee));
    sheet.moveTo(first);
    List<double[]> rows = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int size = filled(first, margin).size();
    do {
      int length = lower ? rows.size() + 1 : size - rows.size();
      List<String> cells = filled(new Row(0, lines.texts(), false, List.of()), margin);
      if (cells.size() != length || length == 0) {
        throw lines.error("this row of a triangle needs " + length + " numbers");
      }
      rows.add(cells.stream().mapToDouble(cell -> lines.real(cell, "an entry")).toArray());
      names.add(lines.text(0));
    } while (lines.next());
    if (!lower && rows.size() < size) {
      throw lines.error("the triangle ends after " + rows.size() + " of its " + size + " rows");
    }
    source.describe(lower ? "lower triangle" : "upper triangle");
    source.note("one triangle is empty, and is read as zeros");
    return named(NamedMatrix.of(square(rows)), names);
  }

  private DenseMatrix square(List<double[]> rows) {
    DenseMatrix.Builder matrix = DenseMatrix.builder(rows.size(), rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double[] values = rows.get(i);
      for (int k = 0; k < values.length; k++) {
        matrix.set(i, lower ? k : i + k, values[k]);
      }
    }
    return matrix.build();
  }

  private NamedMatrix named(NamedMatrix matrix, List<String> rowNames) {
    int size = rowNames.size();
    List<String> top = above.isEmpty() ? List.of() : above.get(above.size() - 1).cells();
    boolean headed = top.size() == size || top.size() == size + margin;
    if (!headed && margin == 0 && top.size() == size + 1) {
      throw sheet
          .source()
          .error(
              first.line(),
              "the triangle has one row fewer than its header has names; its diagonal is needed too");
    }
    Cells.noteSkipped(sheet.source(), headed ? above.subList(0, above.size() - 1) : above);
    if (margin > 0) {
      return matrix.withColumnNames(rowNames).withRowNames(rowNames);
    }
    return headed ? matrix.withColumnNames(top) : matrix;
  }

  /** The cells of a row between its empty ends. */
  private static List<String> filled(Row row, int margin) {
    int from = margin;
    int to = row.cells().size();
    while (from < to && Cells.isMissing(row.cell(from))) {
      from++;
    }
    while (from < to && Cells.isMissing(row.cell(to - 1))) {
      to--;
    }
    return from < to ? row.cells().subList(from, to) : List.of();
  }
}
