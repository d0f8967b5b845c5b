package org.greedyfw.maxcut.exact.graph;

import java.util.Arrays;

/** A weighted graph as the lists of its vertices' edges. The arrays may be longer than it needs. */
public final class CutGraph {
  public final int[] start;
  public final int[] neighbour;
  public final double[] weight;
  private int size;

  /** A graph with no vertices yet, and room for this many of them and of edges' ends. */
  public CutGraph(int vertices, int ends) {
    start = new int[vertices + 1];
    neighbour = new int[ends];
    weight = new double[ends];
  }

  /** The number of vertices. */
  public int size() {
    return size;
  }

  /** Twice the number of edges. */
  public int ends() {
    return start[size];
  }

  /** The weight of the edges between different signs, in plain arithmetic. */
  public double cut(byte[] signs) {
    double cut = 0;
    for (int i = 0; i < size; i++) {
      for (int k = start[i]; signs[i] < 0 && k < start[i + 1]; k++) {
        cut += signs[neighbour[k]] > 0 ? weight[k] : 0;
      }
    }
    return cut;
  }

  /** The sum of the positive weights, which no cut exceeds. */
  public double positiveWeight() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      for (int k = start[i]; k < start[i + 1] && neighbour[k] < i; k++) {
        sum = Upward.sum(sum, Math.max(0, weight[k]));
      }
    }
    return sum;
  }

  /**
   * Becomes the graph of these edges, each of which is given once, at its higher end. A vertex then
   * lists its lower neighbours first.
   */
  void mirror(CutGraph lower) {
    size = lower.size;
    Arrays.fill(start, 0, size + 1, 0);
    for (int k = 0; k < lower.ends(); k++) {
      start[lower.neighbour[k]]++;
    }
    for (int i = 0, end = 0; i <= size; i++) {
      end += start[i] + (i < size ? lower.start[i + 1] - lower.start[i] : 0);
      start[i] = end;
    }
    // Each list fills from its end, and all of a vertex's higher neighbours come before its turn.
    for (int i = size - 1; i >= 0; i--) {
      for (int k = lower.start[i]; k < lower.start[i + 1]; k++) {
        put(--start[i], lower.neighbour[k], lower.weight[k]);
        put(--start[lower.neighbour[k]], i, lower.weight[k]);
      }
    }
  }

  /** A new graph of these edges, each of which is given once, at its higher end. */
  CutGraph mirrored() {
    CutGraph whole = new CutGraph(size, 2 * ends());
    whole.mirror(this);
    return whole;
  }

  void clear() {
    size = 0;
    start[0] = 0;
  }

  void addVertex() {
    start[size + 1] = start[size];
    size++;
  }

  /** Lists an edge at the last vertex. */
  void addEnd(int other, double edgeWeight) {
    put(start[size]++, other, edgeWeight);
  }

  private void put(int position, int other, double edgeWeight) {
    neighbour[position] = other;
    weight[position] = edgeWeight;
  }
}
