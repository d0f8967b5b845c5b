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
      sum =
          DoubleVector.fromArray(SPECIES, x, xAt + i)
              .fma(DoubleVector.fromArray(SPECIES, y, yAt + i), sum);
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
      DoubleVector.fromArray(SPECIES, x, xAt + i)
          .mul(a)
          .add(DoubleVector.fromArray(SPECIES, y, yAt + i).mul(b))
          .intoArray(out, outAt + i);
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
    VectorDoubleTiles.multiplyAdd(a, aAt, rowStep, depthStep, b, bAt, c, cAt, rows, stride, depth);
  }

  @Override
  public void addTransposedProduct(
      double[] a, double[] b, double[] c, int first, int end, int depth) {
    if (VectorSquareTiles.AVAILABLE) {
      VectorSquareTiles.add(a, b, c, origin(), first, end, depth);
    } else {
      super.addTransposedProduct(a, b, c, first, end, depth);
    }
  }

  @Override
  public void relax(
      double[] g,
      int gAt,
      double[] b,
      int bAt,
      int rows,
      int stride,
      double[] work,
      RowUpdates updates) {
    if (stride % LANES != 0) {
      super.relax(g, gAt, b, bAt, rows, stride, work, updates);
      return;
    }
    double omega = updates.omega();
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      DoubleVector squares = DoubleVector.zero(SPECIES);
      for (int j = 0; j < stride; j += LANES) {
        DoubleVector part = DoubleVector.fromArray(SPECIES, g, from + j);
        squares = part.fma(part, squares);
      }
      double norm = Math.sqrt(total(squares));
      if (norm > LEAST_DOUBLE_NORM) {
        double inverse = 1 / norm;
        squares = DoubleVector.zero(SPECIES);
        for (int j = 0; j < stride; j += LANES) {
          DoubleVector residual =
              DoubleVector.fromArray(SPECIES, g, from + j)
                  .mul(inverse)
                  .sub(DoubleVector.fromArray(SPECIES, b, to + j));
          squares = residual.fma(residual, squares);
          residual.intoArray(g, from + j);
        }
        double scale = updates.record(norm, total(squares));
        for (int j = 0; j < stride; j += LANES) {
          DoubleVector.fromArray(SPECIES, g, from + j)
              .mul(omega)
              .add(DoubleVector.fromArray(SPECIES, b, to + j))
              .mul(scale)
              .intoArray(b, to + j);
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
        sum =
            DoubleVector.broadcast(SPECIES, value[k])
                .fma(DoubleVector.fromArray(SPECIES, x, xAt + column[k] * stride), sum);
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
        DoubleVector weight = DoubleVector.broadcast(SPECIES, value[k]);
        int from = xAt + column[k] * stride;
        left = weight.fma(DoubleVector.fromArray(SPECIES, x, from), left);
        right = weight.fma(DoubleVector.fromArray(SPECIES, x, from + LANES), right);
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
}
