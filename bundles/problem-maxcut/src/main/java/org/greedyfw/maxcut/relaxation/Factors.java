package org.greedyfw.maxcut.relaxation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.solve.Shape;

/** Makes, widens and converts the factor B. */
final class Factors {
  /** Rows that pass through host memory at a time. */
  private static final int BATCH = 1024;

  /** A row this close to unit length is left alone, so that a saved factor resumes bit for bit. */
  private static final double UNIT_TOLERANCE = 1e-14;

  private Factors() {}

  /** Fills {@code point} from the user's factor, with small random columns where it has too few. */
  static void load(Matrix start, Formulation formulation, Block point, RandomGenerator random) {
    int rank = point.columns();
    if (start.rows() != point.rows() || start.columns() > rank) {
      throw new InputException(
          "the start is "
              + new Shape(start.rows(), start.columns())
              + ", but the factor is "
              + new Shape(point.rows(), rank));
    }
    double[] row = new double[rank];
    double[] rows = new double[BATCH * rank];
    for (int first = 0; first < point.rows(); first += BATCH) {
      int count = Math.min(BATCH, point.rows() - first);
      for (int i = 0; i < count; i++) {
        int original = formulation.original(first + i);
        Arrays.fill(row, 0);
        start.copyRow(original, row, 0);
        normalise(row, original);
        System.arraycopy(row, 0, rows, i * rank, rank);
      }
      point.writeRows(first, count, rows);
    }
    if (start.columns() < rank) {
      disturb(point, 0.01, random);
    }
  }

  /** A copy with more columns, all zero, that replaces {@code point}. */
  static Block widened(Block point, int rank) {
    int old = point.columns();
    Block wider = point.workspace().allocate(point.rows(), rank, point.precision());
    double[] narrow = new double[BATCH * old];
    double[] wide = new double[BATCH * rank];
    for (int first = 0; first < point.rows(); first += BATCH) {
      int count = Math.min(BATCH, point.rows() - first);
      point.readRows(first, count, narrow);
      for (int i = 0; i < count; i++) {
        System.arraycopy(narrow, i * old, wide, i * rank, old);
      }
      wider.writeRows(first, count, wide);
    }
    point.close();
    return wider;
  }

  /**
   * Moves each row by about {@code size} at random. The iteration is a subspace iteration on unused
   * columns, so they soon turn to the eigenvectors along which the objective can still rise.
   */
  static void disturb(Block point, double size, RandomGenerator random) {
    try (Block noise = point.like()) {
      noise.fill(() -> random.nextDouble() - 0.5);
      noise.combine(1, point, size * Math.sqrt(12.0 / point.columns()), noise);
      point.normaliseRows(noise, point);
    }
  }

  /** A copy in double precision whose rows have unit length to that precision. */
  static Block exactCopy(Block point) {
    Block copy = point.workspace().allocate(point.rows(), point.columns(), Precision.DOUBLE);
    copy.copyFrom(point);
    if (point.precision() == Precision.SINGLE) {
      copy.normaliseRows(copy, copy);
    }
    return copy;
  }

  /** The factor on the host, with its rows in the user's order. */
  static DenseMatrix toUser(Block point, Formulation formulation) {
    int rank = point.columns();
    DenseMatrix.Builder factor = DenseMatrix.builder(point.rows(), rank);
    double[] rows = new double[BATCH * rank];
    for (int first = 0; first < point.rows(); first += BATCH) {
      int count = Math.min(BATCH, point.rows() - first);
      point.readRows(first, count, rows);
      for (int i = 0; i < count; i++) {
        factor.setRow(formulation.original(first + i), rows, i * rank);
      }
    }
    return factor.build();
  }

  private static void normalise(double[] row, int number) {
    double length = 0;
    for (double entry : row) {
      length += entry * entry;
    }
    length = Math.sqrt(length);
    if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
      throw new InputException(
          "row " + (number + 1) + " of the start cannot be scaled to length 1");
    }
    for (int j = 0; Math.abs(length - 1) > UNIT_TOLERANCE && j < row.length; j++) {
      row[j] /= length;
    }
  }
}
