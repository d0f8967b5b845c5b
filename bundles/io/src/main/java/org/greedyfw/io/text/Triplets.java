package org.greedyfw.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;

/** The entries that a file lists, kept until the size of their matrix is known. */
public final class Triplets {
  /** What reading holds for each entry, at its peak. */
  public static final double BYTES_PER_ENTRY = 80;

  /** Full blocks of this many entries are set aside, so that growing copies little. */
  private static final int BLOCK = 1 << 20;

  private final List<int[]> fullPlaces = new ArrayList<>();
  private final List<double[]> fullValues = new ArrayList<>();
  private int[] places = new int[32];
  private double[] values = new double[16];
  private int used;

  /** Takes one entry. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the entry at a row and a column, counted from 0. */
    void accept(int row, int column, double value);
  }

  /** Appends an entry. */
  public void add(int row, int column, double value) {
    if (used == values.length) {
      grow();
    }
    places[2 * used] = row;
    places[2 * used + 1] = column;
    values[used++] = value;
  }

  /** The number of entries. */
  public long count() {
    return (long) BLOCK * fullValues.size() + used;
  }

  /** Passes on the entries in the order in which they came. */
  public void forEach(Sink sink) {
    for (int block = 0; block < fullValues.size(); block++) {
      pass(fullPlaces.get(block), fullValues.get(block), BLOCK, sink);
    }
    pass(places, values, used, sink);
  }

  /** Takes this much from every row and column, for a file that does not count from 0. */
  public void shiftDown(int origin) {
    fullPlaces.forEach(block -> Arrays.setAll(block, k -> block[k] - origin));
    Arrays.setAll(places, k -> places[k] - origin);
  }

  /** The matrix, in which repeats add up. */
  public SparseMatrix toMatrix(int rows, int columns) {
    return build(SparseMatrix.builder(rows, columns));
  }

  /** The symmetric matrix, in which each entry stands for its mirror too. */
  public SparseMatrix toMirroredMatrix(int size) {
    return build(SparseMatrix.symmetricBuilder(size));
  }

  /** Refuses a matrix in which repeats have overflowed. */
  public static void requireFinite(SparseMatrix matrix) {
    for (int k = 0; k < matrix.entries(); k++) {
      if (!Double.isFinite(matrix.value(k))) {
        throw new InputException("repeated entries add up to more than a double can hold");
      }
    }
  }

  private SparseMatrix build(SparseMatrix.Builder builder) {
    forEach(builder.reserve(count())::add);
    SparseMatrix matrix = builder.build();
    requireFinite(matrix);
    return matrix;
  }

  private static void pass(int[] places, double[] values, int count, Sink sink) {
    for (int k = 0; k < count; k++) {
      sink.accept(places[2 * k], places[2 * k + 1], values[k]);
    }
  }

  private void grow() {
    if (used < BLOCK) {
      places = Arrays.copyOf(places, 4 * used);
      values = Arrays.copyOf(values, 2 * used);
      return;
    }
    Memory.require(BYTES_PER_ENTRY * count(), "a file of over " + count() + " entries");
    fullPlaces.add(places);
    fullValues.add(values);
    places = new int[2 * BLOCK];
    values = new double[BLOCK];
    used = 0;
  }
}
