package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import org.greedyfw.api.data.SparseMatrix;

/** Orders a sparse matrix's rows so that long stretches of them do not interact. */
public final class Colouring {
  /** Rows are sorted by length only within windows this long, which keeps neighbours close. */
  private static final int WINDOW = 1024;

  private Colouring() {}

  /**
   * Lists the rows by colour class. Colouring greedily in breadth-first order gives a bipartite
   * graph two classes, and keeps the rows that a stretch reads near each other in memory. Rows of
   * equal length then go together, so that the processor predicts where each ends.
   */
  public static int[] order(SparseMatrix matrix) {
    int size = matrix.rows();
    int[] visits = breadthFirst(matrix);
    int[] colour = new int[size];
    int[] takenNear = new int[size + 2];
    int[] classStart = new int[size + 2];
    for (int row : visits) {
      colour[row] = leastFreeColour(matrix, row, colour, takenNear);
      classStart[colour[row] + 1]++;
    }
    for (int c = 1; c <= size; c++) {
      classStart[c + 1] += classStart[c];
    }
    int[] order = new int[size];
    int[] next = classStart.clone();
    for (int row : visits) {
      order[next[colour[row]]++] = row;
    }
    for (int c = 1; classStart[c] < size; c++) {
      for (int first = classStart[c]; first < classStart[c + 1]; first += WINDOW) {
        sortByLength(matrix, order, first, Math.min(first + WINDOW, classStart[c + 1]));
      }
    }
    return order;
  }

  private static int[] breadthFirst(SparseMatrix matrix) {
    int[] queue = new int[matrix.rows()];
    boolean[] queued = new boolean[queue.length];
    int end = 0;
    int root = 0;
    for (int head = 0; head < queue.length; head++) {
      if (head == end) {
        while (queued[root]) {
          root++;
        }
        queued[root] = true;
        queue[end++] = root;
      }
      end = enqueueNeighbours(matrix, queue[head], queue, end, queued);
    }
    return queue;
  }

  private static int enqueueNeighbours(
      SparseMatrix matrix, int row, int[] queue, int length, boolean[] queued) {
    int end = length;
    for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
      int neighbour = matrix.column(k);
      if (!queued[neighbour]) {
        queued[neighbour] = true;
        queue[end++] = neighbour;
      }
    }
    return end;
  }

  /** Colours count from 1; 0 means none yet. */
  private static int leastFreeColour(SparseMatrix matrix, int row, int[] colour, int[] takenNear) {
    for (int k = matrix.rowStart(row); k < matrix.rowStart(row + 1); k++) {
      takenNear[colour[matrix.column(k)]] = row + 1;
    }
    int free = 1;
    while (takenNear[free] == row + 1) {
      free++;
    }
    return free;
  }

  private static void sortByLength(SparseMatrix matrix, int[] order, int first, int end) {
    int[] rows = Arrays.copyOfRange(order, first, end);
    long[] keys = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      keys[i] = (long) (matrix.rowStart(rows[i] + 1) - matrix.rowStart(rows[i])) * WINDOW + i;
    }
    Arrays.sort(keys);
    for (int i = 0; i < rows.length; i++) {
      order[first + i] = rows[(int) (keys[i] % WINDOW)];
    }
  }
}
