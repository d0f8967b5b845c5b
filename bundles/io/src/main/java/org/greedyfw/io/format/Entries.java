package org.greedyfw.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Source;

/** The pairs that a file lists, and the rules by which they become a graph or a matrix. */
final class Entries {
  /** What a solver holds for each vertex or row, at its lowest rank. */
  static final double BYTES_PER_VERTEX = 400;

  /** What reading holds for each listed pair, at its peak. */
  static final double BYTES_PER_ENTRY = 80;

  private int[] from = new int[16];
  private int[] to = new int[16];
  private double[] weight = new double[16];
  private int count;

  void add(int one, int other, double value) {
    if (count == from.length) {
      Memory.require(BYTES_PER_ENTRY * count, "a file of over " + count + " entries");
      int capacity = Math.multiplyExact(count, 2);
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      weight = Arrays.copyOf(weight, capacity);
    }
    from[count] = one;
    to[count] = other;
    weight[count++] = value;
  }

  /**
   * Drops loops and settles repeats, with a note. Without weights, a repeat is the same edge. With
   * weights, a file that lists every edge both ways alike means each once; other repeats add up.
   */
  Graph toGraph(int vertices, boolean weighted, Source source) {
    int listed = 0;
    Graph.Builder all = Graph.builder(vertices);
    for (int k = 0; k < count; k++) {
      if (from[k] != to[k]) {
        all.addEdge(from[k], to[k], weight[k]);
        listed++;
      }
    }
    Graph graph = all.build();
    List<String> remarks = new ArrayList<>();
    if (listed < count) {
      remarks.add("loops dropped: " + (count - listed));
    }
    int repeats = listed - graph.edges();
    if (repeats > 0 && !weighted) {
      remarks.add("repeated edges counted once: " + repeats);
      graph = reweighted(graph, sum -> 1);
    } else if (repeats > 0 && isListedBothWays(vertices)) {
      remarks.add("edges listed both ways and counted once: " + graph.edges());
      graph = reweighted(graph, sum -> sum / 2);
    } else if (repeats > 0) {
      remarks.add("repeated edges whose weights were added up: " + repeats);
    }
    if (!remarks.isEmpty()) {
      source.note(String.join("; ", remarks));
    }
    return graph;
  }

  /** The symmetric matrix of which each pair gives an entry and its mirror; repeats add up. */
  SymmetricMatrix toSymmetricMatrix(int size, Source source) {
    boolean bothWays = isListedBothWays(size);
    SparseMatrix.Builder matrix = SparseMatrix.symmetricBuilder(size);
    int skipped = 0;
    for (int k = 0; k < count; k++) {
      if (bothWays && from[k] > to[k]) {
        skipped++;
      } else {
        matrix.add(from[k], to[k], weight[k]);
      }
    }
    if (skipped > 0) {
      source.note("entries listed in both triangles and counted once: " + skipped);
    }
    return SymmetricMatrix.of(matrix.build());
  }

  private boolean isListedBothWays(int size) {
    SparseMatrix.Builder directed = SparseMatrix.builder(size, size);
    for (int k = 0; k < count; k++) {
      directed.add(from[k], to[k], weight[k]);
    }
    return directed.build().isSymmetric();
  }

  private static Graph reweighted(Graph graph, DoubleUnaryOperator change) {
    SparseMatrix sums = graph.weights();
    Graph.Builder result = Graph.builder(graph.vertices());
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int k = sums.rowStart(vertex); k < sums.rowStart(vertex + 1); k++) {
        if (sums.column(k) > vertex) {
          result.addEdge(vertex, sums.column(k), change.applyAsDouble(sums.value(k)));
        }
      }
    }
    return result.build();
  }
}
