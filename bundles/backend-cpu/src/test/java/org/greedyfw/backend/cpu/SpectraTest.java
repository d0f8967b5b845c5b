package org.greedyfw.backend.cpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.EigenSearch;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraTest {
  private static final int SIZE = 300;

  private final Clock clock = Settings.defaults().startClock();
  private final Factorisations factorisations = new CpuFactorisations();
  private final Workspace workspace = new CpuBackend().open(new Workers(1));
  private final SymmetricMatrix chain = secondDifferences(SIZE);

  @ParameterizedTest
  @CsvSource({"7, 3, 1", "3, 7, 1e-200", "4, 4, 1e200", "1, 5, 1"})
  void singularValuesDescendAndRebuildTheMatrix(int rows, int columns, double scale) {
    DenseMatrix matrix =
        DenseMatrix.ofRows(
            rows,
            columns,
            new SplittableRandom(1).doubles((long) rows * columns, -scale, scale).toArray());
    Factorisations.SingularValues svd = factorisations.svd(matrix);
    int count = Math.min(rows, columns);
    for (int e = 0; e < rows * columns; e++) {
      int i = e / columns;
      int j = e % columns;
      assertEquals(
          matrix.get(i, j),
          IntStream.range(0, count)
              .mapToDouble(k -> svd.left(k, i) * svd.value(k) * svd.right(k, j))
              .sum(),
          1e-14 * scale);
    }
    IntStream.range(1, count)
        .forEach(k -> assertTrue(svd.value(k - 1) >= svd.value(k) && svd.value(k) >= 0));
  }

  @Test
  void bothEndsOfAChainsSpectrumHaveTheirClosedForms() {
    Factorisations.Eigenpairs least =
        factorisations.extremeEigenpairs(
            EigenSearch.least(workspace.load(chain), start(SIZE, 3)), clock);
    Factorisations.Eigenpairs largest =
        factorisations.extremeEigenpairs(
            EigenSearch.largest(workspace.load(chain), start(SIZE, 3)), clock);
    for (int k = 0; k < 3; k++) {
      assertEquals(eigenvalue(k + 1), least.value(k), 1e-10);
      assertEquals(eigenvalue(SIZE - k), largest.value(k), 1e-10);
      assertTrue(least.residual(k) < 4e-8);
      assertEquals(
          Math.sqrt(2.0 / (SIZE + 1)) * Math.sin(Math.PI * (k + 1) / (SIZE + 1)),
          Math.abs(least.vector(k)[0]),
          1e-5);
    }
  }

  @Test
  void aPreconditionerDoesInAFewProductsWhatTheyAloneCannot() {
    Factorisations.Cholesky factor =
        factorisations
            .planCholesky(chain, 1, 1e9, clock)
            .flatMap(plan -> plan.factorise(new double[SIZE], new Workers(1), clock))
            .orElseThrow();
    EigenSearch brief =
        EigenSearch.least(workspace.load(chain), start(SIZE, 1)).withMaxProducts(10);
    Factorisations.Eigenpairs plain = factorisations.extremeEigenpairs(brief, clock);
    assertTrue(plain.value(0) > 2 * eigenvalue(1) && plain.residual(0) > 1e-3);
    Operator inverse =
        (x, product) -> {
          double[] values = x.read();
          factor.solve(values, x.columns());
          product.write(values);
        };
    assertEquals(
        eigenvalue(1),
        factorisations.extremeEigenpairs(brief.withPreconditioner(inverse), clock).value(0),
        1e-12);
  }

  @Test
  void aSearchEndsWhenItHasTheWholeSpace() {
    EigenSearch search =
        EigenSearch.largest(workspace.load(secondDifferences(3)), start(3, 2)).withTolerance(0);
    assertEquals(2, factorisations.extremeEigenpairs(search, clock).value(1), 1e-14);
  }

  private Block start(int size, int columns) {
    return Samples.block(workspace, size, columns, Precision.DOUBLE, new SplittableRandom(2));
  }

  private static double eigenvalue(int k) {
    return 2 - 2 * Math.cos(Math.PI * k / (SIZE + 1));
  }

  private static SymmetricMatrix secondDifferences(int size) {
    SparseMatrix.Builder matrix = SparseMatrix.symmetricBuilder(size).add(0, 0, 2);
    IntStream.range(1, size).forEach(i -> matrix.add(i, i, 2).add(i, i - 1, -1));
    return SymmetricMatrix.of(matrix.build());
  }
}
