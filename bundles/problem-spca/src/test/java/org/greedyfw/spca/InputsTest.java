package org.greedyfw.spca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.junit.jupiter.api.Test;

/** The forms that the data may take, and those that it may not. */
class InputsTest extends PcaFixture {
  @Test
  void denseSparseAndCovarianceInputsAgree() {
    double[][] samples = samples(12, 40);
    for (double[] row : samples) {
      Arrays.setAll(row, j -> j == 3 ? 1e9 + 3 * row[j] : random.nextInt(3) == 0 ? row[j] : 0);
    }
    SpcaOptions options = SpcaOptions.ofCardinality(5).withComponents(3);
    SparseComponents expected = pca.ofCovariance(sheet(covariance(samples)), options, settings);
    for (Matrix matrix :
        List.of(DenseMatrix.of(samples), SparseMatrix.of(DenseMatrix.of(samples)))) {
      SparseComponents found = pca.ofSamples(NamedMatrix.of(matrix), options, settings);
      assertEquals(expected.totalVariance(), found.totalVariance(), 1e-9);
      for (int c = 0; c < 3; c++) {
        assertArrayEquals(
            expected.components().get(c).support(), found.components().get(c).support());
        assertEquals(
            expected.components().get(c).adjustedVariance(),
            found.components().get(c).adjustedVariance(),
            1e-5);
      }
    }
  }

  @Test
  void constantAndDuplicateColumnsGiveANoteAndARepeatableChoice() {
    double[][] samples = {{0.1, 1, 1, 1, 5}, {0.1, 2, 2, 2, 3}, {0.1, 4, 4, 4, 4}};
    NamedMatrix named = sheet(samples).withColumnNames(List.of("flat", "a", "b", "c", "d"));
    SpcaOptions options = SpcaOptions.ofCardinality(2).withStandardizing(true);
    SparseComponents found = pca.ofSamples(named, options, settings.withThreads(1));
    assertTrue(notes.get(0).contains("'flat'"), notes.toString());
    assertEquals(4, found.totalVariance(), 1e-12);
    assertEquals(2, found.objective(), 1e-12);
    assertArrayEquals(
        found.components().get(0).support(),
        pca.ofSamples(named, options, settings.withThreads(4)).components().get(0).support());
  }

  @Test
  void theUnitsAndTheThreadsDoNotMatter() {
    double[][] samples = samples(15, 300);
    SparseComponent plain =
        pca.ofSamples(sheet(samples), SpcaOptions.ofCardinality(9), settings.withThreads(1))
            .components()
            .get(0);
    assertArrayEquals(
        plain.loadings(),
        pca.ofSamples(sheet(samples), SpcaOptions.ofCardinality(9), settings.withThreads(3))
            .components()
            .get(0)
            .loadings());
    Arrays.stream(samples).forEach(row -> Arrays.setAll(row, j -> 1e-9 * row[j]));
    assertEquals(
        plain.variance(),
        1e18 * pca.ofSamples(sheet(samples), SpcaOptions.ofCardinality(9), settings).objective(),
        1e-9 * plain.variance());
  }

  @Test
  void whatCannotBeAnalysedIsRefused() {
    SpcaOptions two = SpcaOptions.ofCardinality(2);
    assertThrows(InputException.class, () -> pca.ofSamples(sheet(samples(1, 3)), two, settings));
    assertThrows(InputException.class, () -> pca.ofSamples(sheet(samples(5, 1)), two, settings));
    assertThrows(InputException.class, () -> pca.ofCovariance(sheet(samples(2, 3)), two, settings));
    assertThrows(
        InputException.class,
        () -> pca.ofCovariance(sheet(new double[][] {{1, 0}, {0, -1}}), two, settings));
  }

  @Test
  void oneTriangleOfACovarianceStandsForBoth() {
    double[][] whole = covariance(samples(20, 6));
    SpcaOptions options = SpcaOptions.ofCardinality(3).withStandardizing(true);
    double expected =
        pca.ofCovariance(sheet(whole), options, settings).components().get(0).adjustedVariance();
    assertEquals(List.of(), notes);
    for (int side : new int[] {1, -1}) {
      DenseMatrix triangle =
          DenseMatrix.ofRows(
              6,
              6,
              IntStream.range(0, 36)
                  .mapToDouble(k -> side * (k / 6 - k % 6) > 0 ? 0 : whole[k / 6][k % 6])
                  .toArray());
      for (Matrix given : List.of(triangle, SparseMatrix.of(triangle))) {
        notes.clear();
        assertEquals(
            expected,
            pca.ofCovariance(NamedMatrix.of(given), options, settings)
                .components()
                .get(0)
                .adjustedVariance(),
            1e-9);
        assertEquals(List.of("one triangle is all zeros, and is taken to mirror the other"), notes);
      }
    }
  }
}
