package org.greedyfw.engine.lowrank.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.engine.lowrank.Colouring;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;
import org.greedyfw.testkit.Samples;
import org.greedyfw.testkit.Thresholds;
import org.junit.jupiter.api.Test;

/** Both randomised tests, against where a Cholesky factorisation begins to succeed. */
class LanczosTest {
  private final Clock clock = Settings.defaults().startClock();
  private final Workers workers = new Workers(1);
  private final Factorisations factorisations = new CpuFactorisations();

  @Test
  void gaussSeidelDecidesRightlyOnEitherSideOfTheThreshold() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = Samples.network(300, 1200, seed % 5, random);
      SymmetricMatrix given =
          seed % 2 == 0
              ? SymmetricMatrix.of(graph).times(-Math.pow(10, seed - 20))
              : Samples.modularity(graph);
      SymmetricMatrix matrix =
          seed % 3 == 0 ? given : given.reordered(Colouring.order(graph.weights()));
      double[] radii = matrix.radii();
      double floor = Arrays.stream(radii).sum() / 1e4;
      DoubleFunction<double[]> diagonal =
          t -> Arrays.stream(radii).map(radius -> t * (radius + floor)).toArray();
      Factorisations.DominanceProver prover =
          factorisations.planProof(matrix, 1e12, clock).orElseThrow();
      double threshold =
          Thresholds.least(0, 2, t -> prover.prove(diagonal.apply(t), workers, clock).isPresent());
      assertEquals(
          Verdict.DEFINITE,
          decide(matrix, diagonal.apply(threshold * (1 + 1e-5)), workers),
          "seed " + seed);
      for (double part : new double[] {1 - 1e-9, 0.999, 0.5, 1e-3}) {
        assertEquals(
            Verdict.INDEFINITE,
            decide(matrix, diagonal.apply(threshold * part), workers),
            "seed " + seed);
      }
    }
  }

  /** The exact matrix is a Laplacian less a trifle, which rounding alone could make definite. */
  @Test
  void neitherTakesRoundingForRoom() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph.Builder builder = Graph.builder(6);
      IntStream.range(0, 6).forEach(i -> builder.addEdge(i, (i + 1) % 6, random.nextInt(1, 100)));
      Graph cycle = builder.build();
      double[] y = cycle.degrees();
      y[0] = Math.nextDown(y[0]);
      assertNotEquals(
          Verdict.DEFINITE, decide(SymmetricMatrix.of(cycle), y, workers), "seed " + seed);
      try (Workspace workspace = new CpuBackend().open(workers)) {
        Operator operator = workspace.load(SymmetricMatrix.of(cycle));
        Block aligned = workspace.allocate(6, 1, Precision.DOUBLE);
        aligned.fill(() -> 1);
        Inspection factor =
            new Inspection(aligned, operator, StiefelBlocks.of(1), true, factorisations);
        Lanczos lanczos =
            new Lanczos(
                new DualSlack(operator, StiefelBlocks.of(1), factor, workspace),
                factor,
                400,
                random);
        while (lanczos.steps() < 30 && lanczos.advance(1, clock)) {
          // The least eigenvalue is exactly 0, and rounding could hide this much.
          assertNotEquals(Verdict.DEFINITE, lanczos.judge(2e-11), "seed " + seed);
        }
      }
    }
  }

  @Test
  void gaussSeidelDeclinesADiagonalThatIsNotPositive() {
    SymmetricMatrix edge = SymmetricMatrix.of(Graph.builder(2).addEdge(0, 1, 1).build());
    assertTrue(
        GaussSeidelLanczos.start(edge, new double[] {5, 0}, workers, new SplittableRandom(1))
            .isEmpty());
  }

  @Test
  void gaussSeidelDecidesALargeLaplacianOnSeveralThreads() {
    Graph graph = Samples.network(20_000, 80_000, 1, new SplittableRandom(1));
    int[] order = Colouring.order(graph.weights());
    SymmetricMatrix matrix = SymmetricMatrix.of(graph).reordered(order);
    try (Workers three = new Workers(3)) {
      for (double excess : new double[] {1e-6, -1e-6}) {
        double[] y =
            Arrays.stream(matrix.radii())
                .map(degree -> degree == 0 ? 1 : degree * (1 + excess))
                .toArray();
        assertEquals(excess > 0 ? Verdict.DEFINITE : Verdict.INDEFINITE, decide(matrix, y, three));
      }
    }
  }

  @Test
  void weightsKeepTheBracketTrueAndSpareMostStepsOnAnIrregularGraph() {
    assertTrue(3 * stepsToBracket(true) < stepsToBracket(false));
  }

  private int stepsToBracket(boolean weighted) {
    SplittableRandom random = new SplittableRandom(1);
    SymmetricMatrix matrix = SymmetricMatrix.of(Samples.network(1500, 6000, 3, random)).times(-1);
    StiefelBlocks blocks = StiefelBlocks.of(1);
    try (Workspace workspace = new CpuBackend().open(workers)) {
      Operator operator = workspace.load(matrix);
      Block rows = workspace.allocate(matrix.size(), 16, Precision.DOUBLE);
      blocks.sample(random, rows);
      IntStream.range(0, 200).forEach(sweep -> operator.sweeper().orElseThrow().sweep(rows, 0.9));
      Inspection factor = new Inspection(rows, operator, blocks, weighted, factorisations);
      double norm = 2 * Arrays.stream(matrix.radii()).max().orElseThrow();
      Factorisations.DominanceProver prover =
          factorisations.planProof(matrix, 1e12, clock).orElseThrow();
      double truth =
          Thresholds.least(
              0, norm, t -> prover.prove(factor.multipliersPlus(t), workers, clock).isPresent());
      assertTrue(factor.leastSlack() <= truth * (1 + 1e-6));
      try (Lanczos lanczos =
          new Lanczos(new DualSlack(operator, blocks, factor, workspace), factor, norm, random)) {
        while (lanczos.judge(1.1 * truth) == Verdict.OPEN) {
          lanczos.advance(20, clock);
        }
        assertEquals(Verdict.DEFINITE, lanczos.judge(1.1 * truth));
        assertEquals(Verdict.INDEFINITE, lanczos.judge(0.99 * truth));
        return lanczos.steps();
      }
    }
  }

  private Verdict decide(SymmetricMatrix matrix, double[] y, Workers threads) {
    return GaussSeidelLanczos.start(matrix, y, threads, new SplittableRandom(7))
        .orElseThrow()
        .decide(20_000, clock);
  }
}
