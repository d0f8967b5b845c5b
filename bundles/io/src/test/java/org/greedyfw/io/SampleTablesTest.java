package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables that laboratories keep: with identifiers, on their side, or as one triangle. */
class SampleTablesTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "id,a|7,1|9,2^^ a^ left out as an identifier or a time: column 1 ('id')",
        "id,a|7,1|9,2^ row-names=no^ id a^",
        "a,patient_id,b|1,7,2|3,7,4^^ a b^ column 2 ('patient_id')",
        "Sample,a|101,1|104,2^^ a^ column 1 ('Sample')",
        "lipid,GRID,index|7,1,1.5|9,2,1.25^^ lipid GRID index^",
        "Time (s),a|0,0.5|0.5,1.5|1,2.5|1.5,3.5|2,4.5^^ a^ column 1 ('Time (s)')",
        "time,a|3,0.5|1,1.5|4,2.5|1,3.5|5,4.5^^ time a^",
        "X,a|1,0.5|2,1.5|3,2.5|4,3.5|5,4.5^^ a^ column 1 ('X')",
        "a,date|1,20240131|2,20240101|3,20240201|5,20240131|1,20240301^^ a^ column 2 ('date')",
        "id|7|9^^ id^",
        "gene,101,102|a,1,2|b,3,4^^ 101 102^ line 1 is taken as a header of numbers",
        "gene,s1,s2,s3|a,1,2,3|b,3,4,5^ transpose^ a b^",
        "~#OTU ID\ta\tb\t|4400\t1\t2|4711\t3\t4~^^ a b^ column 1 ('OTU ID')",
        "!Series_title\t\"x\"|!series_matrix_table_begin|ID_REF\ts1\ts2|7892\t1\t2|7893\t3\t4|!series_matrix_table_end^ transpose^ 7892 7893^ column 1 ('ID_REF')",
        "n,a,b|x,1,2|#y,3,4|#z,5,6^^ a b^ 2 lines that look like rows are skipped"
      })
  void onlyMeasurementsAreVariables(
      String text, @Nullable String settings, String columns, @Nullable String note)
      throws IOException {
    give(settings);
    assertEquals(columns, String.join(" ", readLines(text, NamedMatrix.class).columnNames()));
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "n,a|1,0.5|2,1.5|3,2.5|4,3.5|5,4.5^^ column 1 ('n') may count, identify or date the rows",
        "n,a|1600000001,0.5|1600000061,1.5|1600000121,2.5|1600000181,3.5|1600000241,4.5^^ may count, identify or date",
        "n,a|400000,0.5|400919,1.5|400838,2.5|400757,3.5|400676,4.5|400595,5.5|400514,6.5|400433,7.5|400352,8.5|400271,9.5^^ may count, identify or date",
        "1|2 3|4 x 6^^ line 3: an entry must be a finite number, not 'x'",
        "1 2 3 4|5 6 7|8 9^^ the triangle ends after 3 of its 4 rows",
        "a,b,c|1|2,3^^ its diagonal is needed too"
      })
  void aColumnThatMayBeEitherIsRefused(String text, @Nullable String settings, String cause) {
    give(settings);
    String message = refusal(text, NamedMatrix.class);
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      value = {
        "1|2 3|4 5 6^ 1 0 0 / 2 3 0 / 4 5 6^",
        "1 2 3|4 5|6^ 1 2 3 / 0 4 5 / 0 0 6^",
        ",a,b,c|a,1,2,3|b,,4,5|c,,,6^ 1 2 3 / 0 4 5 / 0 0 6^ a b c",
        "a;b|1;NA|2,5;3^ 1 0 / 2.5 3^ a b",
        ",0,1|0,1,|1,2,3^ 1 0 / 2 3^ 0 1"
      })
  void anEmptyTriangleIsZeros(String text, String expected, @Nullable String names)
      throws IOException {
    NamedMatrix sheet = readLines(text, NamedMatrix.class);
    assertEquals(expected, describe(sheet.matrix()));
    assertEquals(Objects.requireNonNullElse(names, ""), String.join(" ", sheet.columnNames()));
    assertNoted("one triangle is empty");
  }

  @Test
  void transposingTurnsTheEntriesAndBothKindsOfNames() throws IOException {
    give("transpose");
    NamedMatrix sheet = readLines("gene,s,t,u|a,1,2,3|b,4,5,6", NamedMatrix.class);
    assertEquals("1 4 / 2 5 / 3 6", describe(sheet.matrix()));
    assertEquals(List.of("s", "t", "u"), sheet.rowNames());
    assertEquals(
        "0 / 7",
        describe(
            readLines("%%MatrixMarket matrix coordinate real general|1 2 1|1 2 7", Matrix.class)));
  }

  @Test
  void theMatrixOfAProblemFileKeepsEveryColumn() throws IOException {
    assertEquals(
        "1 7 / 2 7 / 3 7 / 4 7 / 5 7", describe(readLines("1 7|2 7|3 7|4 7|5 7", Matrix.class)));
    assertNoted("column 1 is read as data");
  }

  @ParameterizedTest
  @ValueSource(strings = {",a,b,c|a,1.5,,|b,2.25,4,|c,3.125,5,6|"})
  void damagedFilesAreReadOrRefused(String text) throws IOException {
    assertSurvivesMutation(
        text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), NamedMatrix.class);
  }
}
