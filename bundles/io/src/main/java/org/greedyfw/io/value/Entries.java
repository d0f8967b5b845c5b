package org.greedyfw.io.value;

import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Lines;
import org.greedyfw.io.text.Triplets;

/** The pairs that a file lists, and the rules by which they become a graph or a matrix. */
public final class Entries {
  /** What a solver holds for each vertex or row, at its lowest rank. */
  public static final double BYTES_PER_VERTEX = 400;

  private final Triplets listed = new Triplets();
  private long loops;

  /** The magnitudes above the diagonal and below it, which spare most files a closer look. */
  private double above;

  private double below;

  /** The number of vertices in a header, once it is known that so large a problem can fit. */
  public static int size(Lines header, int field, long entries, String things) {
    long size = header.whole(field, "the number of vertices", 1, Long.MAX_VALUE);
    header.requireMemory(
        BYTES_PER_VERTEX * size + Triplets.BYTES_PER_ENTRY * entries,
        "a problem with " + size + " vertices and " + entries + " " + things);
    return (int) header.whole(field, "the number of vertices", 1, Integer.MAX_VALUE - 16);
  }

  /** Appends a pair. */
  public void add(int one, int other, double value) {
    listed.add(one, other, value);
    loops += one == other ? 1 : 0;
    above += one < other ? Math.abs(value) : 0;
    below += one > other ? Math.abs(value) : 0;
  }

  /** Takes this much from every index. */
  public void shiftDown(int origin) {
    listed.shiftDown(origin);
  }

  /** The number of pairs. */
  public long count() {
    return listed.count();
  }

  /**
   * Settles repeats, with a note. Without weights, a repeat is the same edge. With weights, a file
   * that lists every edge both ways alike means each once; other repeats add up.
   */
  public Graph toGraph(int vertices, Weights weights, Source source) {
    boolean weighted = weights.announce(source);
    return toGraph(vertices, weighted, weighted && isListedBothWays(vertices), true, source);
  }

  /** The graph of a square matrix, in which it is worth no note that each edge stands twice. */
  public Graph matrixToGraph(int vertices, boolean weighted, Source source) {
    boolean kept = Weights.fixed(weighted, "the entries", source).announce(source);
    boolean bothWays = isListedBothWays(vertices);
    return toGraph(vertices, kept || (bothWays && !weighted), bothWays, false, source);
  }

  private Graph toGraph(
      int vertices, boolean weighted, boolean bothWays, boolean notesBothWays, Source source) {
    // Where the two directions differ by rounding, the edge gets their mean.
    boolean halves = bothWays && !toMatrix(vertices, vertices).isSymmetric();
    boolean upperOnly = bothWays && !halves;
    Graph.Builder edges = Graph.builder(vertices).reserve((count() - loops) / (upperOnly ? 2 : 1));
    listed.forEach(
        (one, other, weight) -> {
          if (one == other) {
            edges.addLoop(one, weight);
          } else if (one < other || !upperOnly) {
            edges.addEdge(one, other, halves ? weight / 2 : weight);
          }
        });
    Graph graph = weighted ? edges.build() : edges.buildUnweighted();
    List<String> remarks = new ArrayList<>();
    if (loops > 0) {
      remarks.add("loops, which count in modularity but in no cut: " + loops);
    }
    long repeats = count() - loops - graph.edges();
    if (repeats > 0) {
      Triplets.requireFinite(graph.weights());
      if (!bothWays) {
        remarks.add(
            (weighted
                    ? "repeated edges whose weights were added up: "
                    : "repeated edges counted once: ")
                + repeats);
      } else if (notesBothWays) {
        remarks.add("edges listed both ways and counted once: " + graph.edges());
      }
    }
    if (!remarks.isEmpty()) {
      source.note(String.join("; ", remarks));
    }
    return graph;
  }

  /** The entries on and above the diagonal. */
  public Entries upperTriangle() {
    Entries upper = new Entries();
    listed.forEach(
        (one, other, value) -> {
          if (one <= other) {
            upper.add(one, other, value);
          }
        });
    return upper;
  }

  /** The symmetric matrix of which each pair gives an entry and its mirror; repeats add up. */
  public SparseMatrix toMirroredMatrix(int size, Source source) {
    if (!isListedBothWays(size)) {
      return listed.toMirroredMatrix(size);
    }
    source.note("entries listed in both triangles and counted once: " + (count() - loops) / 2);
    return toMatrix(size, size);
  }

  /** The matrix that has each pair as one entry; repeats add up. */
  public SparseMatrix toMatrix(int rows, int columns) {
    return listed.toMatrix(rows, columns);
  }

  /** Whether the two triangles list the same entries but for rounding, and some. */
  private boolean isListedBothWays(int size) {
    boolean unbalanced = Math.abs(above - below) > NearSymmetry.RELATIVE * (above + below);
    return above > 0 && !unbalanced && NearSymmetry.holds(toMatrix(size, size));
  }
}
