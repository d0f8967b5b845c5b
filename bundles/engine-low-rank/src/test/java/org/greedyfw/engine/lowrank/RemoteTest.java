package org.greedyfw.engine.lowrank;

import static org.greedyfw.engine.lowrank.Engines.ENGINE;
import static org.greedyfw.engine.lowrank.Engines.assertCertified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices that answer only with products, against their eigenvalues. */
class RemoteTest {
  private static final Settings ALONE = Settings.defaults().withThreads(1);

  private final SplittableRandom random = new SplittableRandom(18);

  /** A matrix in memory that counts its round trips. */
  private static final class Counted implements RemoteMatrix {
    private final SymmetricMatrix matrix;
    private int trips;

    Counted(SymmetricMatrix matrix) {
      this.matrix = matrix;
    }

    @Override
    public String backend() {
      return "cpu";
    }

    @Override
    public int size() {
      return matrix.size();
    }

    @Override
    public double[] diagonal() {
      return matrix.diagonal();
    }

    @Override
    public double[] radii() {
      return Arrays.stream(matrix.radii()).map(radius -> radius * (1 + 1e-12)).toArray();
    }

    @Override
    public Operator offDiagonal() {
      return (x, product) -> {
        trips++;
        x.workspace().load(matrix.withoutDiagonal()).apply(x, product);
      };
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void everyBoundHoldsHoweverTheRunEnds(double scale) {
    for (int trial = 0; trial < 60; trial++) {
      int side = trial % 10 == 9 ? 2 : 1;
      SymmetricMatrix matrix = draw(side * random.nextInt(1, 50), scale, trial % 3);
      LowRankOptions options = LowRankOptions.defaults().withBlockRows(side);
      options = trial % 4 == 1 ? options.withRank(2 + trial % 3) : options;
      Settings settings =
          ALONE
              .withSeed(trial)
              .withMethod(trial % 7 == 0 ? "gfw" : Settings.AUTO)
              .withMaxIterations(trial % 5 == 0 ? trial : 3000);

      LowRankSolution solution = ENGINE.maximise(new Counted(matrix), options, settings);

      assertCertified(matrix, side, solution);
      assertTrue(solution.status() != Status.CONVERGED || solution.gap() <= 1e-5, "trial " + trial);
    }
  }

  @Test
  void theBoundTakesFewRoundTripsAndAgreesWithAProof() {
    SymmetricMatrix matrix = draw(600, 1, 0);
    Counted remote = new Counted(matrix);

    // This method takes one product a step, so the others are the bound's.
    LowRankSolution solution =
        ENGINE.maximise(remote, LowRankOptions.defaults(), ALONE.withMethod("gfw-momentum"));

    assertEquals(Status.CONVERGED, solution.status());
    assertFalse(solution.isProved());
    assertCertified(matrix, 1, solution);
    LowRankSolution proved = ENGINE.maximise(matrix, LowRankOptions.defaults(), ALONE);
    assertEquals(proved.objective(), solution.objective(), 1e-5 * proved.objective());
    assertTrue(
        remote.trips < solution.iterations() + 200, remote.trips + " for " + solution.iterations());
  }

  /** One eigenvalue near −n/2 makes a first-order method take thousands of short steps. */
  @Test
  void aDenseCutTakesFewRoundTrips() {
    int size = 500;
    SymmetricMatrix matrix =
        SymmetricMatrix.of(
            DenseMatrix.ofRows(
                size, size, random.ints(size * size, -1, 1).asDoubleStream().toArray()));
    Counted remote = new Counted(matrix);

    LowRankSolution solution = ENGINE.maximise(remote, LowRankOptions.defaults(), ALONE);

    assertEquals(Status.CONVERGED, solution.status());
    assertCertified(matrix, 1, solution);
    assertTrue(remote.trips < 700, remote.trips + " products");
  }

  @Test
  void aRunThatStopsNearTheOptimumStillGetsATightBound() {
    SymmetricMatrix matrix = draw(300, 1, 0);

    LowRankSolution solution =
        ENGINE.maximise(
            new Counted(matrix),
            LowRankOptions.defaults(),
            ALONE.withTolerance(0).withMaxIterations(500));

    assertCertified(matrix, 1, solution);
    assertTrue(solution.gap() < 1e-6, "gap " + solution.gap());
  }

  /** Beside 2⁵² a multiplier keeps only its whole part, and the subtraction below is exact. */
  @Test
  void theDualIsRoundedOutwardBesideAHugeDiagonal() {
    int size = 30;
    SymmetricMatrix light = draw(size, 1, 0).withoutDiagonal();
    double[] heavy = new double[size];
    Arrays.fill(heavy, 0x1p52);

    LowRankSolution solution =
        ENGINE.maximise(
            new Counted(light.plusDiagonal(heavy)),
            LowRankOptions.defaults(),
            ALONE.withTolerance(0).withMaxIterations(30));

    assertFalse(solution.isProved());
    double[] dual = solution.dual();
    double[] slack = new double[size * size];
    Arrays.setAll(
        slack,
        k -> k / size == k % size ? dual[k / size] - 0x1p52 : -light.get(k / size, k % size));
    double least =
        new CpuFactorisations().eigensystem(DenseMatrix.ofRows(size, size, slack)).value(0);
    assertTrue(least >= 0, "least eigenvalue " + least);
  }

  @Test
  void aDeadlineAtAnyReadingLeavesATrueBound() {
    SymmetricMatrix matrix = draw(12, 1, 1);

    Deadlines.atEachReading(
        ALONE.withTolerance(1e-3),
        settings ->
            assertCertified(
                matrix,
                1,
                ENGINE.maximise(new Counted(matrix), LowRankOptions.defaults(), settings)));
  }

  @Test
  void aProofAndAnotherBackendAreRefused() {
    RemoteMatrix matrix = new Counted(draw(5, 1, 0));
    LowRankOptions options = LowRankOptions.defaults();

    assertThrows(
        InputException.class,
        () -> ENGINE.maximise(matrix, options.withBounding(LowRankOptions.Bounding.PROVED), ALONE));
    assertThrows(
        InputException.class, () -> ENGINE.maximise(matrix, options, ALONE.withBackend("cuda")));
  }

  /** Kind 1 has rows of very different weight, and kind 2 a heavy diagonal. */
  private SymmetricMatrix draw(int size, double scale, int kind) {
    double[] weights = random.doubles(size).map(u -> kind == 1 ? Math.pow(100, u) : 1).toArray();
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        rows[i][j] =
            scale
                * weights[i]
                * weights[j]
                * random.nextGaussian()
                * (kind == 2 && i == j ? 30 : 1);
        rows[j][i] = rows[i][j];
      }
    }
    return SymmetricMatrix.of(DenseMatrix.of(rows));
  }
}
