package org.greedyfw.maxcut.exact.kernel;

/**
 * Kernels that allocate nothing, here as plain loops.
 *
 * <p>A factor is stored in panels of {@link #width()} columns. Each panel holds its part of every
 * row, so that a row's part fits two registers.
 */
public class Kernels {
  /** The index in a new array at which a cache line starts, if the array itself starts on one. */
  public static final int ORIGIN = 12;

  /** {@link #multiplyAdd} takes rows in groups of this many. */
  public static final int ROW_GROUP = 4;

  private static final int SCALAR_WIDTH = 8;

  /** The vector kernels if the backend found this JVM fit for them, and otherwise these. */
  public static Kernels choose(boolean vector) {
    return vector ? WarmUp.vectorKernels() : new Kernels();
  }

  /** The columns in a panel. Every length and stride is a multiple of it. */
  public int width() {
    return SCALAR_WIDTH;
  }

  /** The inner product of two arrays, from the origin on. */
  public float dot(float[] x, float[] y, int length) {
    float sum = 0;
    for (int i = ORIGIN; i < ORIGIN + length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Sets out to x + b·y, with x at the origin. */
  public void add(float[] x, float b, float[] y, int yAt, float[] out, int outAt, int length) {
    for (int i = 0; i < length; i++) {
      out[outAt + i] = x[ORIGIN + i] + b * y[yAt + i];
    }
  }

  /** Adds to each sum the inner product of the rows of two panels. */
  public void addRowDots(float[] x, float[] y, int at, int rows, float[] sums) {
    for (int i = 0; i < rows * SCALAR_WIDTH; i++) {
      sums[i / SCALAR_WIDTH] += x[at + i] * y[at + i];
    }
  }

  /** Sets each row of a panel to a·x + bᵢ·y. */
  public void addRows(float a, float[] x, float[] b, float[] y, float[] out, int at, int rows) {
    for (int i = 0; i < rows * SCALAR_WIDTH; i++) {
      out[at + i] = a * x[at + i] + b[i / SCALAR_WIDTH] * y[at + i];
    }
  }

  /** Adds AB to one panel's width of C. Rows of B and C are {@code stride} apart. */
  public void multiplyAdd(
      float[] a, int aAt, int depth, float[] b, int bAt, float[] c, int cAt, int stride, int rows) {
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < depth; k++) {
        addMultiple(a[aAt + i * depth + k], b, bAt + k * stride, c, cAt + i * stride);
      }
    }
  }

  /** Adds to a panel the product of a sparse matrix with another. */
  public void gatherAdd(
      int[] start, int[] column, float[] value, int rows, float[] x, float[] out, int at) {
    for (int i = 0; i < rows; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        addMultiple(value[k], x, at + column[k] * SCALAR_WIDTH, out, at + i * SCALAR_WIDTH);
      }
    }
  }

  /**
   * For each set of rows, adds the squared length of their sum. A set has an odd number of members,
   * and at least three; each is the offset of its row from {@code at}.
   */
  public void addLengths(int[] start, int[] members, int sets, float[] x, int at, float[] lengths) {
    for (int set = 0; set < sets; set++) {
      for (int lane = at; lane < at + SCALAR_WIDTH; lane++) {
        float sum = sum(members, start[set], start[set + 1], x, lane);
        lengths[set] += sum * sum;
      }
    }
  }

  /** For each chosen set, adds its weight times the sum of its rows of x to its rows of out. */
  public void spread(
      int[] start,
      int[] members,
      int[] chosen,
      int count,
      float[] weights,
      float[] x,
      float[] out,
      int at) {
    for (int c = 0; c < count; c++) {
      int set = chosen[c];
      for (int lane = at; lane < at + SCALAR_WIDTH; lane++) {
        float push = weights[set] * sum(members, start[set], start[set + 1], x, lane);
        for (int m = start[set]; m < start[set + 1]; m++) {
          out[lane + members[m]] += push;
        }
      }
    }
  }

  /**
   * Sets out to x + b·y, all three within one table, and finds its largest magnitude.
   *
   * @param tags for each column, a mask that keeps the bits above those of the column's number and
   *     has that number below; or 0 to pass it over
   * @param numberBits the mask of the bits that hold a column's number
   * @return the magnitude's bits, with the column's number in the lowest
   */
  public int addAndFindLargest(
      float[] table, int xAt, float b, int yAt, int outAt, int[] tags, int numberBits, int length) {
    int largest = 0;
    for (int j = 0; j < length; j++) {
      float sum = table[xAt + j] + b * table[yAt + j];
      table[outAt + j] = sum;
      largest = Math.max(largest, (Float.floatToRawIntBits(sum) | numberBits) & tags[ORIGIN + j]);
    }
    return largest;
  }

  private static float sum(int[] members, int first, int end, float[] x, int lane) {
    float sum = 0;
    for (int m = first; m < end; m++) {
      sum += x[lane + members[m]];
    }
    return sum;
  }

  private static void addMultiple(float factor, float[] x, int xAt, float[] out, int outAt) {
    for (int lane = 0; lane < SCALAR_WIDTH; lane++) {
      out[outAt + lane] += factor * x[xAt + lane];
    }
  }
}
