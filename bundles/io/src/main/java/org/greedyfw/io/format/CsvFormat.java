package org.greedyfw.io.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.data.Table;
import org.greedyfw.api.io.Format;
import org.greedyfw.io.text.Lines;
import org.osgi.service.component.annotations.Component;

/** Writes tables as CSV in UTF-8. */
@Component(service = Format.class)
public final class CsvFormat implements Format {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public String summary() {
    return "Tables of results, written as comma-separated values";
  }

  @Override
  public List<String> extensions() {
    return List.of(".csv");
  }

  @Override
  public boolean writes(Object value) {
    return value instanceof Table;
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    Table table = (Table) value;
    CsvWriter writer =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
    try {
      writer.writeRecord(cells(table.header()));
      for (int row = 0; row < table.rows(); row++) {
        writer.writeRecord(cells(table.row(row)));
      }
      writer.flush();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Puts an apostrophe, which spreadsheets read as "text follows", before a would-be formula. */
  private static List<String> cells(List<?> row) {
    List<String> cells = new ArrayList<>(row.size());
    for (Object cell : row) {
      String text = String.valueOf(cell);
      boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
      cells.add(formula && !(cell instanceof Number) && !Lines.isNumber(text) ? "'" + text : text);
    }
    return cells;
  }
}
