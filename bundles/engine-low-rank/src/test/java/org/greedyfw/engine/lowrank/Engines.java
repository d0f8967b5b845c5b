package org.greedyfw.engine.lowrank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.core.MomentumMethod;
import org.greedyfw.method.block.OverRelaxedBcmMethod;
import org.greedyfw.method.riemannian.GfwThenTrustRegions;
import org.greedyfw.method.riemannian.GradientAscent;
import org.greedyfw.method.riemannian.TrustRegions;

/** The engine wired by hand, and the independent checks that its tests share. */
final class Engines {
  static final LowRankEngine ENGINE =
      new LowRankSolver(
          new CoreSolver(
              List.of(
                  new GfwMethod(),
                  new MomentumMethod(),
                  new OverRelaxedBcmMethod(),
                  new GradientAscent(),
                  new TrustRegions(),
                  new GfwThenTrustRegions(new GfwMethod())),
              List.of(new CpuBackend())),
          new CpuFactorisations());

  private Engines() {}

  /** Checks by plain sums and by eigenvalues all that a solution claims. */
  static void assertCertified(SymmetricMatrix matrix, int side, LowRankSolution solution) {
    DenseMatrix y = solution.factor();
    assertFeasible(y, side);
    int size = matrix.size();
    double[] dual = solution.dual();
    DMatrixRMaj slack = new DMatrixRMaj(size, size);
    double objective = 0;
    double magnitude = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        slack.set(i, j, (i / side == j / side ? dual[i * side + j % side] : 0) - matrix.get(i, j));
        objective += matrix.get(i, j) * rowProduct(y, i, j);
        magnitude += Math.abs(matrix.get(i, j));
      }
    }
    assertEquals(objective, solution.objective(), 1e-12 * magnitude);
    assertEquals(
        IntStream.range(0, size).mapToDouble(i -> dual[i * side + i % side]).sum(),
        solution.upperBound(),
        1e-12 * magnitude);
    SymmetricQRAlgorithmDecomposition_DDRM qr = new SymmetricQRAlgorithmDecomposition_DDRM(false);
    assertTrue(qr.decompose(slack));
    assertTrue(
        IntStream.range(0, size).mapToDouble(k -> qr.getEigenvalue(k).real).min().orElseThrow()
            >= -1e-13 * magnitude / size);
  }

  static void assertFeasible(DenseMatrix y, int side) {
    for (int i = 0; i < y.rows(); i++) {
      for (int j = i - i % side; j <= i; j++) {
        assertEquals(i == j ? 1 : 0, rowProduct(y, i, j), 1e-12);
      }
    }
  }

  private static double rowProduct(DenseMatrix y, int i, int j) {
    return IntStream.range(0, y.columns()).mapToDouble(k -> y.get(i, k) * y.get(j, k)).sum();
  }
}
