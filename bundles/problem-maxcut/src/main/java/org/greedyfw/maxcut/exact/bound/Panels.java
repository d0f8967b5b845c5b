package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import org.greedyfw.maxcut.exact.kernel.Kernels;

/** Operations on matrices with a row for each vertex, stored as the {@link Kernels} want them. */
final class Panels {
  static final int ORIGIN = Kernels.ORIGIN;

  final Kernels kernels;
  final int width;
  final int rank;

  /** The vertices, and the rows with their padding, which is zero. */
  int size;

  int rows;

  private final int mostRows;
  private final float[] factors;

  Panels(Kernels kernels, int vertices, int leastRank) {
    this.kernels = kernels;
    width = kernels.width();
    rank = roundUp(leastRank, width);
    mostRows = roundUp(vertices, Kernels.ROW_GROUP);
    factors = perRow();
  }

  static int roundUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }

  void resize(int vertices) {
    size = vertices;
    rows = roundUp(vertices, Kernels.ROW_GROUP);
  }

  /** Room for this many matrices, one after another. */
  float[] allocate(int matrices) {
    return new float[ORIGIN + matrices * mostRows * rank];
  }

  float[] perRow() {
    return new float[mostRows];
  }

  int length() {
    return rows * rank;
  }

  /** The distance from one panel to the next. */
  int step() {
    return rows * width;
  }

  int end() {
    return ORIGIN + length();
  }

  int index(int row, int column) {
    return ORIGIN + column / width * step() + row * width + column % width;
  }

  float dot(float[] x, float[] y) {
    return kernels.dot(x, y, length());
  }

  /** The inner product of two rows of one matrix. */
  float dot(float[] x, int i, int j) {
    float sum = 0;
    for (int at = ORIGIN; at < end(); at += step()) {
      for (int lane = 0; lane < width; lane++) {
        sum += x[at + i * width + lane] * x[at + j * width + lane];
      }
    }
    return sum;
  }

  /** Sets out to x + b·y. */
  void add(float[] x, float b, float[] y, float[] out) {
    kernels.add(x, b, y, ORIGIN, out, ORIGIN, length());
  }

  /** Sets each row of out to a·x + bᵢ·y. */
  void addRows(float a, float[] x, float[] b, float[] y, float[] out) {
    for (int at = ORIGIN; at < end(); at += step()) {
      kernels.addRows(a, x, b, y, out, at, rows);
    }
  }

  void rowDots(float[] x, float[] y, float[] sums) {
    Arrays.fill(sums, 0, rows, 0);
    for (int at = ORIGIN; at < end(); at += step()) {
      kernels.addRowDots(x, y, at, rows, sums);
    }
  }

  void normalise(float[] x) {
    rowDots(x, x, factors);
    for (int i = 0; i < size; i++) {
      factors[i] = 1 / (float) Math.sqrt(factors[i] + Float.MIN_NORMAL);
    }
    addRows(0, x, factors, x, x);
  }

  /**
   * Takes from each row of x its part along that of the point, and keeps the sizes of those parts.
   */
  void project(float[] x, float[] point, float[] parts) {
    rowDots(x, point, parts);
    for (int i = 0; i < rows; i++) {
      factors[i] = -parts[i];
    }
    addRows(1, x, factors, point, x);
  }
}
