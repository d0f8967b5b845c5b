package org.greedyfw.format.matlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.io.FileFormats;
import org.greedyfw.testkit.FormatFixture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files beside this class were written by SciPy's savemat. */
class MatFormatTest extends FormatFixture {
  MatFormatTest() {
    super(new FileFormats(List.of(new MatFormat())));
  }

  @BeforeEach
  void nameTheFile() {
    fileName = "input.mat";
  }

  @ParameterizedTest
  @CsvSource({"v4.mat, D", "v4.mat, S", "v6.mat, D", "v6.mat, S"})
  void denseAndSparseArraysGiveTheSameMatrix(String file, String array) throws IOException {
    give("array=" + array);
    assertEquals(
        "0 2 0 0 0 1 / 2 0 -3 0 0 0 / 0 0 0 0 0 0 / 5 0 0 4 0 0.5",
        describe(read(resource(file), Matrix.class)));
    give("array=I");
    assertEquals("1 -2", describe(read(resource(file), double[].class)));
  }

  @Test
  void suiteSparseNeedsNoOption() throws IOException {
    assertEquals("1-2:2.0 2-3:-3.0", describe(read(resource("v7.mat"), Graph.class)));
    assertEquals("mat, array 'Problem.A', weights from the entries", description);
    assertEquals(
        "1 2 3: 0 2 0 / 2 0 -3 / 0 -3 0 + 0",
        describe(read(resource("v7.mat"), BinaryModel.class)));
    give("array=b");
    assertEquals("1 2 3", describe(read(resource("v7.mat"), double[].class)));
  }

  @Test
  void theOnlySquareArrayIsTheGraph() throws IOException {
    assertEquals("1-2:1.0 2-3:1.0", describe(read(resource("v6.mat"), Graph.class)));
    assertEquals("mat, array 'L', no weights", description);
  }

  @ParameterizedTest
  @CsvSource({
    ", several arrays could serve",
    "array=C, the entries are complex",
    "array=N, 'row 1, column 2 is NaN'",
    "array=t, the file has no array"
  })
  void refusalsNameTheCause(@Nullable String settings, String cause) throws IOException {
    give(settings);
    String message = refusal(resource("v6.mat"), Matrix.class);
    assertTrue(message.startsWith(cause), message);
  }

  /**
   * MATLAB tags the bytes as doubles; Octave writes true doubles. Up to four bytes share the tag.
   */
  @ParameterizedTest
  @CsvSource({"3, 1, false", "5, 1, true", "8, 1, false", "8, 1, true", "5, 8, true"})
  void sparseLogicalMatricesAreRead(int entries, int bytesEach, boolean compressed)
      throws IOException {
    ByteBuffer array = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(14, 0, 6, 8, 0x205, entries, 5, 8, entries + 1, 1, 0x10001, 'A', 5, 4 * entries)
        .forEach(array::putInt);
    IntStream.range(0, entries + entries % 2).forEach(row -> array.putInt(row + 1));
    IntStream.of(5, 8, 0, entries).forEach(array::putInt);
    int length = entries * bytesEach;
    (length <= 4 ? IntStream.of(length << 16 | 9) : IntStream.of(9, length)).forEach(array::putInt);
    IntStream.range(0, length).forEach(k -> array.put((byte) 1));
    int end = (array.position() + 7) / 8 * 8;
    array.putInt(4, end - 8);
    ByteBuffer file =
        ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN).put(resource("v6.mat"), 0, 128);
    if (compressed) {
      Deflater deflater = new Deflater();
      deflater.setInput(array.array(), 0, end);
      deflater.finish();
      file.putInt(15).putInt(0).putInt(132, deflater.deflate(file));
    } else {
      file.put(array.array(), 0, end);
    }

    assertEquals(
        "0" + " 1".repeat(entries),
        describe(read(Arrays.copyOf(file.array(), file.position()), double[].class)));
  }

  @Test
  void version73IsRefusedByName() {
    assertRefused(
        "MATLAB 7.3 MAT-file, Platform: GLNXA64",
        Matrix.class,
        "the file is a MATLAB file of version 7.3");
  }

  @ParameterizedTest
  @CsvSource({"v4.mat, S", "v6.mat, S", "v6.mat, D", "v7.mat, A"})
  void damagedFilesAreReadOrRefused(String file, String array) throws IOException {
    give("array=" + array);
    assertSurvivesMutation(resource(file), Matrix.class);
  }
}
