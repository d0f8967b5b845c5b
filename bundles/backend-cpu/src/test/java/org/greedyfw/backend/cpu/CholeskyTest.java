package org.greedyfw.backend.cpu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.testkit.ExactMatrices;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CholeskyTest {
  private final Clock clock = Settings.defaults().startClock();
  private final Factorisations factorisations = new CpuFactorisations();
  private final Workers alone = new Workers(1);

  /** The sizes lie on both sides of a tile's. */
  @ParameterizedTest
  @EnumSource
  void aSolveUndoesAProduct(Samples.Kind kind) {
    for (int side : new int[] {1, 2, 3, 5}) {
      for (int size : new int[] {30, 330}) {
        SplittableRandom random = new SplittableRandom(size + side);
        SymmetricMatrix matrix = Samples.matrix(kind, size, random);
        double[] blocks = blocks(size, side, random);
        double shift = 10 + Arrays.stream(matrix.radii()).max().orElseThrow();
        double[] x = random.doubles(3L * size, -1, 1).toArray();
        double[] y = new double[x.length];
        for (int k = 0; k < size * size; k++) {
          int i = k / size;
          int j = k % size;
          double entry =
              matrix.get(i, j)
                  + (i / side == j / side ? blocks[i * side + j % side] : 0)
                  + (i == j ? shift : 0);
          IntStream.range(0, 3).forEach(c -> y[3 * i + c] += entry * x[3 * j + c]);
        }
        try (Workers workers = new Workers(2)) {
          plan(matrix, side)
              .factorise(raised(blocks, side, i -> shift), workers, clock)
              .orElseThrow()
              .solve(y, 3);
        }
        assertArrayEquals(x, y, 1e-12, size + " rows in blocks of " + side);
      }
    }
  }

  /** The least shift that the factorisation accepts is within rounding of a singular matrix. */
  @ParameterizedTest
  @EnumSource(names = {"DENSE", "SPARSE", "GRID", "HUB"})
  void theMarginsOfWhatIsJustAcceptedHoldExactly(Samples.Kind kind) {
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int side = 1 + seed % 3;
      SymmetricMatrix given = Samples.matrix(kind, 18, random);
      double[] blocks = blocks(18, side, random);
      double level = leastShift(plan(given, side), blocks, side);
      // With its least eigenvalue near zero, the last place of the shift is too fine to hide an
      // error.
      SymmetricMatrix matrix =
          given.plusDiagonal(DoubleStream.generate(() -> level).limit(18).toArray());
      assertProvedExactly(matrix, blocks, side);
    }
  }

  /** A path is factorised in sparse rows almost to its end. */
  @Test
  void soDoThoseOfSparseRowsOfManyMagnitudes() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SparseMatrix.Builder path = SparseMatrix.symmetricBuilder(24);
      for (int i = 1; i < 24; i++) {
        double weight = random.nextInt(1, 1000) * (i > 8 && i < 15 ? 1e6 : 1);
        path.add(i, i, weight).add(i - 1, i - 1, weight).add(i, i - 1, -weight);
      }
      assertProvedExactly(SymmetricMatrix.of(path.build()), new double[24], 1);
    }
  }

  @Test
  void marginsCoverWhatAddingUpAnEntryLost() {
    SymmetricMatrix lossy =
        SymmetricMatrix.of(
            SparseMatrix.symmetricBuilder(1)
                .add(0, 0, 1e20)
                .add(0, 0, -3)
                .add(0, 0, -1e20)
                .build());
    assertTrue(
        plan(lossy, 1).factorise(new double[] {1}, alone, clock).orElseThrow().margins()[0] >= 2);
  }

  @Test
  void marginsCoverABlockThatCancelsARoundedEntry() {
    SymmetricMatrix matrix =
        SymmetricMatrix.of(SparseMatrix.symmetricBuilder(2).add(0, 1, 1e9 + 1).build()).times(0.1);
    double[] blocks = {1e-12, -matrix.get(0, 1), -matrix.get(0, 1), 1e-12};
    double[] margins = plan(matrix, 2).factorise(blocks, alone, clock).orElseThrow().margins();
    assertTrue(
        ExactMatrices.isPositiveSemidefinite(
            ExactMatrices.plusBlocks(
                ExactMatrices.of(matrix), raised(blocks, 2, i -> margins[i]))));
  }

  @Test
  void aPlanGivesUpAtItsCostAndRefusesBlocksThatDoNotFit() {
    SymmetricMatrix matrix = Samples.matrix(Samples.Kind.GRID, 60, new SplittableRandom(0));
    assertTrue(factorisations.planCholesky(matrix, 2, plan(matrix, 2).cost() / 2, clock).isEmpty());
    assertThrows(IllegalArgumentException.class, () -> plan(matrix, 7));
  }

  private void assertProvedExactly(SymmetricMatrix matrix, double[] blocks, int side) {
    Factorisations.CholeskyPlan plan = plan(matrix, side);
    double shift = leastShift(plan, blocks, side);
    double[] accepted = raised(blocks, side, i -> shift);
    double[] margins = plan.factorise(accepted, alone, clock).orElseThrow().margins();
    assertTrue(
        ExactMatrices.isPositiveSemidefinite(
            ExactMatrices.plusBlocks(
                ExactMatrices.plusBlocks(ExactMatrices.of(matrix), accepted), margins)));
    assertTrue(
        IntStream.range(0, margins.length)
            .allMatch(i -> margins[i] < 1e-12 * (1 + Math.abs(matrix.get(i, i)))));
  }

  private double leastShift(Factorisations.CholeskyPlan plan, double[] blocks, int side) {
    double low = -100;
    double high = 100;
    for (int k = 0; k < 70; k++) {
      double middle = (low + high) / 2;
      boolean accepted =
          plan.factorise(raised(blocks, side, i -> middle), alone, clock).isPresent();
      low = accepted ? low : middle;
      high = accepted ? middle : high;
    }
    return high;
  }

  private Factorisations.CholeskyPlan plan(SymmetricMatrix matrix, int side) {
    return factorisations.planCholesky(matrix, side, Double.POSITIVE_INFINITY, clock).orElseThrow();
  }

  /** Symmetric blocks with no diagonal. */
  private static double[] blocks(int size, int side, SplittableRandom random) {
    double[] blocks = new double[size * side];
    for (int i = 0; i < size; i++) {
      for (int j = i - i % side; j < i; j++) {
        blocks[i * side + j % side] = random.nextDouble(-1, 1);
        blocks[j * side + i % side] = blocks[i * side + j % side];
      }
    }
    return blocks;
  }

  private static double[] raised(double[] blocks, int side, IntToDoubleFunction amounts) {
    return IntStream.range(0, blocks.length)
        .mapToDouble(
            k -> blocks[k] + (k / side % side == k % side ? amounts.applyAsDouble(k / side) : 0))
        .toArray();
  }
}
