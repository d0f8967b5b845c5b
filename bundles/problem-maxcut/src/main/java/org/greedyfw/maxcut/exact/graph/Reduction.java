package org.greedyfw.maxcut.exact.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.greedyfw.api.Clock;
import org.greedyfw.api.data.RigorousSum;

/**
 * Takes out of a graph the vertices whose best side follows from their neighbours': those of degree
 * at most 3, and those with an edge that outweighs all their others.
 */
public final class Reduction {
  /** Roughly the memory for each end of an edge. */
  public static final int BYTES_PER_END = 140;

  private static final int MOST_NEIGHBOURS = 3;

  /** A vertex of a higher degree than this is looked at once, and not after each change. */
  private static final int HUB = 300;

  private final List<Map<Integer, Double>> edges = new ArrayList<>();
  private final Deque<Removal> removals = new ArrayDeque<>();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private final BitSet isPending = new BitSet();
  private double offset;

  /** A vertex that is gone, with the edges that decide its side. */
  private record Removal(int vertex, Map<Integer, Double> edges) {}

  /** Starts a graph with no edges. */
  public Reduction(int vertices) {
    for (int i = 0; i < vertices; i++) {
      edges.add(new HashMap<>());
      recheck(i);
    }
  }

  /** Adds to the weight between two different vertices. */
  public void addEdge(int i, int j, double weight) {
    double sum = Upward.sum(edges.get(i).getOrDefault(j, 0.0), weight);
    if (sum == 0) {
      edges.get(i).remove(j);
      edges.get(j).remove(i);
    } else {
      Double shared = sum;
      edges.get(i).put(j, shared);
      edges.get(j).put(i, shared);
    }
  }

  /**
   * Reduces until nothing more can go or the clock is over.
   *
   * @return what is left; the vertices that are gone keep their numbers, and have no edges
   */
  public CutGraph reduce(Clock clock) {
    for (int count = 0; !pending.isEmpty() && (count % 1024 != 0 || !clock.isOver()); count++) {
      int vertex = pending.remove();
      isPending.clear(vertex);
      if (edges.get(vertex).size() <= MOST_NEIGHBOURS) {
        eliminate(vertex);
      } else {
        dominantEdge(vertex).ifPresent(other -> merge(vertex, other));
      }
    }
    CutGraph lower = new CutGraph(edges.size(), edges.stream().mapToInt(Map::size).sum() / 2);
    for (Map<Integer, Double> own : edges) {
      lower.addVertex();
      own.forEach(
          (other, weight) -> {
            if (other < lower.size()) {
              lower.addEnd(other, weight);
            }
          });
    }
    edges.clear();
    return lower.mirrored();
  }

  /** The maximum cut weighs at most this much more than that of what is left. */
  public double offset() {
    return offset;
  }

  /** Gives each vertex that is gone its best sign. */
  public void complete(byte[] signs) {
    for (Removal removal : removals) {
      RigorousSum pull = RigorousSum.of(0);
      removal.edges.forEach((other, weight) -> pull.add(weight * signs[other]));
      signs[removal.vertex] = (byte) (pull.value() > 0 ? -1 : 1);
    }
  }

  /**
   * The most that a vertex adds depends on which of its three neighbours, if any, is on a side of
   * its own. A constant and a triangle among them can match those four values.
   */
  private void eliminate(int vertex) {
    Map<Integer, Double> own = detach(vertex);
    int[] others = own.keySet().stream().mapToInt(Integer::intValue).toArray();
    double[] w = Arrays.copyOf(own.values().stream().mapToDouble(Double::doubleValue).toArray(), 3);
    double together = Math.max(0, Upward.sum(Upward.sum(w[0], w[1]), w[2]));
    double[] gains = new double[3];
    for (int a = 0; a < 3; a++) {
      double apart = Math.max(w[a], Upward.sum(w[(a + 1) % 3], w[(a + 2) % 3]));
      gains[a] = Upward.sum(apart, -together);
    }
    offset = Upward.sum(offset, together);
    for (int a = 0; a < others.length; a++) {
      for (int b = 0; b < a; b++) {
        double twice = Upward.sum(Upward.sum(gains[a], gains[b]), -gains[3 - a - b]);
        addEdge(others[a], others[b], others.length == 2 ? gains[a] : Upward.scaled(twice, -1));
      }
    }
    if (!own.isEmpty()) {
      removals.push(new Removal(vertex, own));
    }
  }

  private OptionalInt dominantEdge(int vertex) {
    int heaviest = -1;
    double most = 0;
    double rest = 0;
    for (Map.Entry<Integer, Double> edge : edges.get(vertex).entrySet()) {
      double magnitude = Math.abs(edge.getValue());
      rest = Upward.sum(rest, Math.min(most, magnitude));
      if (magnitude > most) {
        most = magnitude;
        heaviest = edge.getKey();
      }
    }
    return most >= rest ? OptionalInt.of(heaviest) : OptionalInt.empty();
  }

  /** Some best cut has a dominant edge if and only if it is positive: else move the vertex. */
  private void merge(int vertex, int into) {
    Map<Integer, Double> own = detach(vertex);
    double dominant = own.getOrDefault(into, 0.0);
    own.forEach(
        (other, weight) -> {
          offset = dominant > 0 ? Upward.sum(offset, weight) : offset;
          if (other != into) {
            addEdge(into, other, dominant > 0 ? -weight : weight);
          }
        });
    removals.push(new Removal(vertex, Map.of(into, dominant)));
  }

  private Map<Integer, Double> detach(int vertex) {
    Map<Integer, Double> own = edges.set(vertex, Map.of());
    for (int other : own.keySet()) {
      edges.get(other).remove(vertex);
      if (edges.get(other).size() <= HUB) {
        recheck(other);
      }
    }
    return own;
  }

  private void recheck(int vertex) {
    if (!isPending.get(vertex)) {
      isPending.set(vertex);
      pending.add(vertex);
    }
  }
}
