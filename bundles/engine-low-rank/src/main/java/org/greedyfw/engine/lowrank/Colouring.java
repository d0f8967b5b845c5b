package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.greedyfw.api.data.SparseMatrix;

/** Orders a sparse matrix's rows so that long stretches of them do not interact. */
public final class Colouring {
  /** Rows are sorted by length only within windows this long, which keeps neighbours close. */
  private static final int WINDOW = 1024;

  /** Where rows are this long, their ends are too rare to matter. */
  private static final int LONG_ROW = 1024;

  private static final int QUEUED = 0;
  private static final int UNSEEN = -1;
  private static final int SKIPPED = -2;

  private final SparseMatrix matrix;

  /** Colours count from 1. */
  private final int[] colour;

  /** For each colour, 1 + the last row that had a neighbour of it. */
  private final int[] takenNear;

  /** The rows in breadth-first order, and how many neighbours each has. */
  private final int[] visits;

  private final int[] degrees;

  private int visited;

  private Colouring(SparseMatrix matrix, IntPredicate skipped) {
    this.matrix = matrix;
    colour = new int[matrix.rows()];
    Arrays.setAll(colour, row -> skipped.test(row) ? SKIPPED : UNSEEN);
    takenNear = new int[colour.length + 2];
    visits = new int[colour.length];
    degrees = new int[colour.length];
  }

  /**
   * Lists the rows by colour class. Colouring greedily in breadth-first order gives a bipartite
   * graph two classes, and keeps the rows that a stretch reads near each other in memory. Rows of
   * equal length then go together, so that the processor predicts where each ends.
   */
  public static int[] order(SparseMatrix matrix) {
    return order(matrix, row -> false);
  }

  /** The same for the matrix without some rows and their columns. */
  static int[] order(SparseMatrix matrix, IntPredicate skipped) {
    Colouring colouring = new Colouring(matrix, skipped);
    colouring.search();
    return colouring.byClass();
  }

  private void search() {
    for (int root = 0, head = 0; root < colour.length; root++) {
      if (colour[root] == UNSEEN) {
        enqueue(root);
      }
      while (head < visited) {
        visit(visits[head++]);
      }
    }
  }

  private void enqueue(int row) {
    colour[row] = QUEUED;
    visits[visited++] = row;
  }

  private void visit(int row) {
    int degree = 0;
    for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
      int other = colour[matrix.column(k)];
      if (other == UNSEEN) {
        enqueue(matrix.column(k));
      }
      takenNear[Math.max(0, other)] = row + 1;
      degree += other == SKIPPED ? 0 : 1;
    }
    int free = 1;
    while (takenNear[free] == row + 1) {
      free++;
    }
    colour[row] = free;
    degrees[row] = degree;
  }

  private int[] byClass() {
    int[] classStart = new int[colour.length + 2];
    for (int k = 0; k < visited; k++) {
      classStart[colour[visits[k]] + 1]++;
    }
    for (int c = 1; c <= colour.length; c++) {
      classStart[c + 1] += classStart[c];
    }
    int[] order = new int[visited];
    int[] next = classStart.clone();
    for (int k = 0; k < visited; k++) {
      order[next[colour[visits[k]]]++] = visits[k];
    }
    for (int c = 1; classStart[c] < visited; c++) {
      for (int first = classStart[c]; first < classStart[c + 1]; first += WINDOW) {
        sortByLength(order, first, Math.min(first + WINDOW, classStart[c + 1]));
      }
    }
    return order;
  }

  /** The neighbours in earlier classes, which are what a triangular solve reads. */
  private int earlier(int row) {
    int count = 0;
    for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
      int other = colour[matrix.column(k)];
      count += (other > 0 ? 1 : 0) - (other >= colour[row] ? 1 : 0);
    }
    return Math.min(LONG_ROW - 1, count);
  }

  private void sortByLength(int[] order, int first, int end) {
    int[] rows = Arrays.copyOfRange(order, first, end);
    int[] keys = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      keys[i] = (Math.min(LONG_ROW, degrees[rows[i]]) * LONG_ROW + earlier(rows[i])) * WINDOW + i;
    }
    Arrays.sort(keys);
    for (int i = 0; i < rows.length; i++) {
      order[first + i] = rows[keys[i] % WINDOW];
    }
  }
}
