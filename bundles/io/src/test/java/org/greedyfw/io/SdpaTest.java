package org.greedyfw.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.greedyfw.api.data.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdpaTest extends ReaderFixture {
  private static final String TWO_BLOCKS =
      """
      "a comment
      3 = mDIM
      2 = nBLOCK
      (2, -1) = bLOCKsTRUCT
      {4, 18,
       1}
      0 1 1 2 0.5
      0 2 1 1 7
      1 1 1 1 1
      2 1 2 2 2
      3 2 1 1 1
      """;

  @Test
  void aFixedDiagonalIsRescaledToOnes() throws IOException {
    SymmetricMatrix matrix = read(TWO_BLOCKS, SymmetricMatrix.class);
    assertEquals(
        List.of(3, 3.0, 3.0, 7.0, 1),
        List.of(matrix.size(), matrix.get(0, 1), matrix.get(1, 0), matrix.get(2, 2), notes.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "1|1|2|1|1 1 1 1 1# line 3: 1 constraints on a matrix of size 2",
        "2|1|2|1 1|1 1 1 2 1# line 5: constraint 1 is of another kind",
        "2|1|2|1 1|1 1 1 1 1|1 1 2 2 1# line 6: constraint 1 is of another kind",
        "2|1|2|1 1|1 1 1 1 1|2 1 1 1 1# line 6: constraint 2 is of another kind",
        "2|1|2|1 1|1 1 1 1 1# line 5: the file ends with no entry for constraint 2",
        "2|1|2|1 -1|1 1 1 1 1|2 1 2 2 1# line 6: constraint 2 fixes a diagonal entry at -1.0",
        "2|1|2|1 1|0 1 1 3 1# line 5: an index must be from 1 to 2"
      })
  void otherProblemsAreRefused(String text, String start) {
    String message = refusal(text, SymmetricMatrix.class);
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void damagedFilesAreReadOrRefused() throws IOException {
    assertSurvivesMutation(TWO_BLOCKS.getBytes(StandardCharsets.UTF_8), SymmetricMatrix.class);
  }
}
