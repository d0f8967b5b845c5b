package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files beside this class were written by SciPy's save_npz and NumPy's savez. */
class NpzTest extends ReaderFixture {
  @ParameterizedTest
  @ValueSource(strings = {"csr", "csc", "coo", "dia", "bsr"})
  void everySparseFormatGivesTheSameMatrix(String format) throws IOException {
    assertEquals(
        "0 2 0 0 0 1 / 2 0 -3 0 0 0 / 0 0 0 0 0 0 / 5 0 0 4 0 0.5",
        describe(read(resource(format + ".npz"), Matrix.class)));
    assertEquals("npz, SciPy's " + format, description);
  }

  @Test
  void theOnlySquareArrayIsTheGraphAlsoWhenGzipped() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(resource("arrays.npz"));
    }
    assertEquals("1-2:2.0 2-3:-3.0", describe(read(packed.toByteArray(), Graph.class)));
    assertNoted("left out: 'b', 'names', 'k'");
  }

  @Test
  void severalArraysNeedTheOption() throws IOException {
    assertEquals(
        "several arrays could serve ('A', 'b'); name one with --array",
        refusal(resource("arrays.npz"), Matrix.class));
    give("array=b");
    assertEquals("1 2 3", describe(read(resource("arrays.npz"), double[].class)));
    give("array=c");
    assertEquals(
        "the file has no array 'c'; it has 'A', 'b', 'names', 'k'",
        refusal(resource("arrays.npz"), Matrix.class));
  }

  @Test
  void aChangedEntryFailsTheChecksum() throws IOException {
    byte[] bytes = resource("arrays.npz");
    // The second entry of A is 2, whose last byte is the first 0x40 after the header.
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\0\0\0\0\0\0\0@") + 6]++;
    assertEquals("the array 'A' is damaged", refusal(bytes, Graph.class));
  }

  @Test
  void aSizeThatCannotFitIsRefusedBeforeUnpacking() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("A.npy"));
      String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (9000000, 9000000)}";
      zip.write(
          ("\223NUMPY\1\0" + (char) header.length() + "\0" + header)
              .getBytes(StandardCharsets.ISO_8859_1));
    }
    assertTrue(refusal(bytes.toByteArray(), Matrix.class).contains("GiB of memory"));
  }

  @Test
  void damagedArchivesAreReadOrRefused() throws IOException {
    assertSurvivesMutation(resource("csr.npz"), Matrix.class);
    assertSurvivesMutation(resource("arrays.npz"), Graph.class);
  }

  /** Packing the members again gets the damage past the checksums. */
  @ParameterizedTest
  @ValueSource(strings = {"csr", "coo", "dia", "bsr"})
  void damagedArraysAreReadOrRefused(String format) throws IOException {
    assertSurvivesMutationOfMembers(resource(format + ".npz"), Matrix.class);
  }
}
