package org.greedyfw.api.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatricesTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"1,1", "3,200", "97,5", "96,96", "193,101"})
  void aDenseMatrixKeepsItsEntriesAcrossTiles(int rows, int columns) {
    double[][] values = randomRows(rows, columns);
    assertHolds(values, DenseMatrix.of(values));
    DenseMatrix.RowBuilder builder = DenseMatrix.rowByRow(columns);
    Arrays.stream(values).forEach(builder::addRow);
    assertHolds(values, builder.build());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 95, 96, 97, 200})
  void theSymmetricPartIsTheMeanWithTheTranspose(int size) {
    double[][] values = randomRows(size, size);
    double[][] mean = new double[size][size];
    DenseMatrix.SymmetricBuilder builder = DenseMatrix.symmetricPart(size);
    SparseMatrix.Builder sparse = SparseMatrix.builder(size, size);
    for (int i = 0; i < size; i++) {
      builder.addRow(values[i]);
      for (int j = 0; j < size; j++) {
        mean[i][j] = (values[i][j] + values[j][i]) / 2;
        sparse.add(i, j, values[i][j]);
      }
    }
    assertEquals(size == 1, builder.wasSymmetric());
    assertHolds(mean, builder.build());
    assertHolds(mean, SymmetricMatrix.of(sparse.build()).base());
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 5000})
  void sparseEntriesComeInAnyOrderAndAddUp(int entries) {
    double[][] sums = new double[20][30];
    SparseMatrix.Builder builder = SparseMatrix.builder(20, 30);
    for (int k = 0; k < entries; k++) {
      int i = random.nextInt(20);
      int j = random.nextInt(30);
      sums[i][j] += k;
      builder.add(i, j, k);
    }
    assertHolds(sums, builder.build());
  }

  @Test
  void thePartsOfASymmetricMatrixAddUp() {
    SparseMatrix base =
        SparseMatrix.symmetricBuilder(3).add(0, 1, 2).add(1, 2, -4).add(2, 2, 1).build();
    SymmetricMatrix matrix =
        SymmetricMatrix.of(base)
            .plusRankOne(1, new double[] {1, 0, 3})
            .times(2)
            .plusDiagonal(new double[] {1, 1, 1});
    double[][] expected = {{3, 4, 6}, {4, 1, -8}, {6, -8, 21}};
    int[] order = {2, 0, 1};
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        assertEquals(expected[i][j], matrix.get(i, j));
        assertEquals(expected[order[i]][order[j]], matrix.reordered(order).get(i, j));
        assertEquals(i == j ? 0 : expected[i][j], matrix.withoutDiagonal().get(i, j));
      }
    }
    assertArrayEquals(new double[] {10, 12, 14}, matrix.radii());
    SymmetricMatrix part = matrix.submatrix(new int[] {2, 1});
    assertEquals(
        List.of(2, expected[2][2], expected[2][1]),
        List.of(part.size(), part.get(0, 0), part.get(0, 1)));
    assertThrows(IllegalArgumentException.class, () -> matrix.submatrix(new int[] {1, 1}));
    assertThrows(IllegalArgumentException.class, () -> matrix.reordered(new int[] {1, 0}));
  }

  @Test
  void denseRadiiLeaveOutTheDiagonal() {
    SymmetricMatrix matrix = SymmetricMatrix.of(DenseMatrix.of(randomRows(150, 150))).times(-3);
    double[] radii = matrix.radii();
    for (int i = 0; i < 150; i++) {
      int row = i;
      double sum =
          IntStream.range(0, 150)
              .filter(j -> j != row)
              .mapToDouble(j -> Math.abs(matrix.get(row, j)))
              .sum();
      assertEquals(sum, radii[i], 1e-10);
    }
  }

  @Test
  void aMatrixThatCannotFitIsRefusedWithItsSize() {
    String message =
        assertThrows(InputException.class, () -> DenseMatrix.builder(2_000_000, 2_000_000))
            .getMessage();
    assertTrue(message.contains("29802.3 GiB"), message);
  }

  private double[][] randomRows(int rows, int columns) {
    double[][] values = new double[rows][];
    Arrays.setAll(values, i -> random.doubles(columns, -1, 1).toArray());
    return values;
  }

  private static void assertHolds(double[][] expected, Matrix matrix) {
    double[] row = new double[matrix.columns()];
    assertEquals(expected.length, matrix.rows());
    for (int i = 0; i < expected.length; i++) {
      matrix.copyRow(i, row, 0);
      assertArrayEquals(expected[i], row);
      for (int j = 0; j < row.length; j++) {
        assertEquals(expected[i][j], matrix.get(i, j));
      }
    }
  }
}
