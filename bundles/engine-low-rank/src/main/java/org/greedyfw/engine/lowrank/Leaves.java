package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import java.util.BitSet;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * The rows that go when those with at most one neighbour are taken away, again and again.
 *
 * <p>A leaf is best ± its parent, which gains 2|a|; and |a| on both their diagonal entries covers
 * that in a bound. Left in, its leaves would hold a hub back in every sweep.
 */
final class Leaves {
  private static final int KEPT = -2;
  private static final int ROOT = -1;

  private final SymmetricMatrix matrix;

  /** For each row that goes, the position of its parent's entry, or ROOT. */
  private final int[] stem;

  /** The rows that go, each before its parent. */
  private final int[] removed;

  /** The rows that go or lose an entry. */
  private final BitSet touched = new BitSet();

  private Leaves(SymmetricMatrix matrix, int[] stem, int[] removed) {
    this.matrix = matrix;
    this.stem = stem;
    this.removed = removed;
    for (int row : removed) {
      touched.set(row);
      touched.set(stem[row] == ROOT ? row : ((SparseMatrix) matrix.base()).column(stem[row]));
    }
  }

  static Leaves none(SymmetricMatrix matrix) {
    return new Leaves(matrix, new int[0], new int[0]);
  }

  /** Takes a matrix with a sparse base. One row always stays, as do those in a rank-one term. */
  static Leaves of(SymmetricMatrix matrix) {
    SparseMatrix base = (SparseMatrix) matrix.base();
    int size = base.rows();
    int[] stem = new int[size];
    int[] degree = new int[size];
    int[] queue = new int[size];
    int end = 0;
    for (int row = 0; row < size; row++) {
      stem[row] = KEPT;
      degree[row] = isInTerm(matrix, row) ? Integer.MAX_VALUE : degree(base, row);
      if (degree[row] <= 1) {
        queue[end++] = row;
      }
    }
    int count = 0;
    for (; count < Math.min(end, size - 1); count++) {
      int row = queue[count];
      stem[row] = ROOT;
      for (int k = base.rowStart(row); k < base.rowStart(row + 1); k++) {
        if (stem[base.column(k)] == KEPT) {
          stem[row] = k;
        }
      }
      if (stem[row] != ROOT && --degree[base.column(stem[row])] == 1) {
        queue[end++] = base.column(stem[row]);
      }
    }
    return new Leaves(matrix, stem, Arrays.copyOf(queue, count));
  }

  boolean contains(int row) {
    return removed.length > 0 && stem[row] != KEPT;
  }

  /** Adds the magnitudes of a row's entries that have gone. */
  RigorousSum addEntries(int row, RigorousSum sum) {
    if (touched.get(row)) {
      SparseMatrix base = (SparseMatrix) matrix.base();
      for (int k = base.rowStart(row); k < base.rowStart(row + 1); k++) {
        if (base.column(k) != row && (contains(row) || contains(base.column(k)))) {
          sum.addProduct(Math.abs(matrix.scale()), Math.abs(base.value(k)));
        }
      }
    }
    return sum;
  }

  /** Given {@link Formulation#places} for the rows that stay, fills it in for the others. */
  void place(int[] places) {
    for (int k = removed.length - 1; k >= 0; k--) {
      int row = removed[k];
      if (stem[row] == ROOT) {
        places[row] = 0;
      } else {
        SparseMatrix base = (SparseMatrix) matrix.base();
        int parent = places[base.column(stem[row])];
        places[row] = (matrix.scale() < 0) == (base.value(stem[row]) < 0) ? parent : ~parent;
      }
    }
  }

  private static boolean isInTerm(SymmetricMatrix matrix, int row) {
    for (SymmetricMatrix.RankOne term : matrix.terms()) {
      if (term.get(row) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int degree(SparseMatrix base, int row) {
    int degree = 0;
    for (int k = base.rowStart(row); k < base.rowStart(row + 1); k++) {
      degree += base.column(k) == row ? 0 : 1;
    }
    return degree;
  }
}
