package org.greedyfw.sync;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.MomentumMethod;
import org.greedyfw.engine.lowrank.LowRankSolver;
import org.greedyfw.method.riemannian.TrustRegions;
import org.greedyfw.sync.solver.RelaxedSync;

/** The service wired by hand, seeded graphs, and the cost by its definition. */
public final class Graphs {
  public static final LowRankEngine ENGINE =
      new LowRankSolver(
          new CoreSolver(
              List.of(new MomentumMethod(), new TrustRegions()), List.of(new CpuBackend())),
          new CpuFactorisations());
  public static final PoseSync SYNC = new RelaxedSync(ENGINE, new CpuFactorisations());

  private Graphs() {}

  /** A chain with {@code extra} more edges, which may be loops or repeats. */
  public static List<Measurement> noisy(
      int dimension, int size, int extra, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Pose> truth = Stream.generate(() -> pose(dimension, 3, random)).limit(size).toList();
    List<Measurement> edges = new ArrayList<>();
    for (int e = 1; e < size + extra; e++) {
      int i = e < size ? e - 1 : random.nextInt(size);
      int j = e < size ? e : random.nextInt(size);
      Pose measured = truth.get(i).between(truth.get(j)).compose(pose(dimension, noise, random));
      edges.add(
          Measurement.weighted(
              i, j, measured, random.nextDouble(0.5, 5), random.nextDouble(0.5, 5)));
    }
    return edges;
  }

  public static Pose pose(int dimension, double size, SplittableRandom random) {
    double[] v = DoubleStream.generate(() -> size * random.nextGaussian()).limit(6).toArray();
    return dimension == 2
        ? Pose.planar(v[0], v[1], v[2])
        : Pose.spatial(v[0], v[1], v[2], v[3], v[4], v[5], 2);
  }

  public static PoseGraph of(List<Measurement> edges) {
    PoseGraph.Builder graph = PoseGraph.builder(edges.get(0).relative().dimension());
    edges.forEach(graph::addMeasurement);
    return graph.build();
  }

  static double cost(PoseGraph graph, boolean rotationsOnly) {
    int d = graph.dimension();
    double cost = 0;
    for (Measurement edge : graph.measurements()) {
      Pose expected = graph.pose(edge.from()).orElseThrow().compose(edge.relative());
      Pose actual = graph.pose(edge.to()).orElseThrow();
      for (int k = 0; k < d * d; k++) {
        cost +=
            edge.rotationWeight()
                * Math.pow(actual.rotation(k / d, k % d) - expected.rotation(k / d, k % d), 2);
      }
      for (int k = 0; k < d && !rotationsOnly; k++) {
        cost +=
            edge.translationWeight() * Math.pow(actual.translation(k) - expected.translation(k), 2);
      }
    }
    return cost;
  }

  /** Solves, and checks what must hold however the run ends. */
  static PoseEstimate solve(PoseGraph graph, SyncOptions options, Settings settings) {
    PoseEstimate estimate = SYNC.solve(graph, options, settings);
    double cost = cost(estimate.graph(), options.isRotationsOnly());
    assertEquals(cost, estimate.objective(), 1e-9 * cost + 1e-18);
    assertTrue(
        estimate.isProved()
            && estimate.lowerBound() >= 0
            && estimate.lowerBound() <= estimate.objective());
    assertEquals(
        estimate.gap() <= settings.tolerance().orElse(1e-4), estimate.status() == Status.CONVERGED);
    assertArrayEquals(
        Pose.origin(graph.dimension()).coordinates(),
        estimate.graph().pose(graph.id(0)).orElseThrow().coordinates());
    return estimate;
  }

  static PoseEstimate solve(List<Measurement> edges) {
    return solve(of(edges), SyncOptions.defaults(), Settings.defaults());
  }
}
