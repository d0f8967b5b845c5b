package org.greedyfw.sync.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseGraph;

/**
 * The connected parts of a graph, and the poses that come of chaining its measurements outwards
 * from the first pose of each.
 */
public final class SpanningForest {
  private final int[] part;
  private final Pose[] chained;
  private int parts;

  /** Searches breadth first, so that the chains are short. */
  public SpanningForest(PoseGraph graph) {
    part = new int[graph.size()];
    chained = new Pose[graph.size()];
    List<List<Measurement>> incident = new ArrayList<>();
    for (int i = 0; i < part.length; i++) {
      incident.add(new ArrayList<>(4));
    }
    for (Measurement edge : graph.measurements()) {
      incident.get(graph.indexOf(edge.from())).add(edge);
      incident.get(graph.indexOf(edge.to())).add(edge);
    }
    Pose origin = Pose.origin(graph.dimension());
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root = 0; root < part.length; root++) {
      if (chained[root] == null) {
        chained[root] = origin;
        part[root] = parts++;
        for (queue.add(root); !queue.isEmpty(); queue.remove()) {
          for (Measurement edge : incident.get(queue.element())) {
            follow(graph, edge, queue, origin);
          }
        }
      }
    }
  }

  /** The number of parts. */
  public int parts() {
    return parts;
  }

  /** The part of a pose. Parts are numbered in the order of their first poses. */
  public int part(int index) {
    return part[index];
  }

  /** The value that the chain gives a pose. */
  public Pose chained(int index) {
    return chained[index];
  }

  private void follow(PoseGraph graph, Measurement edge, Deque<Integer> queue, Pose origin) {
    int here = queue.element();
    boolean forward = edge.from() == graph.id(here);
    int there = graph.indexOf(forward ? edge.to() : edge.from());
    if (chained[there] == null) {
      chained[there] =
          chained[here].compose(forward ? edge.relative() : edge.relative().between(origin));
      part[there] = part[here];
      queue.add(there);
    }
  }
}
