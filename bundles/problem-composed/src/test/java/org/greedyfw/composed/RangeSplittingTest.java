package org.greedyfw.composed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.Program;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.search.Optimality;
import org.greedyfw.api.search.Pairing;
import org.greedyfw.api.search.Solution;
import org.greedyfw.api.search.Starts;
import org.greedyfw.composed.internal.ProgramSolver;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.objectives.QuadraticObjective;
import org.greedyfw.oracle.polytope.Box;
import org.greedyfw.oracle.polytope.Polytope;
import org.greedyfw.oracle.sphere.Sphere;
import org.greedyfw.testkit.Blindfold;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact search from one start, against the enumeration of vertices. */
class RangeSplittingTest extends Fixture {
  private static final Starts EXACT = Starts.defaults().withCount(1).withExactSearch(true);

  private final SplittableRandom random = new SplittableRandom(16);
  private final Settings alone = settings.withThreads(1);
  private final ConcavePrograms checked =
      new ProgramSolver(
          multistart(Blindfold.checking(new BestFirstSearch())),
          new QuadraticObjective(),
          new Polytope());

  /** The kinds have whole numbers, real ones, wild units, and open sides. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void smallProgramsMatchEnumeration(int kind) {
    SmallPrograms maker = new SmallPrograms(kind);
    int branched = 0;
    for (int trial = 0; trial < 150; trial++) {
      Program plain =
          maker.curved(
              maker.linear(
                  kind == 3 ? Double.POSITIVE_INFINITY : 4,
                  () -> kind == 1 ? random.nextInt(512, 2048) / 1024.0 : 1));
      Program program =
          (kind == 2 ? maker.inUnits(plain, maker::powerOfTwo, 0x1p-30) : plain)
              .withConstant(kind == 2 ? 0x1p-40 : 0.125);
      ExactVertices vertices = new ExactVertices(program.region());
      Optional<BigFraction> maximum =
          vertices.maximum(program).filter(it -> !ExactVertices.isHuge(it));
      if (maximum.isPresent()) {
        Solution solution = checked.solve(program, EXACT, alone);
        assertValid(program, maximum.get(), solution);
        assertEquals(Status.CONVERGED, solution.status(), "trial " + trial);
        branched += solution.nodes().orElseThrow() > 1 ? 1 : 0;
      }
    }
    assertTrue(branched >= 5, branched + " trees branched");
  }

  /** Rank 0 is separable; a low rank is split along eigenvectors, and a high one along the axes. */
  @ParameterizedTest
  @CsvSource({"0, true", "3, true", "3, false", "12, true", "12, false"})
  void cubesMatchTheirCorners(int rank, boolean cut) {
    for (int trial = 0; trial < 8; trial++) {
      Program program = cube(12, rank, cut);
      BigFraction maximum = bestCorner(program, cut);
      Solution solution = checked.solve(program, EXACT, alone);
      assertValid(program, maximum, solution);
      assertEquals(Status.CONVERGED, solution.status());
    }
  }

  @Test
  void theToleranceCountsTheConstant() {
    for (int trial = 0; trial < 10; trial++) {
      Program plain = cube(8, 4, true);
      Program program = plain.withConstant(0.01 - bestCorner(plain, true).doubleValue());
      Solution solution = programs.solve(program, EXACT, alone);
      assertValid(program, bestCorner(program, true), solution);
      assertEquals(Status.CONVERGED, solution.status());
    }
  }

  @Test
  void theThreadsChangeNothing() {
    Program program = cube(16, 6, true);
    Solution one = programs.solve(program, EXACT, alone);
    Solution many = programs.solve(program, EXACT, settings.withThreads(3));
    assertTrue(one.nodes().orElseThrow() > 100);
    assertEquals(
        List.of(one.nodes(), one.bound(), one.objective()),
        List.of(many.nodes(), many.bound(), many.objective()));
  }

  @Test
  void everyDeadlineLeavesAPointAndABound() {
    Program program = cube(5, 2, true);
    BigFraction maximum = bestCorner(program, true);
    Set<Status> statuses = new HashSet<>();
    Deadlines.atEachReading(
        settings,
        own -> {
          Solution solution = programs.solve(program, EXACT, own);
          assertValid(program, maximum, solution);
          statuses.add(solution.status());
        });
    assertEquals(Set.of(Status.CONVERGED, Status.TIME_LIMIT, Status.INTERRUPTED), statuses);
  }

  @Test
  void aBoxIsSearchedAndASphereRefused() {
    Program program = cube(12, 12, false);
    Arguments quadratic = Arguments.none().with("matrix", program.quadratic().orElseThrow());
    Arguments limits =
        Arguments.none().with("lower", new double[] {0}).with("upper", new double[] {1});
    Program same =
        Program.maximising(new double[12], program.region())
            .withQuadratic(program.quadratic().orElseThrow());
    Solution solution =
        multistart.maximise(
            Pairing.of(new QuadraticObjective(), quadratic, new Box(), limits), EXACT, settings);
    assertValid(same, bestCorner(same, false), solution);
    assertEquals(Status.CONVERGED, solution.status());
    Pairing round =
        Pairing.of(
            new QuadraticObjective(),
            quadratic,
            new Sphere(),
            Arguments.none().with("dimension", 12));
    assertTrue(
        assertThrows(InputException.class, () -> multistart.maximise(round, EXACT, settings))
            .getMessage()
            .startsWith("an exact search needs"));
  }

  /**
   * Many corners are local maxima. The cut keeps those with at most a third of their entries at 1.
   */
  private Program cube(int size, int rank, boolean cut) {
    double[] q = new double[size * size];
    for (int term = 0; term < Math.max(1, rank); term++) {
      int[] u = random.ints(size, -9, 10).toArray();
      Arrays.setAll(
          q, k -> q[k] + (rank > 0 || k / size == k % size ? u[k / size] * u[k % size] : 0));
    }
    double[] linear = new double[size];
    Arrays.setAll(
        linear, j -> random.nextDouble(-5, 5) - Arrays.stream(q, j * size, (j + 1) * size).sum());
    Polyhedron region =
        cut
            ? Polyhedron.of(DenseMatrix.of(filled(size, 1)), new double[1], new double[] {size / 3})
                .withBounds(new double[size], filled(size, 1))
            : box(size, 0, 1);
    return Program.maximising(linear, region)
        .withQuadratic(SymmetricMatrix.of(DenseMatrix.ofRows(size, size, q)))
        .withConstant(1);
  }

  private static BigFraction bestCorner(Program program, boolean cut) {
    int size = program.region().dimension();
    double[] values = new double[1 << size];
    int best = 0;
    for (int corner = 1; corner < values.length; corner++) {
      int j = Integer.numberOfTrailingZeros(corner);
      values[corner] = values[corner & (corner - 1)] + program.linear(j);
      for (int k = j; k < size; k++) {
        values[corner] +=
            (corner >> k & 1) * (k == j ? 1 : 2) * program.quadratic().orElseThrow().get(j, k);
      }
      best =
          values[corner] > values[best] && (!cut || Integer.bitCount(corner) <= size / 3)
              ? corner
              : best;
    }
    int ones = best;
    return ExactVertices.value(
        program,
        IntStream.range(0, size)
            .mapToObj(j -> BigFraction.of(ones >> j & 1))
            .toArray(BigFraction[]::new));
  }

  private static void assertValid(Program program, BigFraction maximum, Solution solution) {
    int sign = program.maximises() ? 1 : -1;
    solution
        .bound()
        .ifPresent(
            bound ->
                assertTrue(
                    BigFraction.from(sign * bound).subtract(maximum).signum() >= 0,
                    bound + " beside " + maximum.doubleValue()));
    assertEquals(solution.optimality() == Optimality.GLOBAL, solution.status() == Status.CONVERGED);
    if (solution.status() == Status.CONVERGED) {
      assertEquals(
          maximum.doubleValue(),
          sign * solution.objective(),
          1e-6 * Math.abs(maximum.doubleValue()));
    }
  }
}
