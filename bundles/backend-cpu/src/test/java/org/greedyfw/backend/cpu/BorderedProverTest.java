package org.greedyfw.backend.cpu;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.testkit.ExactMatrices;
import org.greedyfw.testkit.Samples;
import org.greedyfw.testkit.Thresholds;
import org.junit.jupiter.api.Test;

/** Proofs that keep rank-one terms out of the factor. */
class BorderedProverTest {
  private static final Kernels<double[]> KERNELS = KernelSet.fastest().doubles();

  private final Clock clock = Settings.defaults().startClock();
  private final Workers workers = new Workers(1);

  /** The dense factorisation, which is tested against eigenvalues, is the truth here. */
  @Test
  void agreesWithTheFilledMatrixOnEitherSideOfItsThreshold() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SymmetricMatrix matrix = instance(seed, random.nextInt(20, 300), random);
      double[] shape = shape(matrix, random);
      Factorisations.DominanceProver filled =
          new CpuFactorisations().planProof(matrix, 1e12, clock).orElseThrow();
      double threshold = Thresholds.least(0, 4, t -> prove(filled, shape, t).isPresent());
      Factorisations.DominanceProver apart = apart(matrix);
      assertTrue(prove(apart, shape, threshold * (1 + 1e-7)).isPresent(), "seed " + seed);
      for (double part : new double[] {1 - 1e-9, 0.99, 0.9, 0.5, 0.1}) {
        assertTrue(prove(apart, shape, threshold * part).isEmpty(), "seed " + seed);
      }
    }
  }

  @Test
  void whatItJustAcceptsHoldsExactly() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // Only the larger have sparse rows, and so negative pivots among them.
      SymmetricMatrix matrix =
          seed < 2
              ? Samples.modularity(Samples.network(48, 30, 0, random))
              : instance(seed, random.nextInt(4, 10), random)
                  .times(Math.pow(10, random.nextInt(-9, 9)));
      double[] shape = shape(matrix, random);
      Factorisations.DominanceProver apart = apart(matrix);
      double threshold = Thresholds.least(0, 4, t -> prove(apart, shape, t).isPresent());
      assertTrue(
          ExactMatrices.dominates(prove(apart, shape, threshold).orElseThrow(), matrix),
          "seed " + seed);
    }
  }

  /** The sparse part is then indefinite long before the tail, which a chain hardly has. */
  @Test
  void theModularityOfALongCycleIsProvedAtTheCostOfItsEdges() {
    int size = 50_000;
    Graph.Builder cycle = Graph.builder(size);
    IntStream.range(0, size).forEach(i -> cycle.addEdge(i, (i + 1) % size, 1));
    Factorisations.DominanceProver prover =
        new CpuFactorisations()
            .planProof(Samples.modularity(cycle.build()), 1e9, clock)
            .orElseThrow();
    double[] shape = new double[size];
    Arrays.fill(shape, 0.5 / size);
    double belowOne = 1 - Math.cos(2 * Math.PI / size);
    assertTrue(prove(prover, shape, 1 - 0.9 * belowOne).isPresent());
    assertTrue(prove(prover, shape, 1 - 1.1 * belowOne).isEmpty());
  }

  @Test
  void theCornerPaysForItsRoundingInAdvance() {
    SymmetricMatrix term =
        SymmetricMatrix.of(SparseMatrix.builder(4, 4).build())
            .plusRankOne(0.25, new double[] {1, 1, 1, 1});
    double[] ones = {1, 1, 1, 1};
    assertTrue(prove(apart(term), ones, 1 + 1e-12).isPresent());
    assertTrue(prove(apart(term), ones, 1 + 1e-14).isEmpty());
  }

  /** The whole is definite, but a diagonal entry of M is too small to carry its row's errors. */
  @Test
  void aCornerThatHasPaidTooLittleProvesNothing() {
    SymmetricMatrix term =
        SymmetricMatrix.of(SparseMatrix.builder(2, 2).build()).plusRankOne(-1, new double[] {1, 1});
    assertTrue(prove(apart(term), new double[] {1, 1e-2}, 1).isPresent());
    assertTrue(prove(apart(term), new double[] {1, 1e-30}, 1).isEmpty());
  }

  @Test
  void aWeightOfZeroIsLeftToTheFilledMatrix() {
    SymmetricMatrix matrix =
        Samples.matrix(Samples.Kind.SPARSE, 1100, new SplittableRandom(1))
            .plusRankOne(0, new double[1100]);
    assertTrue(BorderedProver.plan(matrix, 1e12, KERNELS, clock).isEmpty());
    assertTrue(new CpuFactorisations().planProof(matrix, 1e12, clock).isPresent());
  }

  private Factorisations.DominanceProver apart(SymmetricMatrix matrix) {
    return BorderedProver.plan(matrix, 1e12, KERNELS, clock).orElseThrow();
  }

  private Optional<double[]> prove(
      Factorisations.DominanceProver prover, double[] shape, double t) {
    return prover.prove(Arrays.stream(shape).map(entry -> t * entry).toArray(), workers, clock);
  }

  /** A diagonal of which four times is plenty. */
  private static double[] shape(SymmetricMatrix matrix, RandomGenerator random) {
    double[] radii = matrix.radii();
    double mean = Arrays.stream(radii).average().orElseThrow();
    Arrays.setAll(
        radii,
        i -> (radii[i] + Math.abs(matrix.get(i, i)) + mean / 100) * random.nextDouble(0.9, 1));
    return radii;
  }

  private static SymmetricMatrix instance(int seed, int size, RandomGenerator random) {
    SymmetricMatrix modularity =
        Samples.modularity(
            Samples.network(size, size * random.nextInt(2, 8) / 2, seed % 4, random));
    double[] u = random.doubles(size, -1, 1).toArray();
    return switch (seed % 5) {
      case 0 -> modularity.plusRankOne(1.0 / size / size, u);
      case 1 -> modularity.plusRankOne(-1.0 / size, u);
      case 2 -> Samples.matrix(Samples.Kind.GRID, size, random).plusRankOne(1e3, u);
      default -> modularity;
    };
  }
}
