package org.greedyfw.format.excel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.io.FileFormats;
import org.greedyfw.io.format.AdjacencyFormat;
import org.greedyfw.io.format.CsvFormat;
import org.greedyfw.io.format.EdgeListFormat;
import org.greedyfw.testkit.FormatFixture;
import org.junit.jupiter.api.Test;

class XlsxFormatTest extends FormatFixture {
  XlsxFormatTest() {
    super(
        new FileFormats(
            List.of(
                new XlsxFormat(), new CsvFormat(), new EdgeListFormat(), new AdjacencyFormat())));
  }

  @Test
  void aTableIsFoundBelowItsTitleAndKeepsAllItsDigits() throws IOException {
    byte[] book =
        workbook(
            it -> {
              fill(it.newWorksheet("Notes"), 0, "Read me|Measured twice");
              Worksheet sheet =
                  fill(
                      it.newWorksheet("Data"),
                      2,
                      "Plate 7||name;a, \"b\";c;day|#1;0.1234567890123;2|#2;3;4");
              for (int row = 3; row < 5; row++) {
                sheet.value(row, 5, LocalDate.of(2024, 1, row));
                sheet.style(row, 5).format("yyyy-mm-dd").set();
                sheet.style(row, 3).format("0.0[Red]").set();
              }
            });
    NamedMatrix sheet = read(book, NamedMatrix.class);
    assertEquals("0.1234567890123 2 / 3 4", describe(sheet.matrix()));
    assertEquals(
        List.of(List.of("a, \"b\"", "c"), List.of("#1", "#2")),
        List.of(sheet.columnNames(), sheet.rowNames()));
    assertEquals("xlsx, sheet 'Data', csv", description);
    assertNoted("left out as text: column 4 ('day')");
  }

  @Test
  void severalSheetsNeedTheOptionUnlessHidden() throws IOException {
    byte[] book =
        workbook(
            it -> {
              fill(it.newWorksheet("Roads"), 0, "from;to;weight|a;b;2|b;c;3");
              fill(it.newWorksheet("Matrix"), 0, ";a;b|a;0;5|b;5;0");
              fill(it.newWorksheet("Old"), 0, "1;2|3;4").setVisibilityState(VisibilityState.HIDDEN);
            });
    assertEquals(
        "several sheets could serve ('Roads', 'Matrix'); name one with --array",
        refusal(book, Graph.class));
    give("array=Roads");
    assertEquals("a-b:2.0 b-c:3.0", describe(read(book, Graph.class)));
    give("array=Matrix");
    assertEquals("a b: 0 5 / 5 0 + 0", describe(read(book, BinaryModel.class)));
  }

  @Test
  void aLoneColumnStaysOneAndTextMayHaveDecimalCommas() throws IOException {
    give("decimal=comma");
    assertEquals(
        "1.125 2.5",
        describe(
            read(
                workbook(it -> fill(it.newWorksheet("b"), 0, "two words|1.125|2,5")),
                double[].class)));
  }

  @Test
  void aFormulaWithNoValueIsRefusedInItsRow() throws IOException {
    byte[] book = workbook(it -> fill(it.newWorksheet("S"), 0, "||a;b|1;2|3").formula(4, 1, "1+1"));
    assertEquals("line 5: row 2, column 2 ('b') is empty", refusal(book, Matrix.class));
    assertNoted("no stored value count as empty, such as B5");
  }

  @Test
  void theUnpackedSizeIsLimitedAndMustBeTrue() throws IOException {
    byte[] bytes = repacked(small(), member -> {});
    ByteBuffer book = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int size = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    assertTrue(
        refusal(book.putInt(size, 0xc0000000).array(), Matrix.class)
            .startsWith("the workbook unpacks to more than 2 GiB"));
    assertTrue(
        refusal(book.putInt(size, 1).array(), Matrix.class).startsWith("the file is damaged"));
  }

  @Test
  void damagedWorkbooksAreReadOrRefused() throws IOException {
    assertSurvivesMutation(small(), NamedMatrix.class);
    assertSurvivesMutationOfMembers(small(), NamedMatrix.class);
  }

  private static byte[] small() throws IOException {
    return workbook(it -> fill(it.newWorksheet("S"), 0, "n;a;b|x;1.5;2|y;3;4"));
  }

  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  /** Bars end the rows, and semicolons the cells. */
  private static Worksheet fill(Worksheet sheet, int left, String text) {
    String[] rows = text.split("\\|", -1);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(";", -1);
      for (int k = 0; k < cells.length; k++) {
        if (cells[k].matches("[\\d.]+")) {
          sheet.value(row, left + k, Double.valueOf(cells[k]));
        } else if (!cells[k].isEmpty()) {
          sheet.value(row, left + k, cells[k]);
        }
      }
    }
    return sheet;
  }
}
