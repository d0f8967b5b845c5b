package org.greedyfw.maxcut.exact.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Short loops end on {@code !=}, which keeps the JIT from unrolling.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> BITS = SPECIES.withLanes(int.class);
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = 2 * LANES;
  private static final VectorShuffle<Float> SWAP_1 = swap(1);
  private static final VectorShuffle<Float> SWAP_2 = swap(2);
  private static final VectorShuffle<Float> SWAP_4 = swap(4);
  private static final VectorShuffle<Float> SWAP_8 = swap(8);

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public float dot(float[] x, float[] y, int length) {
    FloatVector left = FloatVector.zero(SPECIES);
    FloatVector right = left;
    for (int i = ORIGIN; i != ORIGIN + length; i += WIDTH) {
      left = FloatVector.fromArray(SPECIES, x, i).fma(FloatVector.fromArray(SPECIES, y, i), left);
      right =
          FloatVector.fromArray(SPECIES, x, i + LANES)
              .fma(FloatVector.fromArray(SPECIES, y, i + LANES), right);
    }
    return total(left.add(right));
  }

  @Override
  public void add(float[] x, float b, float[] y, int yAt, float[] out, int outAt, int length) {
    FloatVector factor = FloatVector.broadcast(SPECIES, b);
    for (int i = 0; i < length; i += LANES) {
      factor
          .fma(
              FloatVector.fromArray(SPECIES, y, yAt + i),
              FloatVector.fromArray(SPECIES, x, ORIGIN + i))
          .intoArray(out, outAt + i);
    }
  }

  @Override
  public void addRowDots(float[] x, float[] y, int at, int rows, float[] sums) {
    for (int row = 0; row != rows; row++) {
      int i = at + row * WIDTH;
      sums[row] +=
          total(
              FloatVector.fromArray(SPECIES, x, i)
                  .fma(
                      FloatVector.fromArray(SPECIES, y, i),
                      FloatVector.fromArray(SPECIES, x, i + LANES)
                          .mul(FloatVector.fromArray(SPECIES, y, i + LANES))));
    }
  }

  @Override
  public void addRows(float a, float[] x, float[] b, float[] y, float[] out, int at, int rows) {
    for (int row = 0; row != rows; row++) {
      int i = at + row * WIDTH;
      FloatVector factor = FloatVector.broadcast(SPECIES, b[row]);
      factor
          .fma(FloatVector.fromArray(SPECIES, y, i), FloatVector.fromArray(SPECIES, x, i).mul(a))
          .intoArray(out, i);
      factor
          .fma(
              FloatVector.fromArray(SPECIES, y, i + LANES),
              FloatVector.fromArray(SPECIES, x, i + LANES).mul(a))
          .intoArray(out, i + LANES);
    }
  }

  @Override
  public void multiplyAdd(
      float[] a, int aAt, int depth, float[] b, int bAt, float[] c, int cAt, int stride, int rows) {
    for (int i = 0; i < rows; i += ROW_GROUP) {
      multiplyGroup(a, aAt + i * depth, depth, b, bAt, c, cAt + i * stride, stride);
    }
  }

  @Override
  public void gatherAdd(
      int[] start, int[] column, float[] value, int rows, float[] x, float[] out, int at) {
    for (int row = 0; row != rows; row++) {
      int i = at + row * WIDTH;
      FloatVector left = FloatVector.fromArray(SPECIES, out, i);
      FloatVector right = FloatVector.fromArray(SPECIES, out, i + LANES);
      for (int k = start[row]; k != start[row + 1]; k++) {
        FloatVector factor = FloatVector.broadcast(SPECIES, value[k]);
        int from = at + column[k] * WIDTH;
        left = factor.fma(FloatVector.fromArray(SPECIES, x, from), left);
        right = factor.fma(FloatVector.fromArray(SPECIES, x, from + LANES), right);
      }
      left.intoArray(out, i);
      right.intoArray(out, i + LANES);
    }
  }

  @Override
  public void addLengths(int[] start, int[] members, int sets, float[] x, int at, float[] lengths) {
    for (int set = 0; set != sets; set++) {
      int first = start[set];
      int end = start[set + 1];
      int p = at + members[first];
      int q = at + members[first + 1];
      int r = at + members[first + 2];
      FloatVector left =
          FloatVector.fromArray(SPECIES, x, p)
              .add(FloatVector.fromArray(SPECIES, x, q))
              .add(FloatVector.fromArray(SPECIES, x, r));
      FloatVector right =
          FloatVector.fromArray(SPECIES, x, p + LANES)
              .add(FloatVector.fromArray(SPECIES, x, q + LANES))
              .add(FloatVector.fromArray(SPECIES, x, r + LANES));
      for (int m = first + 3; m != end; m += 2) {
        int s = at + members[m];
        int t = at + members[m + 1];
        left =
            left.add(
                FloatVector.fromArray(SPECIES, x, s).add(FloatVector.fromArray(SPECIES, x, t)));
        right =
            right.add(
                FloatVector.fromArray(SPECIES, x, s + LANES)
                    .add(FloatVector.fromArray(SPECIES, x, t + LANES)));
      }
      lengths[set] += total(left.fma(left, right.mul(right)));
    }
  }

  @Override
  public void spread(
      int[] start,
      int[] members,
      int[] chosen,
      int count,
      float[] weights,
      float[] x,
      float[] out,
      int at) {
    for (int c = 0; c != count; c++) {
      int set = chosen[c];
      int first = start[set];
      int end = start[set + 1];
      int p = at + members[first];
      int q = at + members[first + 1];
      int r = at + members[first + 2];
      FloatVector left =
          FloatVector.fromArray(SPECIES, x, p)
              .add(FloatVector.fromArray(SPECIES, x, q))
              .add(FloatVector.fromArray(SPECIES, x, r));
      FloatVector right =
          FloatVector.fromArray(SPECIES, x, p + LANES)
              .add(FloatVector.fromArray(SPECIES, x, q + LANES))
              .add(FloatVector.fromArray(SPECIES, x, r + LANES));
      for (int m = first + 3; m != end; m += 2) {
        int s = at + members[m];
        int t = at + members[m + 1];
        left =
            left.add(
                FloatVector.fromArray(SPECIES, x, s).add(FloatVector.fromArray(SPECIES, x, t)));
        right =
            right.add(
                FloatVector.fromArray(SPECIES, x, s + LANES)
                    .add(FloatVector.fromArray(SPECIES, x, t + LANES)));
      }
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[set]);
      for (int m = first; m != end; m++) {
        int i = at + members[m];
        weight.fma(left, FloatVector.fromArray(SPECIES, out, i)).intoArray(out, i);
        weight.fma(right, FloatVector.fromArray(SPECIES, out, i + LANES)).intoArray(out, i + LANES);
      }
    }
  }

  @Override
  public int addAndFindLargest(
      float[] table, int xAt, float b, int yAt, int outAt, int[] tags, int numberBits, int length) {
    FloatVector factor = FloatVector.broadcast(SPECIES, b);
    IntVector largest = IntVector.zero(BITS);
    for (int j = 0; j != length; j += LANES) {
      FloatVector sum =
          factor.fma(
              FloatVector.fromArray(SPECIES, table, yAt + j),
              FloatVector.fromArray(SPECIES, table, xAt + j));
      sum.intoArray(table, outAt + j);
      largest =
          largest.max(
              sum.reinterpretAsInts()
                  .or(numberBits)
                  .and(IntVector.fromArray(BITS, tags, ORIGIN + j)));
    }
    return largest.reduceLanes(VectorOperators.MAX);
  }

  private static void multiplyGroup(
      float[] a, int aAt, int depth, float[] b, int bAt, float[] c, int cAt, int stride) {
    FloatVector left0 = FloatVector.fromArray(SPECIES, c, cAt);
    FloatVector right0 = FloatVector.fromArray(SPECIES, c, cAt + LANES);
    FloatVector left1 = FloatVector.fromArray(SPECIES, c, cAt + stride);
    FloatVector right1 = FloatVector.fromArray(SPECIES, c, cAt + stride + LANES);
    FloatVector left2 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride);
    FloatVector right2 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride + LANES);
    FloatVector left3 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride);
    FloatVector right3 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride + LANES);
    for (int k = 0; k < depth; k++) {
      FloatVector left = FloatVector.fromArray(SPECIES, b, bAt + k * stride);
      FloatVector right = FloatVector.fromArray(SPECIES, b, bAt + k * stride + LANES);
      FloatVector factor = FloatVector.broadcast(SPECIES, a[aAt + k]);
      left0 = factor.fma(left, left0);
      right0 = factor.fma(right, right0);
      factor = FloatVector.broadcast(SPECIES, a[aAt + depth + k]);
      left1 = factor.fma(left, left1);
      right1 = factor.fma(right, right1);
      factor = FloatVector.broadcast(SPECIES, a[aAt + 2 * depth + k]);
      left2 = factor.fma(left, left2);
      right2 = factor.fma(right, right2);
      factor = FloatVector.broadcast(SPECIES, a[aAt + 3 * depth + k]);
      left3 = factor.fma(left, left3);
      right3 = factor.fma(right, right3);
    }
    left0.intoArray(c, cAt);
    right0.intoArray(c, cAt + LANES);
    left1.intoArray(c, cAt + stride);
    right1.intoArray(c, cAt + stride + LANES);
    left2.intoArray(c, cAt + 2 * stride);
    right2.intoArray(c, cAt + 2 * stride + LANES);
    left3.intoArray(c, cAt + 3 * stride);
    right3.intoArray(c, cAt + 3 * stride + LANES);
  }

  /** {@code reduceLanes} promises no order, so its result could change once it is compiled. */
  private static float total(FloatVector vector) {
    FloatVector sum = LANES > 8 ? vector.add(vector.rearrange(SWAP_8)) : vector;
    sum = LANES > 4 ? sum.add(sum.rearrange(SWAP_4)) : sum;
    sum = sum.add(sum.rearrange(SWAP_2));
    return sum.add(sum.rearrange(SWAP_1)).lane(0);
  }

  private static VectorShuffle<Float> swap(int distance) {
    return VectorShuffle.fromOp(SPECIES, lane -> (lane ^ distance) % LANES);
  }
}
