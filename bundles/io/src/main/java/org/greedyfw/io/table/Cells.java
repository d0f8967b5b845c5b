package org.greedyfw.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Numerals;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.value.Field;

/** What a cell of a table holds. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "",
          "NA",
          "N/A",
          "n/a",
          "n.a.",
          "<NA>",
          "NaN",
          "nan",
          "-nan",
          "NAN",
          "null",
          "NULL",
          "None",
          "missing",
          "?",
          "-",
          "--",
          ".",
          "Inf",
          "-Inf",
          "inf",
          "-inf",
          "+inf",
          "Infinity",
          "-Infinity",
          "infinity",
          "∞",
          "-∞");

  /** Numbers that cannot be read, which must be refused and not pass for labels. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          String.join(
              "|",
              // $3, (3), 5%, 3- and 12 kg
              "-?\\p{Sc} ?-?[\\d.,]++|\\([\\d.,]++\\)|[-+]?\\d[\\d.,]*+( ?[%\\p{Sc}]|-| \\p{L}{1,3})",
              // 1+2j
              "\\(?[-+]?[\\d.]++(e[-+]\\d++)?[-+][\\d.]++(e[-+]\\d++)?[ij]\\)?",
              // [1 and 3], from the text of a program
              "[\\[{(]++ ?[-+]?[\\d.][-+\\d.eE]*+[\\]}),;]*+|[-+]?[\\d.][-+\\d.eE]*+[\\]}),;]++",
              // 1;2 in a file that is split in another way
              "[-+]?[\\d.]++([eE][-+]?\\d++)?[\\s,;|][-+\\d.eE\\s,;|]++"));

  private Cells() {}

  /** Whether it stands for a number that is absent or not finite. */
  static boolean isMissing(String cell) {
    return MISSING.contains(cell) || (cell.startsWith("#") && cell.matches("#N/A|#[A-Z/0]+[!?]"));
  }

  /** Whether it is a name or a label: neither a number nor in the place of one. */
  static boolean isWord(String cell) {
    return !Numerals.isNumber(cell) && !isMissing(cell) && !AMOUNT.matcher(cell).matches();
  }

  /** Whether a row only underlines a header, or says that its columns have no units. */
  static boolean isRule(Row row) {
    return row.cells().stream().allMatch(cell -> cell.chars().allMatch(c -> c == '-' || c == '='));
  }

  /** Whether more of a column's cells are words than numbers. */
  static boolean isText(List<Row> rows, int column) {
    int balance = 0;
    for (Row row : rows) {
      String cell = row.cell(column);
      balance += Numerals.isNumber(cell) ? -1 : isWord(cell) ? 1 : 0;
    }
    return balance > 0;
  }

  static List<String> column(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** A column as far as these rows show it. */
  static Field field(String name, List<Row> rows, int column) {
    return new Field(
        name,
        isText(rows, column)
            ? new double[0]
            : rows.stream()
                .mapToDouble(row -> Numerals.value(row.cell(column)))
                .filter(Double::isFinite)
                .toArray());
  }

  /** Whether the cells count up in ones from 0 or from 1. */
  static boolean countsUp(List<String> cells) {
    long first = cells.isEmpty() ? -1 : Numerals.count(cells.get(0));
    for (int k = 1; k < cells.size(); k++) {
      if (Numerals.count(cells.get(k)) != first + k) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  /** Tells the user of the rows that were passed over above a table, if there are any. */
  static void noteSkipped(Source source, List<Row> skipped) {
    if (!skipped.isEmpty()) {
      source.note(
          "skipped above the table: line"
              + (skipped.size() > 1 ? "s " : " ")
              + skipped.stream()
                  .map(row -> Long.toString(row.line()))
                  .collect(Collectors.joining(", ")));
    }
  }
}
