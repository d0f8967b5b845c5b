package org.greedyfw.maxcut.exact.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A biconnected component. Any cuts of a graph's pieces can be turned to agree where the pieces
 * meet, so their maxima add up.
 */
public final class Piece {
  public final CutGraph graph;

  /** Their numbers in the whole. The last is the only one that an earlier piece may have too. */
  private final int[] vertices;

  private Piece(CutGraph whole, int[] vertices, int[] place) {
    this.vertices = vertices;
    int last = vertices.length - 1;
    int ends = Arrays.stream(vertices, 0, last).map(i -> whole.start[i + 1] - whole.start[i]).sum();
    // The shared vertex is numbered 0, so that its edges, which may be many, are never listed.
    CutGraph lower = new CutGraph(vertices.length, ends);
    place[vertices[last]] = 0;
    lower.addVertex();
    for (int a = 0; a < last; a++) {
      place[vertices[a]] = lower.size();
      lower.addVertex();
      for (int k = whole.start[vertices[a]]; k < whole.start[vertices[a] + 1]; k++) {
        if (place[whole.neighbour[k]] >= 0) {
          lower.addEnd(place[whole.neighbour[k]], whole.weight[k]);
        }
      }
    }
    Arrays.stream(vertices).forEach(i -> place[i] = -1);
    graph = lower.mirrored();
  }

  /** The pieces that have an edge, by Hopcroft and Tarjan's depth-first search. */
  public static List<Piece> of(CutGraph whole) {
    int size = whole.size();
    int[] depth = new int[size];
    int[] low = new int[size];
    int[] next = whole.start.clone();
    int[] path = new int[size + 1];
    int[] unassigned = new int[size + 1];
    int[] entered = new int[size];
    int[] place = new int[size];
    Arrays.fill(place, -1);
    List<Piece> pieces = new ArrayList<>();
    for (int root = 0; root < size; root++) {
      int top = depth[root] == 0 ? 1 : 0;
      int count = 0;
      path[1] = root;
      depth[root] = Math.max(1, depth[root]);
      while (top > 0) {
        int i = path[top];
        if (next[i] < whole.start[i + 1]) {
          int j = whole.neighbour[next[i]++];
          if (depth[j] == 0) {
            path[++top] = j;
            depth[j] = top;
            low[j] = top;
            entered[j] = count;
            unassigned[count++] = j;
          }
          low[i] = Math.min(low[i], depth[j]);
        } else if (--top > 0 && low[i] >= top) {
          unassigned[count] = path[top];
          pieces.add(
              new Piece(whole, Arrays.copyOfRange(unassigned, entered[i], count + 1), place));
          count = entered[i];
        } else if (top > 0) {
          low[path[top]] = Math.min(low[path[top]], low[i]);
        }
      }
    }
    Collections.reverse(pieces);
    return pieces;
  }

  /** This piece's part of a cut of the whole. */
  public byte[] restrict(byte[] signs) {
    byte[] own = new byte[vertices.length];
    for (int a = 0; a < own.length; a++) {
      own[(a + 1) % own.length] = signs[vertices[a]];
    }
    return own;
  }

  /** Puts a cut of this piece into one of the whole. The pieces must do so in their order. */
  public void insert(byte[] own, byte[] signs) {
    int turn = own[0] * signs[vertices[vertices.length - 1]];
    for (int a = 1; a < own.length; a++) {
      signs[vertices[a - 1]] = (byte) (turn * own[a]);
    }
  }
}
