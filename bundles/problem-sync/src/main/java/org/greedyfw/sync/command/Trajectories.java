package org.greedyfw.sync.command;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.command.Chart;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.sync.solver.SpanningForest;

/** Draws the positions of a graph's poses, in order of id. */
final class Trajectories {
  private static final String AXES = "xyz";

  private Trajectories() {}

  /**
   * If some pose has no value, the measurements are chained instead. In space the flattest axis is
   * left out.
   */
  static Chart of(String title, PoseGraph graph) {
    SpanningForest forest = new SpanningForest(graph);
    boolean known =
        IntStream.range(0, graph.size()).allMatch(i -> graph.pose(graph.id(i)).isPresent());
    List<Pose> poses =
        IntStream.range(0, graph.size())
            .mapToObj(i -> known ? graph.pose(graph.id(i)).orElseThrow() : forest.chained(i))
            .toList();
    int[] axes =
        IntStream.range(0, graph.dimension())
            .boxed()
            .sorted(Comparator.comparingDouble(axis -> -extent(poses, axis)))
            .limit(2)
            .mapToInt(axis -> axis)
            .sorted()
            .toArray();
    return Chart.of(
            title + (known ? "" : ": the measurements chained"), name(axes[0]), name(axes[1]))
        .toScale()
        .line("", path(poses, forest, axes[0]), path(poses, forest, axes[1]));
  }

  private static String name(int axis) {
    return AXES.substring(axis, axis + 1);
  }

  /** Poses of different parts are not joined. */
  private static double[] path(List<Pose> poses, SpanningForest forest, int axis) {
    DoubleStream.Builder path = DoubleStream.builder();
    for (int i = 0; i < poses.size(); i++) {
      if (i > 0 && forest.part(i) != forest.part(i - 1)) {
        path.add(Double.NaN);
      }
      path.add(poses.get(i).translation(axis));
    }
    return path.build().toArray();
  }

  /** Less than half as much again does not displace x or y. */
  private static double extent(List<Pose> poses, int axis) {
    DoubleSummaryStatistics range =
        poses.stream().mapToDouble(pose -> pose.translation(axis)).summaryStatistics();
    return (range.getMax() - range.getMin()) / (axis == 2 ? 1.5 : 1);
  }
}
