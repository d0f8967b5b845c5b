package org.greedyfw.backend.cpu;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The kernels for {@code float[]} on the Vector API. Blocks of one column use the scalar twin. */
final class VectorFloatKernels extends ScalarFloatKernels {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final VectorShuffle<Float> SWAP_1 = swap(1);
  private static final VectorShuffle<Float> SWAP_2 = swap(2);
  private static final VectorShuffle<Float> SWAP_4 = swap(4);
  private static final VectorShuffle<Float> SWAP_8 = swap(8);

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public double dot(float[] x, int xAt, float[] y, int yAt, int length) {
    int whole = length & -LANES;
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int i = 0; i < whole; i += LANES) {
      sum = at(x, xAt + i).fma(at(y, yAt + i), sum);
    }
    return total(sum) + super.dot(x, xAt + whole, y, yAt + whole, length - whole);
  }

  @Override
  public void combine(
      double a,
      float[] x,
      int xAt,
      double b,
      float[] y,
      int yAt,
      float[] out,
      int outAt,
      int length) {
    int whole = length & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      at(x, xAt + i).mul((float) a).add(at(y, yAt + i).mul((float) b)).intoArray(out, outAt + i);
    }
    super.combine(a, x, xAt + whole, b, y, yAt + whole, out, outAt + whole, length - whole);
  }

  @Override
  public void gather(
      int[] start,
      int[] column,
      float[] value,
      int first,
      int end,
      float[] x,
      int xAt,
      int stride,
      float[] out,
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
      float[] a,
      int aAt,
      int rowStep,
      int depthStep,
      float[] b,
      int bAt,
      float[] c,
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
      float[] g, int gAt, float[] b, int bAt, int rows, int stride, RowUpdates updates) {
    if (stride % LANES != 0) {
      super.relax(g, gAt, b, bAt, rows, stride, updates);
      return;
    }
    float omega = (float) updates.omega();
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      FloatVector squares = FloatVector.zero(SPECIES);
      for (int j = 0; j < stride; j += LANES) {
        FloatVector part = at(g, from + j);
        squares = part.fma(part, squares);
      }
      float norm = (float) Math.sqrt(total(squares));
      if (norm > LEAST_SINGLE_NORM) {
        float inverse = 1 / norm;
        squares = FloatVector.zero(SPECIES);
        for (int j = 0; j < stride; j += LANES) {
          FloatVector residual = at(g, from + j).mul(inverse).sub(at(b, to + j));
          squares = residual.fma(residual, squares);
          residual.intoArray(g, from + j);
        }
        float scale = (float) updates.record(norm, total(squares));
        for (int j = 0; j < stride; j += LANES) {
          at(g, from + j).mul(omega).add(at(b, to + j)).mul(scale).intoArray(b, to + j);
        }
      }
    }
  }

  private static void gatherOne(
      int[] start,
      int[] column,
      float[] value,
      int first,
      int end,
      float[] x,
      int xAt,
      int stride,
      float[] out,
      int outAt) {
    for (int row = first; row < end; row++) {
      FloatVector sum = FloatVector.zero(SPECIES);
      for (int k = start[row]; k < start[row + 1]; k++) {
        sum = all(value[k]).fma(at(x, xAt + column[k] * stride), sum);
      }
      sum.intoArray(out, outAt + (row - first) * stride);
    }
  }

  private static void gatherTwo(
      int[] start,
      int[] column,
      float[] value,
      int first,
      int end,
      float[] x,
      int xAt,
      int stride,
      float[] out,
      int outAt) {
    for (int row = first; row < end; row++) {
      FloatVector left = FloatVector.zero(SPECIES);
      FloatVector right = left;
      for (int k = start[row]; k < start[row + 1]; k++) {
        FloatVector weight = all(value[k]);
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
      float[] a,
      int aAt,
      int rowStep,
      int depthStep,
      float[] b,
      int bAt,
      float[] c,
      int cAt,
      int stride,
      int depth) {
    FloatVector c00 = at(c, cAt);
    FloatVector c01 = at(c, cAt + LANES);
    FloatVector c10 = at(c, cAt + stride);
    FloatVector c11 = at(c, cAt + stride + LANES);
    FloatVector c20 = at(c, cAt + 2 * stride);
    FloatVector c21 = at(c, cAt + 2 * stride + LANES);
    FloatVector c30 = at(c, cAt + 3 * stride);
    FloatVector c31 = at(c, cAt + 3 * stride + LANES);
    FloatVector c40 = at(c, cAt + 4 * stride);
    FloatVector c41 = at(c, cAt + 4 * stride + LANES);
    FloatVector c50 = at(c, cAt + 5 * stride);
    FloatVector c51 = at(c, cAt + 5 * stride + LANES);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      FloatVector b0 = at(b, bAt + k * stride);
      FloatVector b1 = at(b, bAt + k * stride + LANES);
      FloatVector factor = all(a[from]);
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
      float[] a,
      int aAt,
      int rowStep,
      int depthStep,
      float[] b,
      int bAt,
      float[] c,
      int cAt,
      int stride,
      int depth) {
    FloatVector c00 = at(c, cAt);
    FloatVector c10 = at(c, cAt + stride);
    FloatVector c20 = at(c, cAt + 2 * stride);
    FloatVector c30 = at(c, cAt + 3 * stride);
    FloatVector c40 = at(c, cAt + 4 * stride);
    FloatVector c50 = at(c, cAt + 5 * stride);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      FloatVector b0 = at(b, bAt + k * stride);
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
  private static float total(FloatVector vector) {
    FloatVector sum = vector;
    if (LANES > 8) {
      sum = sum.add(sum.rearrange(SWAP_8));
    }
    if (LANES > 4) {
      sum = sum.add(sum.rearrange(SWAP_4));
    }
    if (LANES > 2) {
      sum = sum.add(sum.rearrange(SWAP_2));
    }
    sum = sum.add(sum.rearrange(SWAP_1));
    return sum.lane(0);
  }

  private static VectorShuffle<Float> swap(int distance) {
    return VectorShuffle.fromOp(SPECIES, lane -> (lane ^ distance) % LANES);
  }

  private static FloatVector at(float[] array, int index) {
    return FloatVector.fromArray(SPECIES, array, index);
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }
}
