package org.greedyfw.backend.cpu;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;

/**
 * Orders a sparse matrix for Cholesky by approximate minimum degree, until what is left is better
 * treated as dense.
 *
 * <p>Fill is never formed. An eliminated vertex becomes an <em>element</em>, which stands for the
 * clique of its neighbours, and those neighbours are exactly its row of the factor. A vertex lists
 * its neighbours and its elements in the space that its neighbours first took.
 */
final class MinimumDegree {
  private static final byte VERTEX = 0;
  private static final byte ELEMENT = 1;
  private static final byte ABSORBED = 2;
  private static final int NONE = -1;
  private static final int LEAST_HUB_DEGREE = 64;

  private final int size;
  private final int border;
  private final int[] listStart;
  private final int[] listEnd;
  private final int[] lists;
  private final byte[] kind;

  /** Hubs wait for the dense tail: rescanning their long lists would take quadratic time. */
  private final boolean[] hub;

  private final int[] degree;
  private final int[] firstOfDegree;
  private final int[] nextOfDegree;
  private final int[] previousOfDegree;

  /** The last step, counted from 1, that met a vertex or an element. */
  private final int[] seen;

  /** For an element, how many of its vertices are outside the newest clique. */
  private final int[] outside;

  private final int[] order;
  private final int[] stepOf;
  private final int[] cliqueStart;
  private int[] cliques;
  private int filled;
  private int steps;
  private int leastDegree;

  /** The last {@code border} rows are eliminated just before the tail, and count as full. */
  MinimumDegree(SparseMatrix matrix, int border) {
    size = matrix.rows();
    this.border = border;
    listStart = new int[size];
    listEnd = new int[size];
    lists = new int[matrix.entries()];
    kind = new byte[size];
    hub = new boolean[size];
    degree = new int[size];
    firstOfDegree = new int[size + 1];
    nextOfDegree = new int[size];
    previousOfDegree = new int[size];
    seen = new int[size];
    outside = new int[size];
    order = new int[size];
    stepOf = new int[size];
    cliqueStart = new int[size + 1];
    cliques = new int[matrix.entries() + size];
    Arrays.fill(firstOfDegree, NONE);
    double hubDegree = hubDegree(matrix);
    for (int vertex = size - 1; vertex >= 0; vertex--) {
      add(vertex, matrix, hubDegree);
    }
  }

  /**
   * Gives up once the factorisation is bound to cost more than {@code maxCost}.
   *
   * @param penalty how many dense operations a sparse multiply-add counts for
   */
  Optional<Elimination> eliminate(double penalty, double maxCost, Clock clock) {
    double cost = 0;
    for (int pivot = takeLeast(); pivot != NONE; pivot = takeLeast()) {
      double left = size - steps;
      double rowCost = Elimination.rowCost(penalty, degree[pivot]);
      if (rowCost > left * left) {
        break;
      }
      // Degrees mostly grow from here, so the rows to come cost about this much at least.
      cost += rowCost;
      if (cost + rowCost * left / 3 > maxCost || (steps % 256 == 255 && clock.isOver())) {
        return Optional.empty();
      }
      eliminate(pivot);
    }
    for (int vertex = size - border; vertex < size; vertex++) {
      eliminateBorder(vertex);
    }
    int next = steps;
    for (int vertex = 0; vertex < size; vertex++) {
      if (kind[vertex] == VERTEX) {
        order[next++] = vertex;
      }
    }
    return Optional.of(new Elimination(order, steps, cliqueStart, cliques));
  }

  /** Rescanning a list of length d costs about as much as row number 6d of the dense tail. */
  private static double hubDegree(SparseMatrix matrix) {
    double least = Math.max(LEAST_HUB_DEGREE, 10.0 * matrix.entries() / matrix.rows());
    int[] degrees =
        IntStream.range(0, matrix.rows())
            .map(row -> matrix.rowStart(row + 1) - matrix.rowStart(row))
            .filter(degree -> degree > least)
            .sorted()
            .toArray();
    int lowest = 0;
    while (lowest < degrees.length && 6L * degrees[lowest] < degrees.length - lowest) {
      lowest++;
    }
    return Math.min(16 + 10 * Math.sqrt(matrix.rows()), lowest == 0 ? least : degrees[lowest - 1]);
  }

  private void eliminateBorder(int pivot) {
    reserveClique();
    order[steps++] = pivot;
    kind[pivot] = ELEMENT;
    for (int vertex = 0; vertex < size; vertex++) {
      if (kind[vertex] == VERTEX) {
        cliques[filled++] = vertex;
      }
    }
    cliqueStart[steps] = filled;
  }

  private void add(int vertex, SparseMatrix matrix, double hubDegree) {
    listStart[vertex] = matrix.rowStart(vertex);
    listEnd[vertex] = listStart[vertex];
    for (int k = matrix.rowStart(vertex); k < matrix.rowStart(vertex + 1); k++) {
      if (matrix.column(k) != vertex) {
        lists[listEnd[vertex]++] = matrix.column(k);
      }
    }
    int neighbours = listEnd[vertex] - listStart[vertex];
    hub[vertex] = neighbours > hubDegree || vertex >= size - border;
    if (!hub[vertex]) {
      link(vertex, neighbours);
    }
  }

  private void eliminate(int pivot) {
    int first = filled;
    order[steps] = pivot;
    stepOf[pivot] = steps++;
    seen[pivot] = steps;
    formClique(pivot);
    cliqueStart[steps] = filled;
    kind[pivot] = ELEMENT;
    for (int k = first; k < filled; k++) {
      if (!hub[cliques[k]]) {
        countOutside(cliques[k], pivot);
      }
    }
    for (int k = first; k < filled; k++) {
      if (!hub[cliques[k]]) {
        update(cliques[k], pivot, filled - first);
      }
    }
  }

  private void reserveClique() {
    if (cliques.length - filled < size) {
      long capacity = Math.min(2L * cliques.length, Integer.MAX_VALUE - 8);
      Memory.require(20.0 * capacity, "the Cholesky factor");
      cliques = Arrays.copyOf(cliques, (int) capacity);
    }
  }

  private void formClique(int pivot) {
    reserveClique();
    for (int k = listStart[pivot]; k < listEnd[pivot]; k++) {
      int entry = lists[k];
      if (kind[entry] == VERTEX) {
        join(entry);
      } else if (kind[entry] == ELEMENT) {
        for (int m = cliqueStart[stepOf[entry]]; m < cliqueStart[stepOf[entry] + 1]; m++) {
          join(cliques[m]);
        }
        kind[entry] = ABSORBED;
      }
    }
  }

  private void join(int vertex) {
    if (seen[vertex] != steps) {
      seen[vertex] = steps;
      cliques[filled++] = vertex;
    }
  }

  private void countOutside(int vertex, int pivot) {
    for (int k = listStart[vertex]; k < listEnd[vertex]; k++) {
      int entry = lists[k];
      if (kind[entry] == ELEMENT && entry != pivot) {
        if (seen[entry] != steps) {
          seen[entry] = steps;
          outside[entry] = cliqueStart[stepOf[entry] + 1] - cliqueStart[stepOf[entry]];
        }
        outside[entry]--;
      }
    }
  }

  /** Drops what the new element covers from a vertex's list, which frees a place for it. */
  private void update(int vertex, int pivot, int cliqueSize) {
    long estimate = cliqueSize - 1L;
    int kept = listStart[vertex];
    for (int k = kept; k < listEnd[vertex]; k++) {
      int entry = lists[k];
      if (kind[entry] == VERTEX && seen[entry] != steps) {
        estimate++;
        lists[kept++] = entry;
      } else if (kind[entry] == ELEMENT && entry != pivot) {
        if (outside[entry] == 0) {
          kind[entry] = ABSORBED;
        } else {
          estimate += outside[entry];
          lists[kept++] = entry;
        }
      }
    }
    lists[kept++] = pivot;
    listEnd[vertex] = kept;
    int limit = Math.min(size - steps - 1, degree[vertex] + cliqueSize - 2);
    unlink(vertex);
    link(vertex, (int) Math.max(0, Math.min(estimate, limit)));
  }

  private int takeLeast() {
    while (leastDegree < size && firstOfDegree[leastDegree] == NONE) {
      leastDegree++;
    }
    int vertex = firstOfDegree[leastDegree];
    if (vertex != NONE) {
      unlink(vertex);
    }
    return vertex;
  }

  private void link(int vertex, int newDegree) {
    int next = firstOfDegree[newDegree];
    degree[vertex] = newDegree;
    nextOfDegree[vertex] = next;
    previousOfDegree[vertex] = NONE;
    if (next != NONE) {
      previousOfDegree[next] = vertex;
    }
    firstOfDegree[newDegree] = vertex;
    leastDegree = Math.min(leastDegree, newDegree);
  }

  private void unlink(int vertex) {
    int next = nextOfDegree[vertex];
    int previous = previousOfDegree[vertex];
    if (next != NONE) {
      previousOfDegree[next] = previous;
    }
    if (previous == NONE) {
      firstOfDegree[degree[vertex]] = next;
    } else {
      nextOfDegree[previous] = next;
    }
  }
}
