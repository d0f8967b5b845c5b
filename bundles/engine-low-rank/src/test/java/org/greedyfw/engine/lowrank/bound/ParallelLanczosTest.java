package org.greedyfw.engine.lowrank.bound;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Diagonal matrices, whose least eigenvalue is known. */
class ParallelLanczosTest {
  private static final int SIZE = 2000;

  private final Workspace workspace = new CpuBackend().open(new Workers(1));

  @Test
  void aBarelyNegativeEigenvalueIsNeverMissed() {
    for (int seed = 0; seed < 20; seed++) {
      assertEquals(Verdict.INDEFINITE, decide(-1e-4, 16, seed).judge(0), "seed " + seed);
    }
  }

  @Test
  void manyRunsNeedAFractionOfTheStepsOfOne() {
    ParallelLanczos many = decide(0.01, 32, 0);
    ParallelLanczos one = decide(0.01, 1, 0);

    assertEquals(List.of(Verdict.DEFINITE, Verdict.DEFINITE), List.of(many.judge(0), one.judge(0)));
    assertTrue(4 * many.steps() < one.steps(), many.steps() + " against " + one.steps());
  }

  /**
   * On e₁ the matrix [1 c; c 1] is positive, and its complement 1 − c² has the sign of the whole.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.99, 1.01})
  void theComplementKeepsTheCouplingToWhatWasEliminated(double coupling) {
    Operator matrix =
        workspace.load(
            SymmetricMatrix.of(DenseMatrix.ofRows(2, 2, new double[] {1, coupling, coupling, 1})));
    Block first = workspace.allocate(2, 1, Precision.DOUBLE);
    first.write(1, 0);
    Block x = first.like();
    Block product = first.like();
    x.write(1, 1);

    SchurComplement.of(matrix, first, 1, 7, new CpuFactorisations())
        .orElseThrow()
        .apply(x, product);

    assertArrayEquals(new double[] {7, 1 - coupling * coupling}, product.read(), 1e-14);
    first.write(1, -1);
    assertEquals(
        coupling < 1, SchurComplement.of(matrix, first, 1, 7, new CpuFactorisations()).isPresent());
  }

  /** The other eigenvalues fill the range from 0.01 to 1. */
  private ParallelLanczos decide(double least, int columns, long seed) {
    SparseMatrix.Builder diagonal = SparseMatrix.builder(SIZE, SIZE).add(0, 0, least);
    for (int i = 1; i < SIZE; i++) {
      diagonal.add(i, i, 0.01 + 0.99 * i / SIZE);
    }
    ParallelLanczos runs =
        new ParallelLanczos(
            workspace.load(SymmetricMatrix.of(diagonal.build())),
            workspace.allocate(SIZE, columns, Precision.DOUBLE),
            new SplittableRandom(seed));
    while (runs.judge(0) == Verdict.OPEN) {
      assertTrue(runs.advance());
    }
    return runs;
  }
}
