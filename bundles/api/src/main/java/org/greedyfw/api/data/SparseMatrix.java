package org.greedyfw.api.data;

import java.util.Arrays;
import java.util.Objects;
import org.greedyfw.api.InputException;

/**
 * A sparse matrix in compressed rows. The entries of row i have the positions from {@code
 * rowStart(i)} up to {@code rowStart(i + 1)}, in order of column.
 */
public final class SparseMatrix implements Matrix {
  private final int columns;
  private final int[] rowStart;
  private final int[] column;
  private final double[] value;

  private final Roundoff roundoff;

  private SparseMatrix(
      int columns, int[] rowStart, int[] column, double[] value, Roundoff roundoff) {
    this.roundoff = roundoff;
    this.columns = columns;
    this.rowStart = rowStart;
    this.column = column;
    this.value = value;
  }

  /** The same matrix in compressed rows; itself, if it is so already. */
  public static SparseMatrix of(Matrix matrix) {
    if (matrix instanceof SparseMatrix sparse) {
      return sparse;
    }
    Builder builder = builder(matrix.rows(), matrix.columns());
    double[] values = new double[matrix.columns()];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      for (int col = 0; col < values.length; col++) {
        if (values[col] != 0) {
          builder.add(row, col, values[col]);
        }
      }
    }
    return builder.build();
  }

  /** Starts a matrix of zeros. */
  public static Builder builder(int rows, int columns) {
    return new Builder(rows, columns, false);
  }

  /** Starts a symmetric matrix: an entry added off the diagonal is added to its mirror too. */
  public static Builder symmetricBuilder(int size) {
    return new Builder(size, size, true);
  }

  @Override
  public int rows() {
    return rowStart.length - 1;
  }

  @Override
  public int columns() {
    return columns;
  }

  /** The number of stored entries. */
  public int entries() {
    return rowStart[rows()];
  }

  /** The position of a row's first entry; {@code row} may equal {@link #rows()}. */
  public int rowStart(int row) {
    return rowStart[row];
  }

  /** The column of the entry at a position. */
  public int column(int position) {
    return column[position];
  }

  /** The value of the entry at a position. */
  public double value(int position) {
    return value[position];
  }

  @Override
  public double get(int row, int col) {
    Objects.checkIndex(col, columns);
    int position = Arrays.binarySearch(column, rowStart[row], rowStart[row + 1], col);
    return position < 0 ? 0 : value[position];
  }

  @Override
  public void copyRow(int row, double[] target, int offset) {
    Arrays.fill(target, offset, offset + columns, 0);
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      target[offset + column[k]] = value[k];
    }
  }

  /** The transpose, which gives the columns of this matrix as rows. */
  public SparseMatrix transposed() {
    int[] start = new int[columns + 1];
    for (int k = 0; k < entries(); k++) {
      start[column[k] + 1]++;
    }
    Builder.accumulate(start);
    SparseMatrix result =
        new SparseMatrix(rows(), start, new int[entries()], new double[entries()], roundoff);
    int[] next = start.clone();
    for (int row = 0; row < rows(); row++) {
      for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
        result.put(next[column[k]]++, row, value[k]);
      }
    }
    return result;
  }

  /** Whether it equals its transpose exactly. */
  public boolean isSymmetric() {
    if (rows() != columns) {
      return false;
    }
    for (int row = 0; row < columns; row++) {
      for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
        if (get(column[k], row) != value[k]) {
          return false;
        }
      }
    }
    return true;
  }

  /** What adding up repeated entries lost. */
  Roundoff roundoff() {
    return roundoff;
  }

  /**
   * The part of a symmetric matrix whose row i was row {@code order[i]}. The caller sees to the
   * roundoff.
   */
  SparseMatrix symmetricSubmatrix(int[] order) {
    int size = order.length;
    int[] place = new int[columns];
    Arrays.fill(place, -1);
    for (int i = 0; i < size; i++) {
      place[order[i]] = i;
    }
    int[] start = new int[size + 1];
    int[] placed = new int[entries()];
    for (int row = 0; row < columns; row++) {
      int count = 0;
      for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
        placed[k] = place[column[k]];
        count += placed[k] < 0 ? 0 : 1;
      }
      start[place[row] + 1] = place[row] < 0 ? 0 : count;
    }
    Builder.accumulate(start);
    SparseMatrix result =
        new SparseMatrix(
            size, start, new int[start[size]], new double[start[size]], new Roundoff(size));
    int[] next = start.clone();
    for (int i = 0; i < size; i++) {
      for (int k = rowStart[order[i]]; k < rowStart[order[i] + 1]; k++) {
        if (placed[k] >= 0) {
          result.put(next[placed[k]]++, i, value[k]);
        }
      }
    }
    return result;
  }

  private void put(int position, int col, double entry) {
    column[position] = col;
    value[position] = entry;
  }

  /** Collects entries in any order; repeats add up. */
  public static final class Builder {
    /** Half the longest array, so that mirrored entries fit. */
    private static final int MAX_ENTRIES = Integer.MAX_VALUE / 2 - 8;

    private static final int SHORT_ROW = 64;

    private final int rows;
    private final int columns;
    private final boolean mirrored;
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] valueOf = new double[16];
    private int count;

    private Builder(int rows, int columns, boolean mirrored) {
      Memory.require(8.0 * rows + 8.0 * columns, "a sparse " + rows + " x " + columns + " matrix");
      this.rows = rows;
      this.columns = columns;
      this.mirrored = mirrored;
    }

    /** Adds {@code value} to an entry. */
    public Builder add(int row, int column, double value) {
      if (count == rowOf.length) {
        reserve(Math.max(count + 1L, Math.min(MAX_ENTRIES, 2L * count)));
      }
      rowOf[count] = Objects.checkIndex(row, rows);
      columnOf[count] = Objects.checkIndex(column, columns);
      valueOf[count++] = value;
      return this;
    }

    /** Makes room for this many calls of {@link #add} in all, which spares growing. */
    public Builder reserve(long entries) {
      if (entries > MAX_ENTRIES) {
        throw new InputException("a sparse matrix holds at most " + MAX_ENTRIES + " entries");
      }
      if (entries > rowOf.length) {
        Memory.require(40.0 * entries, "a sparse matrix of " + entries + " entries");
        rowOf = Arrays.copyOf(rowOf, (int) entries);
        columnOf = Arrays.copyOf(columnOf, (int) entries);
        valueOf = Arrays.copyOf(valueOf, (int) entries);
      }
      return this;
    }

    /** Builds the matrix. Repeats add up in the order given, so mirrored sums agree to the bit. */
    public SparseMatrix build() {
      int[] start = new int[rows + 1];
      for (int k = 0; k < count; k++) {
        start[rowOf[k] + 1]++;
        if (hasMirror(k)) {
          start[columnOf[k] + 1]++;
        }
      }
      accumulate(start);
      SparseMatrix matrix =
          new SparseMatrix(
              columns,
              start,
              new int[start[rows]],
              new double[start[rows]],
              new Roundoff(Math.max(rows, columns)));
      int[] next = start.clone();
      for (int k = 0; k < count; k++) {
        matrix.put(next[rowOf[k]]++, columnOf[k], valueOf[k]);
        if (hasMirror(k)) {
          matrix.put(next[columnOf[k]]++, rowOf[k], valueOf[k]);
        }
      }
      for (int row = 0; row < rows; row++) {
        if (start[row + 1] - start[row] <= SHORT_ROW) {
          sortByInsertion(matrix, start[row], start[row + 1]);
        } else {
          sortByKeys(matrix, start[row], start[row + 1]);
        }
      }
      mergeRepeats(matrix);
      return matrix;
    }

    /** Builds the matrix that has 1 wherever an entry was added. */
    SparseMatrix buildPattern() {
      SparseMatrix matrix = build();
      Arrays.fill(matrix.value, 1);
      return new SparseMatrix(
          columns,
          matrix.rowStart,
          matrix.column,
          matrix.value,
          new Roundoff(Math.max(rows, columns)));
    }

    private static void sortByInsertion(SparseMatrix matrix, int from, int to) {
      for (int k = from + 1; k < to; k++) {
        int column = matrix.column[k];
        double value = matrix.value[k];
        int place = k;
        for (; place > from && matrix.column[place - 1] > column; place--) {
          matrix.put(place, matrix.column[place - 1], matrix.value[place - 1]);
        }
        matrix.put(place, column, value);
      }
    }

    /** A key has the column above and the position below, which makes the sort stable. */
    private static void sortByKeys(SparseMatrix matrix, int from, int to) {
      long[] keys = new long[to - from];
      Arrays.setAll(keys, k -> (long) matrix.column[from + k] << Integer.SIZE | k);
      Arrays.sort(keys);
      double[] values = Arrays.copyOfRange(matrix.value, from, to);
      for (int k = 0; k < keys.length; k++) {
        matrix.put(from + k, (int) (keys[k] >> Integer.SIZE), values[(int) keys[k]]);
      }
    }

    private boolean hasMirror(int k) {
      return mirrored && rowOf[k] != columnOf[k];
    }

    private static void accumulate(int[] counts) {
      for (int i = 1; i < counts.length; i++) {
        counts[i] += counts[i - 1];
      }
    }

    private static void mergeRepeats(SparseMatrix matrix) {
      int kept = 0;
      int from = 0;
      for (int row = 0; row < matrix.rows(); row++) {
        int end = matrix.rowStart[row + 1];
        for (int k = from; k < end; k++) {
          if (kept > matrix.rowStart[row] && matrix.column[kept - 1] == matrix.column[k]) {
            matrix.roundoff.widen(
                row,
                matrix.column[k],
                RigorousSum.residue(matrix.value[kept - 1], matrix.value[k]));
            matrix.value[kept - 1] += matrix.value[k];
          } else {
            matrix.put(kept++, matrix.column[k], matrix.value[k]);
          }
        }
        from = end;
        matrix.rowStart[row + 1] = kept;
      }
    }
  }
}
