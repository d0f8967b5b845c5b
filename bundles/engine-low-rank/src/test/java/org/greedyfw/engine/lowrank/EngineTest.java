package org.greedyfw.engine.lowrank;

import static org.greedyfw.engine.lowrank.Engines.ENGINE;
import static org.greedyfw.engine.lowrank.Engines.assertCertified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.engine.lowrank.bound.FactorisingProver;
import org.greedyfw.testkit.Deadlines;
import org.greedyfw.testkit.ExactMatrices;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  private final Settings settings = Settings.defaults();
  private final LowRankOptions triples = LowRankOptions.defaults().withBlockRows(3);
  private final SymmetricMatrix sparse =
      Samples.matrix(Samples.Kind.SPARSE, 60, new SplittableRandom(1));

  /** Hides a matrix's entries. */
  private record Products(SymmetricMatrix matrix) implements ImplicitMatrix {
    @Override
    public int size() {
      return matrix.size();
    }

    @Override
    public Operator load(Workspace workspace) {
      return workspace.load(matrix)::apply;
    }

    @Override
    public double normBound() {
      return 1.01
          * IntStream.range(0, size())
              .mapToDouble(i -> matrix.radii()[i] + Math.abs(matrix.get(i, i)))
              .max()
              .orElseThrow();
    }
  }

  @ParameterizedTest
  @EnumSource
  void blocksOfAnySizeAreSolvedAndProvedAtAnyScale(Samples.Kind kind) {
    for (int side = 1; side <= 4; side++) {
      SymmetricMatrix matrix =
          Samples.matrix(kind, 36, new SplittableRandom(side)).times(Math.pow(1e20, side - 2));
      LowRankSolution solution =
          ENGINE.maximise(matrix, LowRankOptions.defaults().withBlockRows(side), settings);
      assertCertified(matrix, side, solution);
      assertTrue(
          solution.status() == Status.CONVERGED && solution.isProved() && solution.gap() <= 1e-5,
          side + ": " + solution.gap());
    }
  }

  /** With A = OOᵀ for n orthogonal blocks O, the optimum is at Y = O, and is n²d. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "gfw", "rgd", "rtr", "gfw-rtr"})
  void everyMethodRecoversPlantedBlocks(String method) {
    Block planted = new CpuBackend().open(new Workers(1)).allocate(30, 3, Precision.DOUBLE);
    StiefelBlocks.of(3).sample(new SplittableRandom(5), planted);
    double[] o = planted.read();
    SymmetricMatrix matrix = SymmetricMatrix.of(SparseMatrix.builder(30, 30).build());
    for (int j = 0; j < 3; j++) {
      int column = j;
      matrix =
          matrix.plusRankOne(
              1, IntStream.range(0, 30).mapToDouble(i -> o[3 * i + column]).toArray());
    }
    LowRankSolution solution = ENGINE.maximise(matrix, triples, settings.withMethod(method));
    assertEquals(Status.CONVERGED, solution.status());
    assertTrue(solution.objective() > 300 - 3e-3 && solution.upperBound() > 300 - 1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "rgd", "rtr"})
  void theRankGrowsFromSquareBlocks(String method) {
    DenseMatrix square =
        ENGINE.maximise(sparse, triples.withRank(3), settings.withMaxIterations(20)).factor();
    LowRankSolution solution =
        ENGINE.maximise(sparse, triples.withStart(square), settings.withMethod(method));
    assertCertified(sparse, 3, solution);
    assertTrue(solution.status() == Status.CONVERGED && solution.rank() > 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anOperatorWithNoEntriesGetsTheSameAnswerWithAnEstimatedBound(int side) {
    LowRankOptions options = LowRankOptions.defaults().withBlockRows(side);
    LowRankSolution solution = ENGINE.maximise(new Products(sparse), options, settings);
    assertCertified(sparse, side, solution);
    assertEquals(List.of(Status.CONVERGED, false), List.of(solution.status(), solution.isProved()));
    assertEquals(
        ENGINE.maximise(sparse, options, settings).objective(),
        solution.objective(),
        1e-5 * solution.objective());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCutoffOrAGoalEndsARunAsSoonAsItIsDecided(int side) {
    LowRankOptions options = LowRankOptions.defaults().withBlockRows(side);
    Settings fine = settings.withTolerance(1e-9);
    LowRankSolution full = ENGINE.maximise(sparse, options, fine);
    double above = 1.02 * full.objective();
    double below = 0.98 * full.objective();
    LowRankSolution pruned =
        ENGINE.maximise(sparse, options.withCutoff(above).withGoal(above), fine);
    LowRankSolution kept = ENGINE.maximise(sparse, options.withCutoff(below).withGoal(below), fine);
    assertTrue(pruned.upperBound() <= above && pruned.isProved() && kept.objective() >= below);
    for (LowRankSolution early : List.of(pruned, kept)) {
      assertCertified(sparse, side, early);
      assertTrue(early.status() == Status.CONVERGED && early.iterations() < full.iterations() / 2);
    }
    LowRankSolution warm =
        ENGINE.maximise(
            sparse.times(1.001), options.withCutoff(above).withStart(full.factor()), fine);
    assertTrue(warm.upperBound() <= above && warm.iterations() == 0);
  }

  /** Beside a loose bound on the norm the whole objective is rounding, but it is not zero. */
  @Test
  void aLargeNormDoesNotCloseTheGapOfAnOperator() {
    SymmetricMatrix negative =
        sparse.plusDiagonal(DoubleStream.generate(() -> -50).limit(60).toArray());
    ImplicitMatrix vague =
        new ImplicitMatrix() {
          @Override
          public int size() {
            return 60;
          }

          @Override
          public Operator load(Workspace workspace) {
            return workspace.load(negative);
          }

          @Override
          public double normBound() {
            return 1e22;
          }

          @Override
          public double eigenvalueBound() {
            return 0;
          }
        };
    assertEquals(1, ENGINE.maximise(vague, triples, settings.withMaxIterations(0)).gap());
  }

  @Test
  void withoutBoundingTheBoundIsGershgorins() {
    LowRankSolution solution =
        ENGINE.maximise(
            sparse, triples.withRank(9).withBounding(LowRankOptions.Bounding.NONE), settings);
    assertCertified(sparse, 3, solution);
    assertEquals(
        Arrays.stream(sparse.radii()).sum() + Arrays.stream(sparse.diagonal()).sum(),
        solution.upperBound(),
        1e-9);
    assertEquals(
        ENGINE.maximise(sparse, triples, settings).objective(), solution.objective(), 1e-2);
  }

  /**
   * The bound is sharpened to within rounding of a singular matrix, where only the margins keep it
   * true.
   */
  @Test
  void aProofForBlocksHoldsExactly() {
    for (int seed = 0; seed < 10; seed++) {
      // Minus a ring's Laplacian, with whole weights, has its largest eigenvalue at exactly zero.
      SparseMatrix.Builder ring = SparseMatrix.symmetricBuilder(6);
      int[] weights = new SplittableRandom(seed).ints(6, 1, 100).toArray();
      IntStream.range(0, 6)
          .forEach(
              i ->
                  ring.add(i, (i + 1) % 6, weights[i])
                      .add(i, i, -weights[i] - weights[(i + 5) % 6]));
      SymmetricMatrix given = SymmetricMatrix.of(ring.build());
      ImplicitMatrix.Prover prover =
          FactorisingProver.plan(given, 2, new CpuFactorisations(), 1e9, settings.startClock())
              .orElseThrow();
      double[] proved = {};
      double low = -10;
      double high = 10;
      for (int k = 0; k < 70; k++) {
        double middle = (low + high) / 2;
        Optional<double[]> attempt =
            prover.prove(
                IntStream.range(0, 12).mapToDouble(e -> e / 2 % 2 == e % 2 ? middle : 0).toArray(),
                new Workers(1),
                settings.startClock());
        proved = attempt.orElse(proved);
        low = attempt.isPresent() ? low : middle;
        high = attempt.isPresent() ? middle : high;
      }
      assertTrue(
          ExactMatrices.isPositiveSemidefinite(
              ExactMatrices.plusBlocks(ExactMatrices.of(given.times(-1)), proved)));
    }
  }

  @Test
  void everyDeadlineLeavesAFeasibleFactorAndATrueBound() {
    SymmetricMatrix small = Samples.matrix(Samples.Kind.DENSE, 6, new SplittableRandom(2));
    Settings loose = settings.withTolerance(1e-2);
    assertTrue(
        Deadlines.atEachReading(
                loose,
                limited -> assertCertified(small, 3, ENGINE.maximise(small, triples, limited)))
            > 10);
    assertTrue(
        Deadlines.atEachReading(
                loose,
                limited ->
                    assertCertified(
                        small, 3, ENGINE.maximise(new Products(small), triples, limited)))
            > 10);
  }

  @Test
  void whatCannotBeSolvedIsRefusedWithItsCause() {
    Map.of(
            "60 rows do not divide into blocks of 7",
            triples.withBlockRows(7),
            "need at least 3 columns",
            triples.withRank(2))
        .forEach(
            (cause, options) ->
                assertTrue(
                    assertThrows(
                            InputException.class, () -> ENGINE.maximise(sparse, options, settings))
                        .getMessage()
                        .contains(cause)));
    assertThrows(
        InputException.class,
        () -> ENGINE.maximise(sparse, triples, settings.withMethod("bcm-sor")));
  }
}
