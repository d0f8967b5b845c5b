package org.greedyfw.sync.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.data.Memory;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;

/**
 * A robot that walks on a lattice in a box, and measures each step and each return to a place that
 * it knows.
 */
final class RandomWalk {
  private static final double CHANCE_OF_TURNING = 0.3;

  private final int dimension;
  private final SplittableRandom random;
  private final List<Pose> truth = new ArrayList<>();

  /** The pairs of poses that are measured. */
  private final List<int[]> pairs = new ArrayList<>();

  /** Takes {@code count} poses, and closes a loop at that share of the returns. */
  RandomWalk(int dimension, int count, double closures, long seed) {
    Memory.require(2000.0 * count, count + " poses");
    this.dimension = dimension;
    random = new SplittableRandom(seed);
    double reach = Math.ceil(Math.pow(count, 1.0 / dimension) / 2);
    Map<List<Long>, Integer> visits = new HashMap<>();
    Pose step = motion(1, new double[3]);
    Pose pose = Pose.origin(dimension);
    for (int i = 0; i < count; i++) {
      truth.add(pose);
      Integer earlier = visits.put(place(pose), i);
      if (i > 0) {
        pairs.add(new int[] {i - 1, i});
      }
      if (earlier != null && random.nextDouble() < closures) {
        pairs.add(new int[] {earlier, i});
      }
      while (random.nextDouble() < CHANCE_OF_TURNING
          || place(pose.compose(step)).stream().anyMatch(x -> Math.abs(x) > reach)) {
        double[] turn = new double[3];
        turn[random.nextInt(dimension == 2 ? 2 : 1, 3)] =
            random.nextBoolean() ? Math.PI / 2 : -Math.PI / 2;
        pose = pose.compose(motion(0, turn));
      }
      pose = pose.compose(step);
    }
  }

  /** The true poses, with no measurements. */
  PoseGraph truth() {
    PoseGraph.Builder graph = PoseGraph.builder(dimension);
    for (int i = 0; i < truth.size(); i++) {
      graph.addPose(i, truth.get(i));
    }
    return graph.build();
  }

  /**
   * Measurements with Gaussian errors of these deviations on each axis, and the poses that the
   * steps alone give.
   */
  PoseGraph measure(double angleDeviation, double stepDeviation) {
    // A small turn by θ changes a rotation matrix by θ√2.
    double kappa = angleDeviation == 0 ? 1 : 0.5 / (angleDeviation * angleDeviation);
    double tau = stepDeviation == 0 ? 1 : 1 / (stepDeviation * stepDeviation);
    Pose reckoned = truth.get(0);
    PoseGraph.Builder graph = PoseGraph.builder(dimension).addPose(0, reckoned);
    for (int[] pair : pairs) {
      Pose error = motion(gaussian(stepDeviation), gaussian(angleDeviation));
      Pose measured = truth.get(pair[0]).between(truth.get(pair[1])).compose(error);
      graph.addMeasurement(Measurement.weighted(pair[0], pair[1], measured, kappa, tau));
      if (pair[1] == pair[0] + 1) {
        reckoned = reckoned.compose(measured);
        graph.addPose(pair[1], reckoned);
      }
    }
    return graph.build();
  }

  private double[] gaussian(double deviation) {
    return DoubleStream.generate(() -> deviation * random.nextGaussian()).limit(3).toArray();
  }

  private List<Long> place(Pose pose) {
    return IntStream.range(0, dimension)
        .mapToObj(axis -> Math.round(pose.translation(axis)))
        .toList();
  }

  private Pose motion(double forward, double[] turn) {
    return motion(new double[] {forward, 0, 0}, turn);
  }

  /**
   * The turn is about its own direction, by its length. In the plane only its last entry counts.
   */
  private Pose motion(double[] shift, double[] turn) {
    if (dimension == 2) {
      return Pose.planar(shift[0], shift[1], turn[2]);
    }
    double angle = Math.sqrt(turn[0] * turn[0] + turn[1] * turn[1] + turn[2] * turn[2]);
    double scale = angle == 0 ? 0 : Math.sin(angle / 2) / angle;
    return Pose.spatial(
        shift[0],
        shift[1],
        shift[2],
        scale * turn[0],
        scale * turn[1],
        scale * turn[2],
        Math.cos(angle / 2));
  }
}
