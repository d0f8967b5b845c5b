package org.greedyfw.backend.cpu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FactorisationsTest {
  private final Factorisations factorisations = new CpuFactorisations();
  private final Clock clock = Settings.defaults().startClock();

  /** A factor that lacked one entry of its fill would not be this sharp on both sides. */
  @ParameterizedTest
  @EnumSource(Samples.Kind.class)
  void theProofFlipsExactlyAtTheLeastEigenvalue(Samples.Kind kind) {
    SplittableRandom random = new SplittableRandom(kind.ordinal());
    try (Workers workers = new Workers(2)) {
      for (int size : new int[] {1, 2, 30, 96, 97, 250, 450}) {
        SymmetricMatrix matrix = Samples.matrix(kind, size, random);
        Factorisations.DominanceProver prover =
            factorisations.planProof(matrix, Double.POSITIVE_INFINITY, clock).orElseThrow();
        double[] y = random.doubles(size, -1, 1).toArray();
        double least = leastEigenvalue(matrix, y);
        assertEquals(Optional.empty(), prover.prove(plus(y, -least - 1e-10), workers, clock));
        double[] enough = plus(y, -least + 1e-10);
        double[] proved = prover.prove(enough, workers, clock).orElseThrow();
        assertTrue(
            IntStream.range(0, size)
                .allMatch(i -> proved[i] > enough[i] && proved[i] < enough[i] + 1e-8));
      }
    }
  }

  @Test
  void aGridIsFactorisedSparsely() {
    SparseMatrix.Builder grid = SparseMatrix.symmetricBuilder(10_000);
    for (int i = 0; i < 10_000; i++) {
      grid.add(i, (i + 1) % 10_000, 1).add(i, (i + 100) % 10_000, 1);
    }
    long bytes =
        factorisations
            .planProof(SymmetricMatrix.of(grid.build()), 1e11, clock)
            .orElseThrow()
            .bytes();
    assertTrue(bytes < 20e6, bytes + " bytes, where a dense factor takes 4e8");
  }

  /** Large enough for its tiles to go in groups, the last of which is short. */
  @Test
  void aLargeDenseProofFlipsAtItsKnownEigenvalue() {
    int size = 2050;
    double[] u = new SplittableRandom(1).doubles(size, -1, 1).toArray();
    DenseMatrix.SymmetricBuilder outer = DenseMatrix.symmetricPart(size);
    Arrays.stream(u)
        .forEach(entry -> outer.addRow(Arrays.stream(u).map(other -> entry * other).toArray()));
    double eigenvalue = Arrays.stream(u).map(entry -> entry * entry).sum();
    Clock clock = Settings.defaults().startClock();
    Factorisations.DominanceProver prover =
        new CpuFactorisations()
            .planProof(SymmetricMatrix.of(outer.build()), 1e12, clock)
            .orElseThrow();
    try (Workers two = new Workers(2)) {
      assertTrue(prover.prove(plus(new double[size], eigenvalue + 1e-8), two, clock).isPresent());
      assertTrue(prover.prove(plus(new double[size], eigenvalue - 1e-8), two, clock).isEmpty());
    }
  }

  @Test
  void givesUpOnCostAndOnTime() {
    SymmetricMatrix matrix = Samples.matrix(Samples.Kind.SPARSE, 3000, new SplittableRandom(0));
    assertEquals(Optional.empty(), factorisations.planProof(matrix, 1e5, clock));
    Factorisations.DominanceProver prover =
        factorisations.planProof(matrix, 1e12, clock).orElseThrow();
    try (Workers workers = new Workers(1)) {
      double[] ample = plus(new double[3000], 100);
      assertEquals(Optional.empty(), prover.prove(ample, workers, clock.until(0)));
      assertTrue(prover.prove(ample, workers, clock).isPresent());
    }
  }

  @Test
  void eigenvaluesAscendWithTheirVectors() {
    Factorisations.Eigensystem system =
        factorisations.eigensystem(DenseMatrix.of(new double[] {2, 1}, new double[] {1, 2}));
    assertArrayEquals(new double[] {1, 3}, new double[] {system.value(0), system.value(1)}, 1e-14);
    assertEquals(-0.5, system.vector(0, 0) * system.vector(0, 1), 1e-14);
  }

  private static double[] plus(double[] y, double shift) {
    return Arrays.stream(y).map(value -> value + shift).toArray();
  }

  private static double leastEigenvalue(SymmetricMatrix matrix, double[] y) {
    DMatrixRMaj slack = new DMatrixRMaj(y.length, y.length);
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < y.length; j++) {
        slack.set(i, j, (i == j ? y[i] : 0) - matrix.get(i, j));
      }
    }
    SymmetricQRAlgorithmDecomposition_DDRM qr = new SymmetricQRAlgorithmDecomposition_DDRM(false);
    assertTrue(qr.decompose(slack));
    return IntStream.range(0, y.length)
        .mapToDouble(k -> qr.getEigenvalue(k).real)
        .min()
        .orElseThrow();
  }
}
