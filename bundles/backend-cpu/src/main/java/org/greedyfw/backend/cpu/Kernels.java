package org.greedyfw.backend.cpu;

import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;

/**
 * The single-threaded arithmetic, which has no state and allocates nothing. A matrix lies row by
 * row in an array, {@code stride} entries to a row, from the index named {@code …At}.
 *
 * @param <A> the array type, {@code double[]} or {@code float[]}
 */
interface Kernels<A> {
  /** {@link #multiplyAdd} works on this many rows at a time. */
  int ROW_GROUP = 6;

  /** Below this length, the squares of a row's entries underflow in double precision. */
  double LEAST_DOUBLE_NORM = 1e-145;

  /** Below this length, the squares of a row's entries underflow in single precision. */
  float LEAST_SINGLE_NORM = 1e-15f;

  Precision precision();

  /** Strides that are multiples of this run at full speed. */
  int lanes();

  A allocate(int length);

  void clear(A x, int at, int length);

  double get(A x, int at);

  void set(A x, int at, double value);

  /** x ← factor · source. */
  void load(double factor, double[] source, int from, A x, int at, int length);

  /** target ← x. */
  void store(A x, int at, double[] target, int to, int length);

  double dot(A x, int xAt, A y, int yAt, int length);

  /** out ← a·x + b·y; out may coincide with x or y. */
  void combine(double a, A x, int xAt, double b, A y, int yAt, A out, int outAt, int length);

  /** out ← the rows from {@code first} up to {@code end} of a compressed-row matrix, times x. */
  void gather(
      int[] start,
      int[] column,
      A value,
      int first,
      int end,
      A x,
      int xAt,
      int stride,
      A out,
      int outAt);

  /**
   * C ← C + A·B, where entry (i, k) of A is {@code a[aAt + i * rowStep + k * depthStep]} and {@code
   * rows} is a multiple of {@link #ROW_GROUP}.
   */
  void multiplyAdd(
      A a,
      int aAt,
      int rowStep,
      int depthStep,
      A b,
      int bAt,
      A c,
      int cAt,
      int rows,
      int stride,
      int depth);

  /**
   * C ← C + AᵀB for square tiles that start at the origin: the rows of C from {@code first} up to
   * {@code end}, which are multiples of 12, and the first {@code depth} rows of A and B. If those
   * are one tile, entries below the diagonal of C may be left out.
   */
  default void addTransposedProduct(A a, A b, A c, int first, int end, int depth) {
    int side = DenseMatrix.TILE;
    multiplyAdd(
        a,
        origin() + first,
        1,
        side,
        b,
        origin(),
        c,
        origin() + first * side,
        end - first,
        side,
        depth);
  }

  /**
   * Updates each unit row of b from the same row of g, as a sweep does. It spoils g, and {@code
   * work}, which has room for a vector and one entry for each row from the origin on.
   */
  void relax(A g, int gAt, A b, int bAt, int rows, int stride, A work, RowUpdates updates);

  /** The index in a new array at which a cache line starts, if the array itself starts on one. */
  default int origin() {
    return precision() == Precision.SINGLE ? 12 : 6;
  }

  /** Rounds a number of rows up to what {@link #multiplyAdd} takes. */
  static int wholeGroups(int rows) {
    return (rows + ROW_GROUP - 1) / ROW_GROUP * ROW_GROUP;
  }
}
