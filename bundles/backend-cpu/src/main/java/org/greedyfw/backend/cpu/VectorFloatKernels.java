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
      sum =
          FloatVector.fromArray(SPECIES, x, xAt + i)
              .fma(FloatVector.fromArray(SPECIES, y, yAt + i), sum);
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
      FloatVector.fromArray(SPECIES, x, xAt + i)
          .mul((float) a)
          .add(FloatVector.fromArray(SPECIES, y, yAt + i).mul((float) b))
          .intoArray(out, outAt + i);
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
    // The more of a row one pass takes, the fewer times it waits for memory.
    for (; j + 4 * LANES <= stride; j += 4 * LANES) {
      gatherFour(start, column, value, first, end, x, xAt + j, stride, out, outAt + j);
    }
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
    VectorFloatTiles.multiplyAdd(a, aAt, rowStep, depthStep, b, bAt, c, cAt, rows, stride, depth);
  }

  @Override
  public void relax(
      float[] g,
      int gAt,
      float[] b,
      int bAt,
      int rows,
      int stride,
      float[] work,
      RowUpdates updates) {
    if (stride % LANES != 0) {
      super.relax(g, gAt, b, bAt, rows, stride, work, updates);
      return;
    }
    // A row's update is one long chain of dependent steps. In short passes, many rows overlap.
    int sums = origin();
    int scalars = sums + rows * LANES;
    squares(g, gAt, rows, stride, work, sums);
    for (int row = 0; row < rows; row++) {
      work[scalars + row] = (float) Math.sqrt(total(work, sums + row * LANES));
    }
    residuals(g, gAt, b, bAt, rows, stride, work, sums);
    for (int row = 0; row < rows; row++) {
      float norm = work[scalars + row];
      work[scalars + row] =
          norm > LEAST_SINGLE_NORM
              ? (float) updates.record(norm, total(work, sums + row * LANES))
              : 0;
    }
    advance(g, gAt, b, bAt, rows, stride, work, scalars, (float) updates.omega());
  }

  private static void squares(float[] g, int gAt, int rows, int stride, float[] work, int sums) {
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      FloatVector squares = FloatVector.zero(SPECIES);
      for (int j = 0; j != stride; j += LANES) {
        FloatVector part = FloatVector.fromArray(SPECIES, g, from + j);
        squares = part.fma(part, squares);
      }
      squares.intoArray(work, sums + row * LANES);
    }
  }

  private static void residuals(
      float[] g, int gAt, float[] b, int bAt, int rows, int stride, float[] work, int sums) {
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      float inverse = 1 / (work[sums + rows * LANES + row] + Float.MIN_NORMAL);
      FloatVector squares = FloatVector.zero(SPECIES);
      for (int j = 0; j != stride; j += LANES) {
        FloatVector residual =
            FloatVector.fromArray(SPECIES, g, from + j)
                .mul(inverse)
                .sub(FloatVector.fromArray(SPECIES, b, to + j));
        squares = residual.fma(residual, squares);
        residual.intoArray(g, from + j);
      }
      squares.intoArray(work, sums + row * LANES);
    }
  }

  private static void advance(
      float[] g,
      int gAt,
      float[] b,
      int bAt,
      int rows,
      int stride,
      float[] scales,
      int scalesAt,
      float omega) {
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      float scale = scales[scalesAt + row];
      if (scale > 0) {
        for (int j = 0; j != stride; j += LANES) {
          FloatVector.fromArray(SPECIES, g, from + j)
              .mul(omega)
              .add(FloatVector.fromArray(SPECIES, b, to + j))
              .mul(scale)
              .intoArray(b, to + j);
        }
      }
    }
  }

  /** Adds a stored vector's lanes. */
  private static float total(float[] x, int at) {
    float sum = 0;
    for (int k = 0; k < LANES; k += 4) {
      sum += (x[at + k] + x[at + k + 1]) + (x[at + k + 2] + x[at + k + 3]);
    }
    return sum;
  }

  private static void gatherFour(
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
      FloatVector sum0 = FloatVector.zero(SPECIES);
      FloatVector sum1 = sum0;
      FloatVector sum2 = sum0;
      FloatVector sum3 = sum0;
      for (int k = start[row]; k < start[row + 1]; k++) {
        FloatVector weight = FloatVector.broadcast(SPECIES, value[k]);
        int from = xAt + column[k] * stride;
        sum0 = weight.fma(FloatVector.fromArray(SPECIES, x, from), sum0);
        sum1 = weight.fma(FloatVector.fromArray(SPECIES, x, from + LANES), sum1);
        sum2 = weight.fma(FloatVector.fromArray(SPECIES, x, from + 2 * LANES), sum2);
        sum3 = weight.fma(FloatVector.fromArray(SPECIES, x, from + 3 * LANES), sum3);
      }
      int to = outAt + (row - first) * stride;
      sum0.intoArray(out, to);
      sum1.intoArray(out, to + LANES);
      sum2.intoArray(out, to + 2 * LANES);
      sum3.intoArray(out, to + 3 * LANES);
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
        sum =
            FloatVector.broadcast(SPECIES, value[k])
                .fma(FloatVector.fromArray(SPECIES, x, xAt + column[k] * stride), sum);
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
        FloatVector weight = FloatVector.broadcast(SPECIES, value[k]);
        int from = xAt + column[k] * stride;
        left = weight.fma(FloatVector.fromArray(SPECIES, x, from), left);
        right = weight.fma(FloatVector.fromArray(SPECIES, x, from + LANES), right);
      }
      int to = outAt + (row - first) * stride;
      left.intoArray(out, to);
      right.intoArray(out, to + LANES);
    }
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
}
