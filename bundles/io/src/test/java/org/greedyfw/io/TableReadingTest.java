package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest extends ReaderFixture {
  private static final String NUMBERS = "1.5 2 / -3 1234.5";

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "1.5,2|-3,1234.5^ [] []^",
        "1.5 2 # any||% any|  -3\t1234.5 ^ [] []^",
        "1,5 2|−3 1234,5^ [] []^",
        "15D-1, +2.,|,,|-.3e1, 1.2345D+03,^ [] []^",
        "\uFEFFa\tb|1.5\t2|-3\t1,234.5^ [a, b] []^",
        "sep=;|a;b|1,5;2|-3;1.234,5^ [a, b] []^",
        "\"a\",\"b\"|\"1.5\",\"2\"|\"-3\",\"1 234.5\"^ [a, b] []^",
        "Survey,|Rows,2||a,b|(m),(kg)|1.5,2|-3,1234.5^ [a, b] []^ skipped above the table",
        "Survey of 2020|1.5 2|-3 1234.5^ [] []^ skipped above the table: line 1",
        "Values,|a,b|-,-|1.5,2|-3,1234.5^ [a, b] []^ skipped above the table: lines 1, 3",
        "# a,b|1.5,2|-3,1234.5^ [a, b] []^ taken as the header",
        ",0,1|0,1.5,2|1,-3,1234.5^ [0, 1] [0, 1]^",
        "\"a\" \"b\"|\"1\" 1.5 2|\"2\" -3 1234.5^ [a, b] [1, 2]^",
        "a,b|x,1.5,2|y,-3,1234.5^ [a, b] [x, y]^",
        "2020-01-01,1.5,2|2020-01-02,-3,1234.5^ [] [2020-01-01, 2020-01-02]^",
        "land,2019,2020|x,1.5,2|y,-3,1234.5^ [2019, 2020] [x, y]^ a header of years",
        "a,class,b|1.5,x,2|-3,,1234.5^ [a, b] []^ left out as text: column 2 ('class')",
        ",a,b|x,1.5,2|y,-3,1234.5|Total,-1.5,1236.5^ [a, b] [x, y]^ line 4 holds the totals"
      })
  void untidyTablesGiveTheSameNumbers(String text, String names, String note) throws IOException {
    NamedMatrix table = readLines(text, NamedMatrix.class);
    assertEquals(NUMBERS, describe(table.matrix()));
    assertEquals(names, table.columnNames() + " " + table.rowNames());
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "1,2|3,NaN^ line 2: row 2, column 2 must be a finite number, not 'NaN'",
        "a,b||1,2|NA,NA^ line 4: row 2, column 1 ('a') must be a finite number, not 'NA'",
        "nan,nan|1,2|3,4^ line 1: row 1, column 1 must be a finite number",
        "a,b|1,2|#N/A,4|5,6^ line 3: row 2, column 1 ('a') must be a finite number, not '#N/A'",
        "1,2,|3,4,5^ line 1: row 1, column 3 is empty",
        ",2,3|4,5,6|7,8,9^ line 1: row 1, column 1 is empty",
        "x|1|\"\"|3^ line 3: row 2, column 1 ('x') is empty",
        "1,2|3,4,5|6,7^ line 2: row 2 has 3 cells, and the table has 2",
        "1,x|3,4|5,6^ line 1: row 1, column 2 must be a finite number, not 'x'",
        "a,b|1,5%|2,6%^ line 2: row 1, column 2 ('b') must be a finite number, not '5%'",
        "[1, 2, 3],|[4, 5, 6]^ the file is JSON, or the text of a program's array",
        "1.5;2.5|3.5,4|5,6^ line 1: row 1, column 1 must be a finite number",
        "1 1e999^ line 1: row 1, column 2 must be a finite number",
        "1,5;2|3.5;4^ line 2: row 2, column 1 must be a finite number, not '3.5'; the file is read with a decimal comma",
        "a,b^ the file has no rows of numbers",
        "PK\3\4any^ the file is a zip archive"
      })
  void refusalsNameTheCell(String text, String start) {
    assertRefused(text, Matrix.class, start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "0,1,2|1.5,2,3^ header=yes^ 1.5 2 3",
        "0,1,2|1.5,2,3^ header=no^ 0 1 2 / 1.5 2 3",
        "2019 2020|1 2^ header=yes^ 1 2",
        "a,b|5,1,2|7,3,4^ row-names=yes^ 1 2 / 3 4",
        "a,b|5,1,2|7,3,4^ row-names=no^ 5 1 2 / 7 3 4",
        "x|1,5|2,5^ decimal=comma^ 1.5 / 2.5",
        "1,5|2|3,5^ decimal=comma^ 1.5 / 2 / 3.5",
        "1,05|2,5^ decimal=point^ 1 5 / 2 5",
        "1.234;2^ decimal=comma^ 1234 2",
        "1.234;2^ decimal=point^ 1.234 2",
        "1,234\t2^ decimal=point^ 1234 2"
      })
  void whatIsInDoubtIsRefusedUntilAnOptionSettlesIt(String text, String option, String numbers)
      throws IOException {
    String message = refusal(text, Matrix.class);
    assertTrue(message.contains("--" + option.replace('=', ' ')), message);
    give(option);
    assertEquals(numbers, describe(readLines(text, Matrix.class)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "x|1,5|2|3,25^ 1.5 / 2 / 3.25^ read as one number",
        "1,5|2,5^ 1 5 / 2 5^ give --decimal comma",
        "1.234;2|0,5;1^ 1234 2 / 0.5 1^ 1.234 is read as 1234",
        "1.5-100 2^ 1.5E-100 2^",
        "a b|1 5 x|2 7 y|3 9 x^ 5 / 7 / 9^ the header is one cell short",
        "1||3^ 1 / 3^ line 2 is blank",
        "id,a|7,1|9,2^ 7 1 / 9 2^ give --row-names yes",
        "1 4|2 1|3 7|6 12^ 1 4 / 2 1 / 3 7 / 6 12^ line 4 may hold totals",
        "4 5 7 9|1 1 0 2|3 1 1 1|2 0 1 1^ 4 5 7 9 / 1 1 0 2 / 3 1 1 1 / 2 0 1 1^ give --header yes"
      })
  void aLikelyReadingIsTakenWithANote(String text, String numbers, String note) throws IOException {
    assertEquals(numbers, describe(readLines(text, Matrix.class)));
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,",
    "UTF-16,",
    "UTF-16LE,",
    "X-UTF-32LE-BOM,",
    "windows-1252,",
    "IBM850, encoding=IBM850"
  })
  void aSpreadsheetIsReadInAnyEncoding(String charset, String option) throws IOException {
    give(option);
    String text = "Plant survey\r\n\r\nHöhe;\"Breite\nin m\"\r\n1,5;2\r\n\r\n-3;1234,5";
    NamedMatrix table = read(text.getBytes(charset), NamedMatrix.class);
    assertEquals(List.of("Höhe", "Breite\nin m"), table.columnNames());
    assertEquals(NUMBERS, describe(table.matrix()));
    assertEquals(charset.equals("windows-1252"), notes.toString().contains("--encoding"));
  }

  @Test
  void theLocaleChangesNothing() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertEquals("a-b:1.5", describe(readLines("WEIGHT,ID1,ID2|1.5,a,b", Graph.class)));
      assertEquals(
          "1.5",
          describe(readLines("%%MATRIXMARKET MATRIX ARRAY REAL GENERAL|1 1|1.5", Matrix.class)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aSquareTableGivesItsSymmetricPart() throws IOException {
    assertEquals("2 1 / 1 2", describe(readLines("2 1|1 2", SymmetricMatrix.class)));
    assertNoted(null);
    assertEquals("1 3 / 3 1", describe(readLines(",a,b|a,1,2|b,4,1", SymmetricMatrix.class)));
    assertNoted("symmetric part");
    assertRefused("0,1|2,1|1,2", SymmetricMatrix.class, "the matrix must be square, not 3 x 2");
    assertRefused(
        "b,a,name|1,2,a|2,1,b",
        SymmetricMatrix.class,
        "the rows and the columns have the same names");
  }

  @Test
  void aVectorIsARowOrAColumn() throws IOException {
    assertArrayEquals(new double[] {4, 2}, readLines("4|2", double[].class));
    assertArrayEquals(new double[] {4, 2}, readLines("4 2", double[].class));
    assertRefused("1 2|3 4", double[].class, "a vector must be one row or one column, not 2 x 2");
  }

  @ParameterizedTest
  @CsvSource({"1, 20000", "3, 9000", "96, 97", "193, 96", "5000, 1"})
  void everyShapeAndEveryDoubleReadsBackExactly(int rows, int columns) throws IOException {
    double[] entries =
        new SplittableRandom(rows)
            .longs()
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .limit((long) rows * columns)
            .toArray();
    DenseMatrix matrix = DenseMatrix.ofRows(rows, columns, entries);
    formats.write(folder.resolve("m.csv"), matrix);
    assertEquals(describe(matrix), describe(formats.read(folder.resolve("m.csv"), Matrix.class)));
  }

  @Test
  void gzipThatWasJoinedIsReadWholeFromStandardInput() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String part : List.of("1.5,2\n", "-3,1234.5\n")) {
      try (OutputStream gzip = new GZIPOutputStream(joined)) {
        gzip.write(part.getBytes(StandardCharsets.UTF_8));
      }
    }
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(joined.toByteArray()));
    try {
      assertEquals(NUMBERS, describe(formats.read(Path.of("-"), Matrix.class)));
    } finally {
      System.setIn(before);
    }
    assertEquals(
        "cannot be read: it is cut short",
        refusal(Arrays.copyOf(joined.toByteArray(), joined.size() - 9), Matrix.class));
  }

  @Test
  void anEndlessLineIsRefused() {
    byte[] digits = new byte[65 << 20];
    Arrays.fill(digits, (byte) '1');
    assertEquals("line 1: the line is longer than 64 MiB", refusal(digits, Matrix.class));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Survey\n\n;a;b\nx;1,5;2\ny;-3;4\nTotal;-1,5;6\n",
        "\"a\" \"b\"\n\"1\" 1.5 2\n\"2\" 3 4\n",
        "1,2\n3,4\n"
      })
  void damagedFilesAreReadOrRefused(String valid) throws IOException {
    assertSurvivesMutation(valid.getBytes(StandardCharsets.UTF_8), NamedMatrix.class);
    assertSurvivesMutation(valid.getBytes(StandardCharsets.UTF_8), SymmetricMatrix.class);
  }
}
