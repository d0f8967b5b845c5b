package org.greedyfw.engine.lowrank;

import static org.greedyfw.engine.lowrank.Engines.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.testkit.ExactMatrices;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;

/** Graphs with hubs, leaves and weights of many magnitudes. */
class IrregularTest {
  private static final LowRankOptions OPTIONS = LowRankOptions.defaults();
  private static final Settings SETTINGS = Settings.defaults().withThreads(1);

  @Test
  void networksAreCertifiedAndAgreeWithAMethodThatKeepsTheirLeaves() {
    for (int seed = 0; seed < 24; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(5, 150);
      Graph graph = Samples.network(size, size * random.nextInt(1, 6) / 2, seed % 3, random);
      SymmetricMatrix matrix =
          seed % 4 == 0
              ? Samples.modularity(graph)
              : SymmetricMatrix.of(graph).times(-Math.pow(10, 3 * seed - 30));
      LowRankSolution ours = ENGINE.maximise(matrix, OPTIONS, SETTINGS);
      LowRankSolution plain = ENGINE.maximise(matrix, OPTIONS, SETTINGS.withMethod("rtr"));
      Engines.assertCertified(matrix, 1, ours);
      assertEquals(Status.CONVERGED, ours.status(), "seed " + seed);
      assertTrue(plain.objective() <= ours.upperBound() * (1 + 1e-12), "seed " + seed);
      assertTrue(ours.objective() <= plain.upperBound() * (1 + 1e-12), "seed " + seed);
    }
  }

  /** Leaves that are far heavier than the rest make every rounding in their sums count. */
  @Test
  void theDualHoldsExactlyAtTheLeaves() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SparseMatrix.Builder entries = SparseMatrix.symmetricBuilder(8);
      for (int row = 0; row < 8; row++) {
        double weight = random.nextGaussian() * (row < 3 ? 1 : 1e12);
        entries
            .add(row, row < 3 ? (row + 1) % 3 : random.nextInt(row), weight)
            .add(row, row, random.nextGaussian());
      }
      SymmetricMatrix matrix =
          SymmetricMatrix.of(entries.build()).times(seed % 2 == 0 ? 0.3 : -0.7);
      LowRankSolution solution =
          ENGINE.maximise(matrix, OPTIONS, SETTINGS.withTolerance(1e-15).withMaxIterations(200));
      assertTrue(ExactMatrices.dominates(solution.dual(), matrix), "seed " + seed);
      Engines.assertCertified(matrix, 1, solution);
    }
  }

  @Test
  void aLongPathWithMixedSignsNeedsNoIteration() {
    int size = 100_000;
    Graph.Builder path = Graph.builder(size);
    IntStream.range(1, size).forEach(i -> path.addEdge(i - 1, i, i % 3 == 0 ? -2 : 2));
    LowRankSolution solution = ENGINE.maximise(SymmetricMatrix.of(path.build()), OPTIONS, SETTINGS);
    assertEquals(
        List.of(Status.CONVERGED, 0L, 4.0 * (size - 1), 4.0 * (size - 1)),
        List.of(
            solution.status(), solution.iterations(), solution.objective(), solution.upperBound()));
  }

  @Test
  void aFactorWithLeavesResumes() {
    SymmetricMatrix matrix =
        SymmetricMatrix.of(Samples.network(400, 800, 1, new SplittableRandom(1))).times(-1);
    LowRankSolution first = ENGINE.maximise(matrix, OPTIONS, SETTINGS.withTolerance(1e-7));
    LowRankSolution again = ENGINE.maximise(matrix, OPTIONS.withStart(first.factor()), SETTINGS);
    assertEquals(List.of(Status.CONVERGED, 0L), List.of(again.status(), again.iterations()));
  }

  @Test
  void rebalancingSparesSweepsAndTheTraceKeepsCount() {
    long[] sweeps = new long[2];
    for (int seed = 0; seed < 4; seed++) {
      SymmetricMatrix matrix =
          SymmetricMatrix.of(Samples.network(3000, 30_000, 0, new SplittableRandom(seed)))
              .times(-1);
      double[] traced = new double[1];
      Settings settings =
          SETTINGS.withTolerance(1e-6).withListener(at -> traced[0] = at.objective());
      LowRankSolution solution = ENGINE.maximise(matrix, OPTIONS, settings);
      // The trace adds up gains in single precision, whose drift depends on the vectors' width.
      assertEquals(solution.objective(), traced[0], 1e-5 * traced[0]);
      sweeps[0] += solution.iterations();
      sweeps[1] +=
          ENGINE
              .maximise(matrix, OPTIONS.withRank(solution.rank()), settings.withMethod("bcm-sor"))
              .iterations();
    }
    assertTrue(sweeps[0] < 0.7 * sweeps[1], Arrays.toString(sweeps));
  }

  /** As in a network of co-authors. A memory that only grew would never get there. */
  @Test
  void overlappingCliquesConvergeWithoutMoreColumns() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder graph = Graph.builder(2500);
    for (int paper = 0; paper < 1200; paper++) {
      int[] authors =
          random
              .ints(0, 2500)
              .distinct()
              .limit(paper % 30 == 0 ? random.nextInt(8, 40) : random.nextInt(2, 5))
              .toArray();
      for (int i = 0; i < authors.length; i++) {
        for (int j = 0; j < i; j++) {
          graph.addEdge(authors[i], authors[j], -1);
        }
      }
    }
    LowRankSolution solution =
        ENGINE.maximise(
            SymmetricMatrix.of(graph.buildUnweighted()).times(-1),
            OPTIONS,
            SETTINGS.withMaxIterations(2000));
    assertEquals(List.of(Status.CONVERGED, 32), List.of(solution.status(), solution.rank()));
  }

  /** Plain sweeps would need some hundred thousand. */
  @Test
  void overRelaxationFollowsALongOddCycleToATightTolerance() {
    int size = 501;
    Graph.Builder cycle = Graph.builder(size);
    IntStream.range(0, size).forEach(i -> cycle.addEdge(i, (i + 1) % size, -1));
    LowRankSolution solution =
        ENGINE.maximise(
            SymmetricMatrix.of(cycle.build()),
            OPTIONS,
            SETTINGS.withTolerance(1e-10).withMaxIterations(4000));
    assertEquals(Status.CONVERGED, solution.status());
    assertEquals(2 * size * Math.cos(Math.PI / size), solution.objective(), 2e-10 * size);
  }

  @Test
  void theRankGrowsAsFarAsTheToleranceAndTheStrengthsAskFor() {
    RankPolicy ranks = new RankPolicy(1_000_000, false, OPTIONS, SETTINGS);
    assertEquals(
        List.of(48, 96, 64, 128),
        List.of(
            ranks.after(32, 0, 0.85),
            ranks.after(32, 3.4, 0.85),
            ranks.after(32, 300, 0.4),
            ranks.after(32, 300, 1)));
  }
}
