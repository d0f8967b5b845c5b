package org.greedyfw.backend.cpu;

import java.util.stream.IntStream;

/**
 * The shape of a Cholesky factor R, with S = RᵀR: sparse rows first, then a dense tail. Rows and
 * columns, which may stand for blocks, are numbered in the order of elimination.
 */
final class Elimination {

  /** The original number of each row. */
  final int[] order;

  /** The new number of each original row. */
  final int[] place;

  final int sparseRows;

  /** Where each sparse row's entries right of the diagonal begin in {@link #column}. */
  final int[] start;

  final int[] column;

  /** Where each column's entries in sparse rows begin in {@link #rowAbove}. */
  final int[] aboveStart;

  final int[] rowAbove;

  /** For each entry of {@link #rowAbove}, its position in {@link #column}. */
  final int[] positionAbove;

  /**
   * For each sparse row, the end of its supernode: rows that each have the rest of the pattern of
   * the one before.
   */
  final int[] supernodeEnd;

  /** Takes each sparse row's entries as original numbers in any order, and reuses their array. */
  Elimination(int[] order, int sparseRows, int[] start, int[] entries) {
    int size = order.length;
    int count = start[sparseRows];
    this.order = order;
    this.sparseRows = sparseRows;
    this.start = start;
    place = new int[size];
    for (int i = 0; i < size; i++) {
      place[order[i]] = i;
    }
    aboveStart = new int[size + 1];
    for (int k = 0; k < count; k++) {
      aboveStart[place[entries[k]] + 1]++;
    }
    for (int i = 0; i < size; i++) {
      aboveStart[i + 1] += aboveStart[i];
    }
    rowAbove = new int[count];
    int[] next = aboveStart.clone();
    for (int row = 0; row < sparseRows; row++) {
      listUnderColumns(row, entries, next);
    }
    column = entries;
    positionAbove = new int[count];
    next = start.clone();
    for (int i = 0; i < size; i++) {
      listInRows(i, next);
    }
    supernodeEnd = new int[sparseRows];
    for (int row = sparseRows - 1; row >= 0; row--) {
      boolean continues =
          row + 1 < sparseRows
              && length(row) == length(row + 1) + 1
              && column[start[row]] == row + 1;
      supernodeEnd[row] = continues ? supernodeEnd[row + 1] : row + 1;
    }
  }

  static Elimination dense(int size) {
    return new Elimination(IntStream.range(0, size).toArray(), 0, new int[1], new int[0]);
  }

  int tail() {
    return order.length - sparseRows;
  }

  double cost(double penalty) {
    double cost = Math.pow(tail(), 3) / 3;
    for (int row = 0; row < sparseRows; row++) {
      cost += rowCost(penalty, start[row + 1] - start[row]);
    }
    return cost;
  }

  static double rowCost(double penalty, int entries) {
    return penalty * entries * (entries + 9.0) / 2;
  }

  /** The entries of a row right of the diagonal. */
  int length(int row) {
    return row < sparseRows ? start[row + 1] - start[row] : order.length - 1 - row;
  }

  /** The entries of column i above the diagonal. */
  int height(int i) {
    return aboveStart[i + 1] - aboveStart[i] + Math.max(0, i - sparseRows);
  }

  private void listUnderColumns(int row, int[] entries, int[] next) {
    for (int k = start[row]; k < start[row + 1]; k++) {
      rowAbove[next[place[entries[k]]]++] = row;
    }
  }

  private void listInRows(int i, int[] next) {
    for (int k = aboveStart[i]; k < aboveStart[i + 1]; k++) {
      positionAbove[k] = next[rowAbove[k]]++;
      column[positionAbove[k]] = i;
    }
  }
}
