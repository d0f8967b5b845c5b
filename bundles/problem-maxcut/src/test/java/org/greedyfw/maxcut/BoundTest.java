package org.greedyfw.maxcut;

import static org.greedyfw.maxcut.Fixture.OPTIONS;
import static org.greedyfw.maxcut.Fixture.SETTINGS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A bound below the optimum is the worst fault there is, so every way to one is checked exactly.
 */
class BoundTest {
  private static final long[] STOPS = {0, 1, 3, 10, 40, 2000};

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void holdsOnSeededInstancesHoweverTheRunStops(boolean withProofs) {
    UnitDiagonalSdp sdp = withProofs ? Fixture.SDP : Fixture.SDP_WITHOUT_PROOFS;
    int estimated = 0;
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SymmetricMatrix matrix = instance(seed % 7, 2 + random.nextInt(110), random);
      String method = Fixture.METHODS.get(random.nextInt(Fixture.METHODS.size()));
      double tolerance = Math.pow(10, -random.nextInt(2, 9));
      Settings settings =
          SETTINGS
              .withSeed(seed)
              .withMethod(method)
              .withTolerance(tolerance)
              .withMaxIterations(STOPS[random.nextInt(STOPS.length)]);
      Relaxation answer =
          sdp.solve(
              matrix,
              random.nextInt(4) == 0 ? OPTIONS.withRank(1 + random.nextInt(3)) : OPTIONS,
              settings);
      String label = "seed " + seed + ", " + method;
      Fixture.assertCertified(matrix, answer, label);
      assertEquals(answer.gap() <= tolerance, answer.status() == Status.CONVERGED, label);
      estimated += answer.isProved() ? 0 : 1;
    }
    assertTrue(withProofs ? estimated < 10 : estimated > 250, estimated + " were estimated");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEarlyBoundIsCloseToTheBestThatItsFactorAllows(boolean withProofs) {
    SymmetricMatrix matrix = SymmetricMatrix.of(Instances.dense(200, 1));
    UnitDiagonalSdp sdp = withProofs ? Fixture.SDP : Fixture.SDP_WITHOUT_PROOFS;
    Relaxation early = sdp.solve(matrix, OPTIONS, SETTINGS.withMaxIterations(10));
    assertEquals(Status.ITERATION_LIMIT, early.status());
    assertTrue(early.gap() < 0.03, "gap " + early.gap());
  }

  /** One small component at a saddle hides among many that are optimal. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsALoneNegativeEigenvalueBesideALargeNullSpace(boolean withProofs) {
    Graph.Builder graph = Graph.builder(303);
    IntStream.range(0, 150).forEach(pair -> graph.addEdge(2 * pair, 2 * pair + 1, 1 + pair));
    graph.addEdge(300, 301, 1e-3).addEdge(301, 302, 1e-3).addEdge(300, 302, 1e-3);
    DenseMatrix.Builder start = DenseMatrix.builder(303, 1);
    IntStream.range(0, 303).forEach(i -> start.set(i, 0, i % 2 == 0 ? 1 : -1));
    SymmetricMatrix matrix = Fixture.quarterLaplacian(graph.build());
    UnitDiagonalSdp sdp = withProofs ? Fixture.SDP : Fixture.SDP_WITHOUT_PROOFS;
    Relaxation answer =
        sdp.solve(
            matrix, OPTIONS.withRank(1).withStart(start.build()), SETTINGS.withTolerance(1e-9));
    Fixture.assertCertified(matrix, answer, "saddle");
    assertTrue(answer.upperBound() >= 11_325 + 2.25e-3);
    assertEquals(Status.STALLED, answer.status());
  }

  @Test
  void verifyingProvesWhatWouldBeEstimated() {
    SymmetricMatrix matrix =
        Fixture.quarterLaplacian(Instances.randomGraph(150, 600, Weights.UNIT, 2));
    for (Settings settings : List.of(SETTINGS, SETTINGS.withMaxIterations(2))) {
      assertFalse(Fixture.SDP_WITHOUT_PROOFS.solve(matrix, OPTIONS, settings).isProved());
      Relaxation verified =
          Fixture.SDP_WITHOUT_PROOFS.solve(matrix, OPTIONS.withVerification(true), settings);
      assertTrue(verified.isProved());
      Fixture.assertCertified(matrix, verified, "verified");
    }
  }

  @Test
  void holdsAtATimeLimitAndAfterCancellation() {
    SymmetricMatrix matrix = SymmetricMatrix.of(Instances.dense(120, 3));
    Relaxation timedOut = Fixture.SDP.solve(matrix, OPTIONS, SETTINGS.withTimeLimit(0));
    Relaxation cancelled =
        Fixture.SDP.solve(matrix, OPTIONS, SETTINGS.withCancellation(() -> true));
    assertEquals(
        List.of(Status.TIME_LIMIT, Status.INTERRUPTED),
        List.of(timedOut.status(), cancelled.status()));
    Fixture.assertCertified(matrix, timedOut, "time limit");
    Fixture.assertCertified(matrix, cancelled, "cancelled");
  }

  private static SymmetricMatrix instance(int kind, int size, SplittableRandom random) {
    long seed = random.nextLong();
    int edges = Math.min(size * (size - 1) / 2, 3 * size);
    return switch (kind) {
      case 0 -> SymmetricMatrix.of(Instances.dense(size, seed));
      case 1 -> Fixture.quarterLaplacian(Instances.randomGraph(size, edges, Weights.UNIT, seed));
      // Too few edges to be connected.
      case 2 ->
          Fixture.quarterLaplacian(
              Instances.randomGraph(size, Math.min(edges, size * 2 / 3), Weights.GAUSSIAN, seed));
      case 3 ->
          Fixture.quarterLaplacian(Instances.grid(1 + size / 10, 10, true, Weights.SIGNS, seed));
      case 4 ->
          SymmetricMatrix.of(Instances.randomGraph(size, edges, Weights.UNIT, seed))
              .plusRankOne(-3.0 / size, random.doubles(size, 0, 2).toArray());
      case 5 ->
          SymmetricMatrix.of(Instances.dense(size, seed))
              .times(Math.pow(10, random.nextInt(-40, 40)));
      default -> Fixture.quarterLaplacian(unevenCycles(size + 2, random));
    };
  }

  /** Disjoint triangles and a few links, with weights over eight orders of magnitude. */
  private static Graph unevenCycles(int size, SplittableRandom random) {
    Graph.Builder graph = Graph.builder(size);
    for (int i = 0; i + 2 < size; i += random.nextInt(2, 5)) {
      double weight = Math.pow(10, random.nextDouble(-4, 4));
      graph.addEdge(i, i + 1, weight).addEdge(i + 1, i + 2, weight).addEdge(i, i + 2, weight);
    }
    return graph.build();
  }
}
