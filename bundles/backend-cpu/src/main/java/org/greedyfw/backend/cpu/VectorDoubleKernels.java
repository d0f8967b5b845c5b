package org.greedyfw.backend.cpu;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The kernels for {@code double[]} on the Vector API. Blocks of one column use the scalar twin. */
final class VectorDoubleKernels extends ScalarDoubleKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final VectorShuffle<Double> SWAP_1 = swap(1);
  private static final VectorShuffle<Double> SWAP_2 = swap(2);
  private static final VectorShuffle<Double> SWAP_4 = swap(4);

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public double dot(double[] x, int xAt, double[] y, int yAt, int length) {
    int whole = length & -LANES;
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int i = 0; i < whole; i += LANES) {
      sum = at(x, xAt + i).fma(at(y, yAt + i), sum);
    }
    return total(sum) + super.dot(x, xAt + whole, y, yAt + whole, length - whole);
  }

  @Override
  public void combine(
      double a,
      double[] x,
      int xAt,
      double b,
      double[] y,
      int yAt,
      double[] out,
      int outAt,
      int length) {
    int whole = length & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      at(x, xAt + i).mul(a).add(at(y, yAt + i).mul(b)).intoArray(out, outAt + i);
    }
    super.combine(a, x, xAt + whole, b, y, yAt + whole, out, outAt + whole, length - whole);
  }

  @Override
  public void gather(
      int[] start,
      int[] column,
      double[] value,
      int first,
      int end,
      double[] x,
      int xAt,
      int stride,
      double[] out,
      int outAt) {
    if (stride % LANES != 0) {
      super.gather(start, column, value, first, end, x, xAt, stride, out, outAt);
      return;
    }
    int j = 0;
    for (; j + 2 * LANES <= stride; j += 2 * LANES) {
      gatherTwo(start, column, value, first, end, x, xAt + j, stride, out, outAt + j);
    }
    if (j < stride) {
      gatherOne(start, column, value, first, end, x, xAt + j, stride, out, outAt + j);
    }
  }

  @Override
  public void multiplyAdd(
      double[] a,
      int aAt,
      int rowStep,
      int depthStep,
      double[] b,
      int bAt,
      double[] c,
      int cAt,
      int rows,
      int stride,
      int depth) {
    if (stride % LANES != 0) {
      super.multiplyAdd(a, aAt, rowStep, depthStep, b, bAt, c, cAt, rows, stride, depth);
      return;
    }
    for (int j = 0; j < stride; j += 2 * LANES) {
      for (int row = 0; row < rows; row += ROW_GROUP) {
        int from = aAt + row * rowStep;
        int to = cAt + row * stride + j;
        if (j + LANES < stride) {
          sixByTwo(a, from, rowStep, depthStep, b, bAt + j, c, to, stride, depth);
        } else {
          sixByOne(a, from, rowStep, depthStep, b, bAt + j, c, to, stride, depth);
        }
      }
    }
  }

  @Override
  public void relax(
      double[] g, int gAt, double[] b, int bAt, int rows, int stride, RowUpdates updates) {
    if (stride % LANES != 0) {
      super.relax(g, gAt, b, bAt, rows, stride, updates);
      return;
    }
    double omega = updates.omega();
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      DoubleVector squares = DoubleVector.zero(SPECIES);
      for (int j = 0; j < stride; j += LANES) {
        DoubleVector part = at(g, from + j);
        squares = part.fma(part, squares);
      }
      double norm = Math.sqrt(total(squares));
      if (norm > LEAST_DOUBLE_NORM) {
        double inverse = 1 / norm;
        squares = DoubleVector.zero(SPECIES);
        for (int j = 0; j < stride; j += LANES) {
          DoubleVector residual = at(g, from + j).mul(inverse).sub(at(b, to + j));
          squares = residual.fma(residual, squares);
          residual.intoArray(g, from + j);
        }
        double scale = updates.record(norm, total(squares));
        for (int j = 0; j < stride; j += LANES) {
          at(g, from + j).mul(omega).add(at(b, to + j)).mul(scale).intoArray(b, to + j);
        }
      }
    }
  }

  private static void gatherOne(
      int[] start,
      int[] column,
      double[] value,
      int first,
      int end,
      double[] x,
      int xAt,
      int stride,
      double[] out,
      int outAt) {
    for (int row = first; row < end; row++) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int k = start[row]; k < start[row + 1]; k++) {
        sum = all(value[k]).fma(at(x, xAt + column[k] * stride), sum);
      }
      sum.intoArray(out, outAt + (row - first) * stride);
    }
  }

  private static void gatherTwo(
      int[] start,
      int[] column,
      double[] value,
      int first,
      int end,
      double[] x,
      int xAt,
      int stride,
      double[] out,
      int outAt) {
    for (int row = first; row < end; row++) {
      DoubleVector left = DoubleVector.zero(SPECIES);
      DoubleVector right = left;
      for (int k = start[row]; k < start[row + 1]; k++) {
        DoubleVector weight = all(value[k]);
        int from = xAt + column[k] * stride;
        left = weight.fma(at(x, from), left);
        right = weight.fma(at(x, from + LANES), right);
      }
      int to = outAt + (row - first) * stride;
      left.intoArray(out, to);
      right.intoArray(out, to + LANES);
    }
  }

  /** Twelve sums and three operands: the largest tile that the 16 registers of AVX2 hold. */
  private static void sixByTwo(
      double[] a,
      int aAt,
      int rowStep,
      int depthStep,
      double[] b,
      int bAt,
      double[] c,
      int cAt,
      int stride,
      int depth) {
    DoubleVector c00 = at(c, cAt);
    DoubleVector c01 = at(c, cAt + LANES);
    DoubleVector c10 = at(c, cAt + stride);
    DoubleVector c11 = at(c, cAt + stride + LANES);
    DoubleVector c20 = at(c, cAt + 2 * stride);
    DoubleVector c21 = at(c, cAt + 2 * stride + LANES);
    DoubleVector c30 = at(c, cAt + 3 * stride);
    DoubleVector c31 = at(c, cAt + 3 * stride + LANES);
    DoubleVector c40 = at(c, cAt + 4 * stride);
    DoubleVector c41 = at(c, cAt + 4 * stride + LANES);
    DoubleVector c50 = at(c, cAt + 5 * stride);
    DoubleVector c51 = at(c, cAt + 5 * stride + LANES);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      DoubleVector b0 = at(b, bAt + k * stride);
      DoubleVector b1 = at(b, bAt + k * stride + LANES);
      DoubleVector factor = all(a[from]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      factor = all(a[from + rowStep]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      factor = all(a[from + 2 * rowStep]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      factor = all(a[from + 3 * rowStep]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
      factor = all(a[from + 4 * rowStep]);
      c40 = factor.fma(b0, c40);
      c41 = factor.fma(b1, c41);
      factor = all(a[from + 5 * rowStep]);
      c50 = factor.fma(b0, c50);
      c51 = factor.fma(b1, c51);
    }
    c00.intoArray(c, cAt);
    c01.intoArray(c, cAt + LANES);
    c10.intoArray(c, cAt + stride);
    c11.intoArray(c, cAt + stride + LANES);
    c20.intoArray(c, cAt + 2 * stride);
    c21.intoArray(c, cAt + 2 * stride + LANES);
    c30.intoArray(c, cAt + 3 * stride);
    c31.intoArray(c, cAt + 3 * stride + LANES);
    c40.intoArray(c, cAt + 4 * stride);
    c41.intoArray(c, cAt + 4 * stride + LANES);
    c50.intoArray(c, cAt + 5 * stride);
    c51.intoArray(c, cAt + 5 * stride + LANES);
  }

  private static void sixByOne(
      double[] a,
      int aAt,
      int rowStep,
      int depthStep,
      double[] b,
      int bAt,
      double[] c,
      int cAt,
      int stride,
      int depth) {
    DoubleVector c00 = at(c, cAt);
    DoubleVector c10 = at(c, cAt + stride);
    DoubleVector c20 = at(c, cAt + 2 * stride);
    DoubleVector c30 = at(c, cAt + 3 * stride);
    DoubleVector c40 = at(c, cAt + 4 * stride);
    DoubleVector c50 = at(c, cAt + 5 * stride);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      DoubleVector b0 = at(b, bAt + k * stride);
      c00 = all(a[from]).fma(b0, c00);
      c10 = all(a[from + rowStep]).fma(b0, c10);
      c20 = all(a[from + 2 * rowStep]).fma(b0, c20);
      c30 = all(a[from + 3 * rowStep]).fma(b0, c30);
      c40 = all(a[from + 4 * rowStep]).fma(b0, c40);
      c50 = all(a[from + 5 * rowStep]).fma(b0, c50);
    }
    c00.intoArray(c, cAt);
    c10.intoArray(c, cAt + stride);
    c20.intoArray(c, cAt + 2 * stride);
    c30.intoArray(c, cAt + 3 * stride);
    c40.intoArray(c, cAt + 4 * stride);
    c50.intoArray(c, cAt + 5 * stride);
  }

  /**
   * Adds the lanes in a fixed order. {@code reduceLanes} promises none, so its result could change
   * when the method is compiled, and a seed would no longer fix the answer.
   */
  private static double total(DoubleVector vector) {
    DoubleVector sum = vector;
    if (LANES > 4) {
      sum = sum.add(sum.rearrange(SWAP_4));
    }
    if (LANES > 2) {
      sum = sum.add(sum.rearrange(SWAP_2));
    }
    sum = sum.add(sum.rearrange(SWAP_1));
    return sum.lane(0);
  }

  private static VectorShuffle<Double> swap(int distance) {
    return VectorShuffle.fromOp(SPECIES, lane -> (lane ^ distance) % LANES);
  }

  private static DoubleVector at(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }
}
