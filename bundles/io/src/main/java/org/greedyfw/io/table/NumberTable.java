package org.greedyfw.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Row;
import org.greedyfw.io.text.Sheet;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.Field;

/** Streams the rows of a table of numbers, and sets its header, row names and labels aside. */
public final class NumberTable {

  /** How the answers of solve, spca and recover begin, which come back as starts or as data. */
  private static final Pattern OWN_HEADER = Pattern.compile("variable,.*|sample,pc1");

  private static final int SHOWN_COLUMNS = 5;

  private final Sheet sheet;
  private final Source source;
  private final Lines lines;
  private final List<Row> data;
  private final List<String> header;
  private final long headerLine;
  private final int width;

  /** The column that names the rows, or −1. */
  private int nameColumn;

  private final int[] numeric;
  private final int[] blank;
  private final List<String> rowNames = new ArrayList<>();

  private NumberTable(Sheet sheet, boolean square) {
    this.sheet = sheet;
    source = sheet.source();
    lines = sheet.lines();
    Heading heading = Heading.of(sheet, square);
    data = sheet.sample().subList(heading.start(), sheet.sample().size());
    width = Math.max(Row.usualWidth(data), heading.names().size());
    header = new ArrayList<>(heading.names());
    headerLine = heading.line();
    if (!header.isEmpty() && header.size() < width) {
      completeHeader(heading.line());
    }
    nameColumn = firstNamesRows() ? 0 : square ? columnThatRepeatsHeader() : -1;
    BitSet numbers = new BitSet();
    BitSet blanks = new BitSet();
    BitSet texts = new BitSet();
    for (int column = 0; column < width; column++) {
      if (column == nameColumn) {
        continue;
      }
      if (isBlank(column)) {
        blanks.set(column);
      } else if (Cells.isText(data, column)) {
        texts.set(column);
      } else {
        numbers.set(column);
      }
    }
    if (!square && TextOptions.isOpen(source, TextOptions.ROW_NAMES)) {
      setBookkeepingAside(numbers);
    }
    numeric = numbers.stream().toArray();
    blank = blanks.stream().toArray();
    if (numeric.length == 0) {
      throw source.error(data.get(0).line(), "the table has no column of numbers");
    }
    noteLeftOut(texts, "as text", "");
  }

  /** Finds the layout of a file; {@code square} says that it must hold a square matrix. */
  public static NumberTable of(Sheet sheet, boolean square) throws IOException {
    if (!square) {
      LoneColumn.settle(sheet);
    }
    return new NumberTable(sheet, square);
  }

  /** The number of columns of numbers. */
  public int columns() {
    return numeric.length;
  }

  /** Their names; none if there is no header. */
  public List<String> columnNames() {
    return header.isEmpty()
        ? List.of()
        : IntStream.range(0, numeric.length)
            .mapToObj(k -> name(numeric[k]).isEmpty() ? Integer.toString(k + 1) : name(numeric[k]))
            .toList();
  }

  /** The names of the rows that were read; none if they have none. */
  public List<String> rowNames() {
    return rowNames;
  }

  /**
   * The names of a square matrix that has been read: those along the top, unless they only count.
   */
  public List<String> namesOfSquare() {
    return header.isEmpty()
            || (!rowNames.isEmpty()
                && Margins.onlyCount(columnNames())
                && !Margins.onlyCount(rowNames))
        ? rowNames
        : columnNames();
  }

  /** Whether the rows of a square matrix that has been read name other things than its columns. */
  public boolean hasTwoModes() {
    return Margins.differ(rowNames, columnNames());
  }

  /** Passes on each row, in an array that is used again. */
  public void forEachRow(Consumer<double[]> sink) throws IOException {
    for (Row row : data) {
      for (int column : numeric) {
        lines.numerals().foresee(row.cell(column));
      }
    }
    double[] values = new double[numeric.length];
    double[] sums = new double[numeric.length];
    sheet.moveToData(data.get(0), headerLine);
    boolean namesRows = nameColumn >= 0;
    boolean more = true;
    for (int row = 0; more; row++) {
      parse(row, values);
      long line = lines.number();
      String name = namesRows ? lines.text(nameColumn) : "";
      more = sheet.next(width);
      boolean named = namesRows && Totals.isName(name);
      boolean addsUp = !more && row > (named ? 0 : 2) && Totals.addsUp(values, sums, named);
      if (named || addsUp) {
        Totals.note(source, line, named && addsUp);
      }
      if (named && addsUp) {
        break;
      }
      for (int k = 0; k < sums.length; k++) {
        sums[k] += values[k];
      }
      if (namesRows) {
        rowNames.add(name);
      }
      sink.accept(values);
    }
    sheet.commentedRows().settle(source, (name, line) -> false);
  }

  /** Passes on each row of a square matrix; {@code advice} follows the refusal of another shape. */
  public void forEachRowOfSquare(Consumer<double[]> sink, String advice) throws IOException {
    int[] rows = {0};
    forEachRow(
        values -> {
          if (rows[0]++ < values.length) {
            sink.accept(values);
          }
        });
    if (rows[0] != columns()) {
      throw source.error(
          "the matrix must be square, not "
              + rows[0]
              + " x "
              + columns()
              + (rows[0] == columns() + 1 && header.isEmpty() ? " (see --header)" : "")
              + (rows[0] == columns() - 1 && rows[0] > 1 && nameColumn < 0
                  ? " (see --row-names)"
                  : "")
              + advice);
    }
    List<String> columnNames = columnNames();
    if (!rowNames.equals(columnNames)
        && new HashSet<>(rowNames).equals(new HashSet<>(columnNames))) {
      throw source.error("the rows and the columns have the same names in different orders");
    }
  }

  private void parse(int row, double[] values) {
    if (lines.fields() > width) {
      throw lines.error(
          "row " + (row + 1) + " has " + lines.fields() + " cells, and the table has " + width);
    }
    for (int column : blank) {
      if (!lines.isEmpty(column)) {
        throw lines.error(describe(column) + " is empty in row 1, but not in row " + (row + 1));
      }
    }
    for (int k = 0; k < values.length; k++) {
      values[k] = lines.value(numeric[k]);
      if (!Double.isFinite(values[k])) {
        throw notANumber(row, numeric[k]);
      }
    }
  }

  private InputException notANumber(int row, int column) {
    String cell = lines.text(column);
    InputException refusal = lines.notFinite(cell, "row " + (row + 1) + ", " + describe(column));
    boolean corner = row == 0 && column == 0 && cell.isEmpty();
    if (row == 0 && header.isEmpty() && (corner || Cells.isWord(cell))) {
      return new InputException(
          refusal.getMessage() + "; if the row is a header, give --header yes");
    }
    boolean mayBeName =
        column == 0
            && width > 1
            && lines.fields() == width
            && Arrays.stream(numeric).skip(1).allMatch(lines::isNumber);
    return mayBeName && Cells.isWord(cell)
        ? new InputException(refusal.getMessage() + "; if it is a name, give --row-names yes")
        : refusal;
  }

  /**
   * A first such column names the rows, if no other does. The last column of numbers always stays.
   */
  private void setBookkeepingAside(BitSet numbers) {
    BitSet aside = new BitSet();
    for (int column : numbers.stream().toArray()) {
      boolean leading = column == numbers.nextSetBit(0);
      if (numbers.cardinality() == 1 || (header.isEmpty() && !leading)) {
        break;
      }
      Field field = Cells.field(name(column), data, column);
      boolean plain = Bookkeeping.isPlain(field, leading);
      if (source.type() != NamedMatrix.class) {
        // A start or the matrix of a problem file has no samples, and must have the shape that is
        // wanted.
        if (column == 0 && (plain || field.countsUp(Field.TELLING_ROWS))) {
          Bookkeeping.noteAsData(describe(column), source);
        }
        break;
      }
      if (plain) {
        numbers.clear(column);
        aside.set(column);
      } else if (column == 0) {
        Bookkeeping.doubt(field, describe(column), source);
      }
    }
    nameColumn = aside.get(0) ? 0 : nameColumn;
    noteLeftOut(aside, "as an identifier or a time", " (--row-names no keeps it)");
  }

  private void noteLeftOut(BitSet columns, String reason, String advice) {
    if (!columns.isEmpty()) {
      int more = columns.cardinality() - SHOWN_COLUMNS;
      source.note(
          "left out "
              + reason
              + ": "
              + columns.stream()
                  .limit(SHOWN_COLUMNS)
                  .mapToObj(this::describe)
                  .collect(Collectors.joining(", "))
              + (more > 0 ? ", and " + more + " more" : "")
              + advice);
    }
  }

  /** A header that is one cell short has none for the row names, or none for a last column. */
  private void completeHeader(long line) {
    boolean firstIsName =
        TextOptions.isOpen(source, TextOptions.ROW_NAMES)
            ? Cells.isText(data, 0) || data.get(0).quoted() || Cells.countsUp(Cells.column(data, 0))
            : TextOptions.says(source, TextOptions.ROW_NAMES, "yes");
    if (firstIsName) {
      header.add(0, "");
      if (TextOptions.isOpen(source, TextOptions.ROW_NAMES)
          && !Cells.isText(data, 0)
          && !data.get(0).quoted()) {
        source.note(
            "the header is one cell short, so column 1 is taken to name the rows (see --row-names)");
      }
    } else if (TextOptions.isOpen(source, TextOptions.ROW_NAMES)
        && !Cells.isText(data, width - 1)) {
      throw source.error(
          line,
          "the header has "
              + header.size()
              + " names for "
              + width
              + " columns; give --row-names yes or --row-names no");
    }
  }

  private boolean firstNamesRows() {
    if (!TextOptions.isOpen(source, TextOptions.ROW_NAMES)) {
      // The option holds for every input, and one of them may be a vector.
      return width > 1 && TextOptions.says(source, TextOptions.ROW_NAMES, "yes");
    }
    if (width == 1 || isBlank(0)) {
      return false;
    }
    if (Cells.isText(data, 0)) {
      return true;
    }
    if (!header.isEmpty() && (name(0).isEmpty() || name(0).equals("Unnamed: 0"))) {
      if (!Cells.countsUp(Cells.column(data, 0))) {
        source.note("column 1 has no name, and is taken to name the rows (see --row-names)");
      }
      return true;
    }
    return header.size() > 1 && OWN_HEADER.matcher(name(0) + "," + name(1)).matches();
  }

  /** In a square matrix the names of the rows may stand anywhere, and their order matters. */
  private int columnThatRepeatsHeader() {
    Set<String> names = new HashSet<>(header);
    return IntStream.range(1, width)
        .filter(k -> Cells.isText(data, k) && names.containsAll(Cells.column(data, k)))
        .findFirst()
        .orElse(-1);
  }

  private boolean isBlank(int column) {
    return name(column).isEmpty()
        && data.size() + header.size() > 1
        && data.stream().allMatch(row -> row.cell(column).isEmpty());
  }

  private String name(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  private String describe(int column) {
    return "column "
        + (column + 1)
        + (name(column).isEmpty() ? "" : " (" + Lines.quote(name(column)) + ")");
  }
}
