package org.greedyfw.format.excel;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as CSV, made as it is read. Line k is row k, so that a refusal names the row that the
 * user sees.
 */
final class SheetText extends InputStream {
  /** The rows from which the table's place is found. */
  static final int JUDGED_ROWS = 100;

  private static final int MOST_ROWS = 1 << 20;

  /**
   * What is left of a format without its quoted text, colours and escapes has one of these only for
   * a date or a time.
   */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private static final Pattern DATE_PARTS = Pattern.compile("[ymdhsYMDHS]");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\t\"]|^\\s*+[#%`{!]");

  private final Source source;
  private final boolean decimalComma;
  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Map<Integer, Boolean> isDateFormat = new HashMap<>();
  private final int firstColumn;
  private ByteBuffer line = ByteBuffer.allocate(0);
  private int written;
  private boolean hiddenNoted;
  private boolean formulaNoted;

  SheetText(Sheet sheet, Source source) throws IOException {
    this.source = source;
    decimalComma = source.options().find(Parameter.text("decimal", "")).orElse("").equals("comma");
    stream = sheet.openStream();
    rows = stream.iterator();
    while (ahead.size() < JUDGED_ROWS && rows.hasNext()) {
      ahead.add(rows.next());
    }
    firstColumn =
        ahead.stream()
            .flatMap(Row::stream)
            .filter(SheetText::isFilled)
            .mapToInt(Cell::getColumnIndex)
            .min()
            .orElse(0);
  }

  static boolean isFilled(@Nullable Cell cell) {
    return cell != null
        && (cell.getFormula() != null
            || (cell.getRawValue() != null && !cell.getRawValue().isBlank()));
  }

  /** Numbers are often stored as text. */
  static boolean isNumber(@Nullable Cell cell) {
    return cell != null
        && cell.getRawValue() != null
        && cell.getRawValue().matches("[-+]?[\\d.]++([eE][-+]?\\d++)?");
  }

  @Override
  public int read() {
    return fill() ? line.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(target, offset, count);
    return count;
  }

  @Override
  public void close() {
    stream.close();
  }

  private boolean fill() {
    if (!line.hasRemaining() && (!ahead.isEmpty() || rows.hasNext())) {
      line =
          ByteBuffer.wrap(
              text(ahead.isEmpty() ? rows.next() : ahead.remove())
                  .getBytes(StandardCharsets.UTF_8));
    }
    return line.hasRemaining();
  }

  /** Every line ends in a comma, which leaves no doubt about the delimiter of a lone column. */
  private String text(Row row) {
    int number = Math.max(written + 1, Math.min(row.getRowNum(), MOST_ROWS));
    StringBuilder text = new StringBuilder("\n".repeat(number - written - 1));
    written = number;
    if (row.isHidden() && !hiddenNoted) {
      hiddenNoted = true;
      source.note("hidden rows are read too, such as row " + number);
    }
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (column >= firstColumn) {
        text.append(isFilled(cell) ? text(cell) : "").append(',');
      } else if (isFilled(cell)) {
        throw source.error(
            number, "the cell " + cell.getAddress() + " lies to the left of the table");
      }
    }
    return text.append('\n').toString();
  }

  private String text(Cell cell) {
    String raw = cell.getRawValue();
    if (raw == null || (raw.isEmpty() && cell.getValue() == null)) {
      if (!formulaNoted) {
        formulaNoted = true;
        source.note(
            "formulas with no stored value count as empty, such as "
                + cell.getAddress()
                + "; a spreadsheet stores the values when it saves");
      }
      return "";
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    if (cell.getValue() instanceof BigDecimal) {
      return isDate(cell) ? cell.asDate().toString() : raw;
    }
    String words = raw.replace('\n', ' ').replace('\r', ' ');
    if (decimalComma && words.matches("[-+]?\\d++,\\d++")) {
      return words.replace(',', '.');
    }
    return words.startsWith("# ") || !NEEDS_QUOTES.matcher(words).find()
        ? words
        : '"' + words.replace("\"", "\"\"") + '"';
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return id != null
        && format != null
        && isDateFormat.computeIfAbsent(
            id, unused -> DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
