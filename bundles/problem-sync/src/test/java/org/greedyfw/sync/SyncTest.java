package org.greedyfw.sync;

import static org.greedyfw.sync.Graphs.noisy;
import static org.greedyfw.sync.Graphs.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.sync.solver.RelaxedSync;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyncTest {
  private final SyncOptions poses = SyncOptions.defaults();
  private final SyncOptions rotations = poses.withRotationsOnly(true);
  private final Settings settings = Settings.defaults();

  /**
   * The error of a ring of turns is best shared equally, and a turn by θ is 4(1 − cos θ) from the
   * identity.
   */
  @ParameterizedTest
  @CsvSource({"2, 3", "2, 200", "3, 5", "3, 200"})
  void aRingHasItsClosedFormEvenFromAStartThatIsWoundOnceTooOften(int dimension, int size) {
    PoseGraph.Builder wound = PoseGraph.builder(dimension);
    List<Measurement> ring = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      ring.add(Measurement.weighted(i, (i + 1) % size, turn(dimension, i == 0 ? 0.7 : 0), 3, 1));
      wound.addPose(i, turn(dimension, 2 * Math.PI * i / size));
    }
    double optimum = 3 * size * 4 * (1 - Math.cos(0.7 / size));
    for (SyncOptions options : List.of(poses, rotations, rotations.withStart(wound.build()))) {
      PoseEstimate estimate = solve(Graphs.of(ring), options, settings);
      assertEquals(Status.CONVERGED, estimate.status());
      assertEquals(optimum, estimate.objective(), 1e-6 * optimum);
      assertTrue(estimate.lowerBound() <= optimum);
    }
  }

  /**
   * Three poses in the plane leave two angles to search, and the translations of a triangle have a
   * closed form.
   */
  @Test
  void wildTrianglesAgreeWithASearchOfAllAngles() {
    int loose = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Measurement> edges =
          IntStream.range(0, 3)
              .mapToObj(i -> Measurement.weighted(i, (i + 1) % 3, Graphs.pose(2, 3, random), 1, 1))
              .toList();
      double searched =
          IntStream.range(0, 200 * 200)
              .mapToDouble(
                  k -> triangleCost(edges, 0, Math.PI * (k / 200) / 100, Math.PI * (k % 200) / 100))
              .min()
              .orElseThrow();
      PoseEstimate estimate = solve(edges);
      assertTrue(
          estimate.lowerBound() <= searched && estimate.objective() <= searched + 1e-6,
          "seed " + seed);
      assertEquals(
          estimate.status() != Status.CONVERGED, estimate.hasRelaxationGap(), "seed " + seed);
      loose += estimate.hasRelaxationGap() ? 1 : 0;
    }
    assertTrue(loose > 0 && loose < 40);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void whereTheRelaxationIsLooseThePosesAreALocalMinimumAndTheGapIsShown(int dimension) {
    PoseGraph graph = Graphs.of(noisy(dimension, 25, 50, 2, 1));
    PoseEstimate estimate = solve(graph, poses, settings);
    assertTrue(
        estimate.hasRelaxationGap()
            && estimate.status() == Status.STALLED
            && estimate.rank() > dimension);
    assertTrue(estimate.lowerBound() > estimate.objective() / 2);
    assertEquals(1 - estimate.lowerBound() / estimate.objective(), estimate.gap(), 1e-12);
    SplittableRandom random = new SplittableRandom(0);
    for (int moved = 0; moved < 100; moved++) {
      PoseGraph.Builder near = PoseGraph.builder(dimension);
      graph.measurements().forEach(near::addMeasurement);
      for (int i = 0; i < 25; i++) {
        near.addPose(
            i,
            estimate
                .graph()
                .pose(i)
                .orElseThrow()
                .compose(Graphs.pose(dimension, i == moved % 25 ? 1e-2 : 0, random)));
      }
      assertTrue(Graphs.cost(near.build(), false) > estimate.objective());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1e-9, 1e30", "2, 1e9, 1e-30", "3, 1e6, 1", "3, 1e-6, 1e-12"})
  void unitsAndIdsChangeNothing(int dimension, double length, double weight) {
    List<Measurement> edges = noisy(dimension, 40, 30, 0.05, 2);
    List<Measurement> restated =
        edges.stream()
            .map(
                edge -> {
                  double[] v = edge.relative().coordinates();
                  Pose stretched =
                      dimension == 2
                          ? Pose.planar(length * v[0], length * v[1], v[2])
                          : Pose.spatial(
                              length * v[0],
                              length * v[1],
                              length * v[2],
                              -7 * v[3],
                              -7 * v[4],
                              -7 * v[5],
                              -7 * v[6]);
                  return Measurement.weighted(
                      Long.MAX_VALUE - 7 * edge.from(),
                      Long.MAX_VALUE - 7 * edge.to(),
                      stretched,
                      weight * edge.rotationWeight(),
                      weight * edge.translationWeight() / length / length);
                })
            .toList();
    PoseEstimate estimate = solve(restated);
    assertEquals(Status.CONVERGED, estimate.status());
    assertEquals(1, estimate.objective() / weight / solve(edges).objective(), 1e-7);
  }

  @Test
  void partsAreSolvedApartAndEachStartsAtTheOrigin() {
    List<Measurement> small = noisy(3, 5, 4, 0.1, 3);
    List<Measurement> large = noisy(3, 12, 9, 0.1, 4);
    PoseGraph.Builder both = PoseGraph.builder(3).addPose(99, Pose.spatial(1, 2, 3, 0, 0, 1, 1));
    for (int odd = 0; odd < 2; odd++) {
      for (Measurement edge : odd == 0 ? small : large) {
        both.addMeasurement(
            Measurement.of(
                2 * edge.from() + odd, 2 * edge.to() + odd, edge.relative(), edge.information()));
      }
    }
    PoseEstimate estimate = solve(both.build(), poses, settings);
    assertEquals(List.of(3, Status.CONVERGED), List.of(estimate.parts(), estimate.status()));
    assertEquals(solve(small).objective() + solve(large).objective(), estimate.objective(), 1e-9);
    LongStream.of(1, 99)
        .forEach(
            id ->
                assertArrayEquals(
                    Pose.origin(3).coordinates(),
                    estimate.graph().pose(id).orElseThrow().coordinates()));
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0.5", "3, 0, 0.5", "2, 30, 0", "3, 30, 0"})
  void treesAndExactMeasurementsFitExactly(int dimension, int extra, double noise) {
    PoseEstimate estimate = solve(noisy(dimension, 30, extra, noise, 5));
    assertTrue(estimate.objective() < 1e-20 && estimate.gap() == 0 && estimate.iterations() == 0);
  }

  /** Beside the heavy edge every cost is rounding, but the light ones are still not fitted. */
  @Test
  void aHeavyEdgeDoesNotMakeAMisfitLookExact() {
    List<Measurement> edges = new ArrayList<>(noisy(2, 10, 10, 0.1, 6));
    edges.add(Measurement.weighted(0, 10, Pose.origin(2), 1e22, 1));
    PoseEstimate estimate = solve(Graphs.of(edges), rotations, settings);
    assertTrue(
        estimate.gap() > 0.5
            && estimate.status() == Status.STALLED
            && !estimate.hasRelaxationGap());
  }

  /** The triangle fails to close by 3, which its edges share. */
  @Test
  void norDoesALongOne() {
    double[][] steps = {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}, {2, 3, 1e13}};
    PoseEstimate estimate =
        Graphs.SYNC.solve(
            Graphs.of(
                Arrays.stream(steps)
                    .map(
                        step ->
                            Measurement.weighted(
                                (long) step[0],
                                (long) step[1],
                                Pose.planar(step[2], 0, 0),
                                1e30,
                                1))
                    .toList()),
            poses,
            settings);
    assertEquals(3, estimate.objective(), 1e-2);
    assertEquals(1 - estimate.lowerBound() / estimate.objective(), estimate.gap(), 1e-12);
  }

  @Test
  void aTreeWithAVeryShortStepStillFitsExactly() {
    List<Measurement> edges = new ArrayList<>(noisy(2, 30, 0, 0.5, 5));
    edges.add(Measurement.weighted(29, 30, Pose.planar(1e-12, 0, 0), 1, 1));
    assertEquals(0, solve(edges).gap());
  }

  @Test
  void aSavedAnswerNeedsNoIterationAndThreadsChangeNoBit() {
    PoseGraph graph = Graphs.of(noisy(3, 300, 300, 0.05, 7));
    PoseEstimate first = solve(graph, poses, settings.withThreads(1));
    assertEquals(first.objective(), solve(graph, poses, settings.withThreads(3)).objective());
    assertEquals(0, solve(graph, poses.withStart(first.graph()), settings).iterations());
    assertEquals(
        "the start has no value for pose 0",
        assertThrows(InputException.class, () -> solve(graph, poses.withStart(graph), settings))
            .getMessage());
  }

  @Test
  void anIterationLimitLeavesAUsefulBoundAndATraceOfCosts() {
    PoseGraph graph = Graphs.of(noisy(3, 60, 60, 0.1, 8));
    double optimum = solve(graph, poses, settings).objective();
    List<Double> costs = new ArrayList<>();
    PoseEstimate early =
        solve(
            graph,
            poses,
            settings.withMaxIterations(1).withListener(at -> costs.add(at.objective())));
    assertEquals(List.of(Status.ITERATION_LIMIT, 2), List.of(early.status(), costs.size()));
    assertEquals(early.objective(), costs.get(1), 1e-9);
    assertTrue(early.lowerBound() <= optimum && early.lowerBound() > 0.9 * optimum);
  }

  @Test
  void everyDeadlineLeavesPosesAndATrueBound() {
    List<Measurement> edges = new ArrayList<>(noisy(2, 3, 2, 1.5, 3));
    edges.add(Measurement.weighted(7, 8, Pose.planar(1, 0, 0), 1, 1));
    edges.add(Measurement.weighted(7, 8, Pose.planar(2, 0, 1), 1, 1));
    Settings loose = settings.withTolerance(0.02);
    PoseEstimate full = solve(Graphs.of(edges), poses, loose);
    assertTrue(
        Deadlines.atEachReading(
                loose,
                limited ->
                    assertTrue(
                        solve(Graphs.of(edges), poses, limited).lowerBound() <= full.objective()))
            > 50);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aFaultInALaterRoundOrPartLeavesTheAnswerSoFar(int failing) {
    List<Measurement> edges = new ArrayList<>(noisy(2, 25, 50, failing == 2 ? 0.01 : 2, 1));
    edges.add(Measurement.weighted(70, 80, Pose.planar(1, 0, 0), 1, 1));
    edges.add(Measurement.weighted(70, 80, Pose.planar(2, 0, 1), 1, 1));
    AtomicInteger calls = new AtomicInteger();
    LowRankEngine faulty =
        (LowRankEngine)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {LowRankEngine.class},
                (proxy, method, arguments) -> {
                  if (calls.incrementAndGet() == failing) {
                    throw new IllegalStateException("broken");
                  }
                  return method.invoke(Graphs.ENGINE, arguments);
                });
    List<Throwable> faults = new ArrayList<>();
    PoseEstimate estimate =
        new RelaxedSync(faulty, new CpuFactorisations())
            .solve(Graphs.of(edges), poses, settings.withFaults(faults::add));
    assertEquals(List.of(Status.INTERRUPTED, 1), List.of(estimate.status(), faults.size()));
    assertEquals(Graphs.cost(estimate.graph(), false), estimate.objective(), 1e-9);
  }

  /** As for a graph too large to factorise, where the diagonal preconditions and Lanczos bounds. */
  @Test
  void withNoFactorTheBoundIsMarkedAsEstimated() {
    Factorisations real = new CpuFactorisations();
    Factorisations limited =
        (Factorisations)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Factorisations.class},
                (proxy, method, arguments) ->
                    method.getName().equals("planCholesky") && !arguments[1].equals(1)
                        ? Optional.empty()
                        : method.invoke(real, arguments));
    List<Measurement> edges = noisy(3, 40, 120, 0.05, 9);
    PoseEstimate estimate =
        new RelaxedSync(Graphs.ENGINE, limited).solve(Graphs.of(edges), poses, settings);
    assertEquals(List.of(Status.CONVERGED, false), List.of(estimate.status(), estimate.isProved()));
    assertEquals(solve(edges).objective(), estimate.objective(), 1e-6);
  }

  private static Pose turn(int dimension, double angle) {
    return dimension == 2
        ? Pose.planar(0, 0, angle)
        : Pose.spatial(
            0, 0, 0, 0.6 * Math.sin(angle / 2), 0, 0.8 * Math.sin(angle / 2), Math.cos(angle / 2));
  }

  /** The three edges share equally what their steps fail to close by. */
  private static double triangleCost(List<Measurement> edges, double... angles) {
    double cost = 0;
    double x = 0;
    double y = 0;
    for (int i = 0; i < 3; i++) {
      double[] v = edges.get(i).relative().coordinates();
      cost += 4 * (1 - Math.cos(angles[(i + 1) % 3] - angles[i] - v[2]));
      x += Math.cos(angles[i]) * v[0] - Math.sin(angles[i]) * v[1];
      y += Math.sin(angles[i]) * v[0] + Math.cos(angles[i]) * v[1];
    }
    return cost + (x * x + y * y) / 3;
  }
}
