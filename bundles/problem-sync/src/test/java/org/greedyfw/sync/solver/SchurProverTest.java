package org.greedyfw.sync.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.sync.Graphs;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.testkit.ExactMatrices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Proofs at the edge of what is accepted, against the cost's own sum of squares in exact
 * arithmetic.
 */
class SchurProverTest {
  private final Clock clock = Settings.defaults().startClock();
  private final Workers alone = new Workers(1);
  private final Factorisations factorisations = new CpuFactorisations();

  @ParameterizedTest
  @CsvSource({"2, true", "2, false", "3, true", "3, false"})
  void whatIsJustAcceptedHoldsExactly(int dimension, boolean rotationsOnly) {
    for (int seed = 0; seed < 8; seed++) {
      Part part = part(dimension, seed);
      SymmetricMatrix matrix = CostMatrix.of(part, rotationsOnly);
      int side = matrix.size() / part.size();
      assertHolds(
          part, matrix, factorisations.planCholesky(matrix, side, 1e9, clock).orElseThrow(), 1e-9);
    }
  }

  /** A factorisation with no error of its own leaves only the allowance for forming the matrix. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void formingTheMatrixIsAllowedFor(boolean rotationsOnly) {
    for (int seed = 0; seed < 20; seed++) {
      // With weights of 1 and one edge no sum is rounded, so only the measured rotation is off.
      PoseGraph graph =
          Graphs.of(List.of(Measurement.weighted(0, 1, Pose.planar(1, 0, seed), 1, 1)));
      Part part = Part.of(graph, new SpanningForest(graph)).get(0);
      SymmetricMatrix matrix = CostMatrix.of(part, rotationsOnly);
      assertHolds(part, matrix, new Exact(matrix, 0), 1e-9);
    }
  }

  /** This one errs by far more than forming does, and says so in its margins. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theMarginsOfBothKindsOfRowAreAllowedFor(boolean rotationsOnly) {
    Part part = part(2, 0);
    SymmetricMatrix matrix = CostMatrix.of(part, rotationsOnly);
    assertHolds(part, matrix, new Exact(matrix, 1e-9), 1e-2);
  }

  /** Accepts whatever is positive semidefinite once {@code error} is added to the diagonal. */
  private record Exact(SymmetricMatrix matrix, double error)
      implements Factorisations.CholeskyPlan, Factorisations.Cholesky {
    @Override
    public double cost() {
      return 0;
    }

    @Override
    public long bytes() {
      return 0;
    }

    @Override
    public Optional<Factorisations.Cholesky> factorise(
        double[] blocks, Workers workers, Clock clock) {
      double[] errors = DoubleStream.generate(() -> error).limit(matrix.size()).toArray();
      return ExactMatrices.isPositiveSemidefinite(
              ExactMatrices.plusBlocks(
                  ExactMatrices.plusBlocks(ExactMatrices.of(matrix), blocks), errors))
          ? Optional.of(this)
          : Optional.empty();
    }

    @Override
    public void solve(double[] x, int columns) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double[] margins() {
      return IntStream.range(0, matrix.size())
          .mapToDouble(i -> error + matrix.roundoff(i).error())
          .toArray();
    }
  }

  /** The measurements fit exactly, so the least multipliers that do are zero. */
  private void assertHolds(
      Part part, SymmetricMatrix matrix, Factorisations.CholeskyPlan plan, double reach) {
    int d = part.dimension;
    int side = matrix.size() / part.size();
    SchurProver prover = new SchurProver(plan, matrix.diagonal(), d, side);
    double[] proved = {};
    double low = -reach;
    double high = reach;
    for (int k = 0; k < 28; k++) {
      double middle = (low + high) / 2;
      Optional<double[]> attempt =
          prover.prove(
              IntStream.range(0, part.size() * d * d)
                  .mapToDouble(e -> e / d % d == e % d ? middle : 0)
                  .toArray(),
              alone,
              clock);
      proved = attempt.orElse(proved);
      low = attempt.isPresent() ? low : middle;
      high = attempt.isPresent() ? middle : high;
    }
    double[] spread = new double[matrix.size() * side];
    for (int row = 0; row < part.size() * d; row++) {
      System.arraycopy(proved, row * d, spread, (row / d * side + row % d) * side, d);
    }
    assertTrue(
        ExactMatrices.isPositiveSemidefinite(
            ExactMatrices.plusBlocks(sumOfSquares(part, side), spread)));
  }

  private static Part part(int dimension, int seed) {
    PoseGraph graph = Graphs.of(Graphs.noisy(dimension, 6 - dimension, 1, 0, seed));
    return Part.of(graph, new SpanningForest(graph)).get(0);
  }

  /** The matrix of the cost, with no anchor. */
  private static BigDecimal[][] sumOfSquares(Part part, int side) {
    int d = part.dimension;
    BigDecimal[][] sum = new BigDecimal[part.size() * side][part.size() * side];
    Arrays.stream(sum).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (int e = 0; e < part.edges(); e++) {
      for (int a = 0; a < side; a++) {
        BigDecimal[] residual = new BigDecimal[sum.length];
        Arrays.fill(residual, BigDecimal.ZERO);
        for (int b = 0; b < d; b++) {
          residual[part.from[e] * side + b] =
              new BigDecimal(a < d ? part.turns[(e * d + b) * d + a] : part.shifts[e * d + b]);
        }
        if (a == d) {
          residual[part.from[e] * side + d] = BigDecimal.ONE;
        }
        residual[part.to[e] * side + a] = residual[part.to[e] * side + a].subtract(BigDecimal.ONE);
        BigDecimal weight = new BigDecimal(a < d ? part.kappa[e] : part.tau[e]);
        for (int k = 0; k < sum.length * sum.length; k++) {
          sum[k / sum.length][k % sum.length] =
              sum[k / sum.length][k % sum.length].add(
                  weight.multiply(residual[k / sum.length]).multiply(residual[k % sum.length]));
        }
      }
    }
    return sum;
  }
}
