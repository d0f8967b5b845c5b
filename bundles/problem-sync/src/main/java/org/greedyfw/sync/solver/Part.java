package org.greedyfw.sync.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;

/**
 * A connected part of a graph, with its own numbers for the poses and its measurements in arrays.
 */
final class Part {
  final int dimension;

  /** The graph's number for each pose, ascending. */
  final int[] members;

  final int[] from;
  final int[] to;

  /** The measured rotations, each row by row. */
  final double[] turns;

  /** The measured translations, in units of {@link #length}. */
  final double[] shifts;

  final double[] kappa;

  /** The weights for translations in that unit. */
  final double[] tau;

  /**
   * A power of two near the typical step, which keeps the user's unit of length out of the rounding
   * errors.
   */
  final double length;

  /**
   * The pose whose translation is held at zero. Rounding errors grow with the distance from it, so
   * it is central.
   */
  final int anchor;

  /** The poses of the spanning tree. */
  final List<Pose> chained;

  private Part(PoseGraph graph, int[] members, List<Measurement> edges, SpanningForest forest) {
    this.members = members;
    dimension = graph.dimension();
    chained = Arrays.stream(members).mapToObj(forest::chained).toList();
    anchor = nearestToCentre(chained);
    length = typicalStep(edges);
    from = new int[edges.size()];
    to = new int[from.length];
    turns = new double[from.length * dimension * dimension];
    shifts = new double[from.length * dimension];
    kappa = new double[from.length];
    tau = new double[from.length];
    for (int e = 0; e < from.length; e++) {
      store(e, edges.get(e), graph);
    }
  }

  /** The parts that have a measurement, the largest first. */
  static List<Part> of(PoseGraph graph, SpanningForest forest) {
    Map<Integer, List<Measurement>> edges = new TreeMap<>();
    for (Measurement edge : graph.measurements()) {
      edges
          .computeIfAbsent(forest.part(graph.indexOf(edge.from())), part -> new ArrayList<>())
          .add(edge);
    }
    Map<Integer, IntStream.Builder> members = new HashMap<>();
    for (int i = 0; i < graph.size(); i++) {
      members.computeIfAbsent(forest.part(i), part -> IntStream.builder()).add(i);
    }
    List<Part> parts = new ArrayList<>();
    edges.forEach(
        (part, own) ->
            parts.add(
                new Part(
                    graph,
                    Objects.requireNonNull(members.get(part)).build().toArray(),
                    own,
                    forest)));
    parts.sort(Comparator.comparingInt(Part::edges).reversed());
    return parts;
  }

  int size() {
    return members.length;
  }

  int edges() {
    return from.length;
  }

  /** The blocks Rᵢᵀ of some poses, one below another. */
  double[] rotationsOf(List<Pose> poses) {
    int d = dimension;
    double[] y = new double[size() * d * d];
    Arrays.setAll(y, k -> poses.get(k / (d * d)).rotation(k % d, k / d % d));
    return y;
  }

  /** Their translations, in this part's unit. */
  double[] translationsOf(List<Pose> poses) {
    double[] t = new double[size() * dimension];
    Arrays.setAll(t, k -> poses.get(k / dimension).translation(k % dimension) / length);
    return t;
  }

  /**
   * The poses with these blocks and translations, moved together so that the first is the origin.
   */
  List<Pose> poses(double[] y, double[] t) {
    int d = dimension;
    List<Pose> poses = new ArrayList<>(List.of(Pose.origin(d)));
    double[] moved = new double[d];
    double[] turned = new double[d * d];
    for (int i = 1; i < size(); i++) {
      Arrays.fill(moved, 0);
      Arrays.fill(turned, 0);
      for (int k = 0; k < d * d; k++) {
        moved[k / d] += y[k] * (t[i * d + k % d] - t[k % d]) * length;
        for (int j = 0; j < d; j++) {
          turned[k / d * d + j] += y[k] * y[(i * d + j) * d + k % d];
        }
      }
      poses.add(Pose.of(moved, turned));
    }
    return poses;
  }

  private void store(int e, Measurement edge, PoseGraph graph) {
    from[e] = Arrays.binarySearch(members, graph.indexOf(edge.from()));
    to[e] = Arrays.binarySearch(members, graph.indexOf(edge.to()));
    kappa[e] = edge.rotationWeight();
    tau[e] = edge.translationWeight() * length * length;
    for (int a = 0; a < dimension; a++) {
      shifts[e * dimension + a] = edge.relative().translation(a) / length;
      for (int b = 0; b < dimension; b++) {
        turns[(e * dimension + a) * dimension + b] = edge.relative().rotation(a, b);
      }
    }
  }

  private static double typicalStep(List<Measurement> edges) {
    double sum = 0;
    for (Measurement edge : edges) {
      for (int axis = 0; axis < edge.relative().dimension(); axis++) {
        sum += Math.abs(edge.relative().translation(axis));
      }
    }
    return sum == 0 ? 1 : Math.scalb(1.0, Math.max(-100, Math.getExponent(sum / edges.size())));
  }

  private static int nearestToCentre(List<Pose> poses) {
    double[] squares = new double[poses.size()];
    for (int axis = 0; axis < poses.get(0).dimension(); axis++) {
      double mean = 0;
      for (Pose pose : poses) {
        mean += pose.translation(axis) / squares.length;
      }
      for (int i = 0; i < squares.length; i++) {
        squares[i] += Math.pow(poses.get(i).translation(axis) - mean, 2);
      }
    }
    int nearest = 0;
    for (int i = 0; i < squares.length; i++) {
      nearest = squares[i] < squares[nearest] ? i : nearest;
    }
    return nearest;
  }
}
