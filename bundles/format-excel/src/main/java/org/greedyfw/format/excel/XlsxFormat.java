package org.greedyfw.format.excel;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Source;
import org.osgi.service.component.annotations.Component;

/**
 * Excel's workbooks. A sheet is read as the CSV file that it would be saved as, with all its
 * digits.
 */
@Component(service = Format.class)
public final class XlsxFormat implements Format {

  /** The most bytes that a workbook may unpack to. A million rows of 50 numbers take less. */
  private static final long MOST_UNPACKED = 2L << 30;

  private static final List<String> PARTS =
      List.of("[Content_Types].xml", "xl/", "_rels/", "docProps/");

  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public String summary() {
    return "Tables of numbers or of edges in an Excel workbook";
  }

  @Override
  public List<String> extensions() {
    return List.of(".xlsx", ".xlsm");
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Matrix.class
        || type == NamedMatrix.class
        || type == SymmetricMatrix.class
        || type == Graph.class
        || type == BinaryModel.class;
  }

  @Override
  public Match match(Source source) {
    String head = new String(source.head(), StandardCharsets.ISO_8859_1);
    return head.startsWith("PK\3\4") && PARTS.stream().anyMatch(head::contains)
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public <T> T read(Source source, Class<T> type) throws IOException {
    File file = source.file().toFile();
    try (ReadableWorkbook book =
        new ReadableWorkbook(file, new ReadingOptions(inspect(file, source), false))) {
      Map<String, Sheet> sheets = new LinkedHashMap<>();
      book.getSheets().forEach(sheet -> sheets.put(sheet.getName(), sheet));
      String name =
          source.choose(
              "sheet",
              List.copyOf(sheets.keySet()),
              it -> serves(Objects.requireNonNull(sheets.get(it)), type));
      return source.readContent(
          new SheetText(Objects.requireNonNull(sheets.get(name)), source), type);
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw new InputException(source.name() + ": the file is damaged, or is no Excel workbook", e);
    }
  }

  /**
   * Unpacks it once for its true size and its checksums, and returns whether it has styles, which
   * mark dates.
   */
  private static boolean inspect(File file, Source source) throws IOException {
    try (ZipFile zip = ZipFile.builder().setFile(file).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().mapToDouble(entry -> (double) entry.getSize()).sum() > MOST_UNPACKED) {
        throw source.error(
            "the workbook unpacks to more than "
                + (MOST_UNPACKED >> 30)
                + " GiB; save the sheet as CSV");
      }
      byte[] block = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          long left = entry.getSize();
          for (int count = 0; count >= 0 && left >= 0; count = in.read(block)) {
            left -= count;
          }
          if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " is not as the archive describes it");
          }
        }
      }
      return entries.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
    }
  }

  /**
   * A sheet of remarks has no two rows with numbers, nor, as a graph of names would, with two
   * cells.
   */
  private static boolean serves(Sheet sheet, Class<?> type) {
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      return false;
    }
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(SheetText.JUDGED_ROWS)
              .filter(
                  row ->
                      type == Graph.class
                          ? row.stream().filter(SheetText::isFilled).count() > 1
                          : row.stream().anyMatch(SheetText::isNumber))
              .count()
          > 1;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
