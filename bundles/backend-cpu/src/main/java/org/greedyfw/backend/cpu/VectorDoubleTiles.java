package org.greedyfw.backend.cpu;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The dense product for {@code double[]}, in tiles of six rows whose sums stay in registers. Java
 * has no array of registers, so each width is spelled out.
 */
final class VectorDoubleTiles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * The widest tile in vectors. Narrower units than AVX-512 may have only 16 registers; and at a
   * width of four the JIT often spills.
   */
  private static final int WIDEST = SPECIES.vectorBitSize() >= 512 ? 3 : 2;

  private VectorDoubleTiles() {}

  /** As {@link Kernels#multiplyAdd}, for a stride of whole vectors. */
  static void multiplyAdd(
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
    int j = 0;
    while (j < stride) {
      int left = (stride - j) / LANES;
      // A last tile of one vector is slow, so two narrower ones go before it.
      int width = left == 4 ? 2 : Math.min(left, WIDEST);
      for (int row = 0; row < rows; row += Kernels.ROW_GROUP) {
        int from = aAt + row * rowStep;
        int to = cAt + row * stride + j;
        switch (width) {
          case 1 -> sixByOne(a, from, rowStep, depthStep, b, bAt + j, c, to, stride, depth);
          case 2 -> sixByTwo(a, from, rowStep, depthStep, b, bAt + j, c, to, stride, depth);
          default -> sixByThree(a, from, rowStep, depthStep, b, bAt + j, c, to, stride, depth);
        }
      }
      j += width * LANES;
    }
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
    DoubleVector c00 = DoubleVector.fromArray(SPECIES, c, cAt);
    DoubleVector c10 = DoubleVector.fromArray(SPECIES, c, cAt + stride);
    DoubleVector c20 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * stride);
    DoubleVector c30 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * stride);
    DoubleVector c40 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * stride);
    DoubleVector c50 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * stride);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * stride);
      c00 = DoubleVector.broadcast(SPECIES, a[from]).fma(b0, c00);
      c10 = DoubleVector.broadcast(SPECIES, a[from + rowStep]).fma(b0, c10);
      c20 = DoubleVector.broadcast(SPECIES, a[from + 2 * rowStep]).fma(b0, c20);
      c30 = DoubleVector.broadcast(SPECIES, a[from + 3 * rowStep]).fma(b0, c30);
      c40 = DoubleVector.broadcast(SPECIES, a[from + 4 * rowStep]).fma(b0, c40);
      c50 = DoubleVector.broadcast(SPECIES, a[from + 5 * rowStep]).fma(b0, c50);
    }
    c00.intoArray(c, cAt);
    c10.intoArray(c, cAt + stride);
    c20.intoArray(c, cAt + 2 * stride);
    c30.intoArray(c, cAt + 3 * stride);
    c40.intoArray(c, cAt + 4 * stride);
    c50.intoArray(c, cAt + 5 * stride);
  }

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
    DoubleVector c00 = DoubleVector.fromArray(SPECIES, c, cAt);
    DoubleVector c01 = DoubleVector.fromArray(SPECIES, c, cAt + LANES);
    DoubleVector c10 = DoubleVector.fromArray(SPECIES, c, cAt + stride);
    DoubleVector c11 = DoubleVector.fromArray(SPECIES, c, cAt + stride + LANES);
    DoubleVector c20 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * stride);
    DoubleVector c21 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * stride + LANES);
    DoubleVector c30 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * stride);
    DoubleVector c31 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * stride + LANES);
    DoubleVector c40 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * stride);
    DoubleVector c41 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * stride + LANES);
    DoubleVector c50 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * stride);
    DoubleVector c51 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * stride + LANES);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * stride);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + k * stride + LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[from]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      factor = DoubleVector.broadcast(SPECIES, a[from + rowStep]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      factor = DoubleVector.broadcast(SPECIES, a[from + 2 * rowStep]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      factor = DoubleVector.broadcast(SPECIES, a[from + 3 * rowStep]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
      factor = DoubleVector.broadcast(SPECIES, a[from + 4 * rowStep]);
      c40 = factor.fma(b0, c40);
      c41 = factor.fma(b1, c41);
      factor = DoubleVector.broadcast(SPECIES, a[from + 5 * rowStep]);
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

  private static void sixByThree(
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
    DoubleVector c00 = DoubleVector.fromArray(SPECIES, c, cAt);
    DoubleVector c01 = DoubleVector.fromArray(SPECIES, c, cAt + LANES);
    DoubleVector c02 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * LANES);
    DoubleVector c10 = DoubleVector.fromArray(SPECIES, c, cAt + stride);
    DoubleVector c11 = DoubleVector.fromArray(SPECIES, c, cAt + stride + LANES);
    DoubleVector c12 = DoubleVector.fromArray(SPECIES, c, cAt + stride + 2 * LANES);
    DoubleVector c20 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * stride);
    DoubleVector c21 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * stride + LANES);
    DoubleVector c22 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * stride + 2 * LANES);
    DoubleVector c30 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * stride);
    DoubleVector c31 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * stride + LANES);
    DoubleVector c32 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * stride + 2 * LANES);
    DoubleVector c40 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * stride);
    DoubleVector c41 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * stride + LANES);
    DoubleVector c42 = DoubleVector.fromArray(SPECIES, c, cAt + 4 * stride + 2 * LANES);
    DoubleVector c50 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * stride);
    DoubleVector c51 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * stride + LANES);
    DoubleVector c52 = DoubleVector.fromArray(SPECIES, c, cAt + 5 * stride + 2 * LANES);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * stride);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + k * stride + LANES);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, bAt + k * stride + 2 * LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[from]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      c02 = factor.fma(b2, c02);
      factor = DoubleVector.broadcast(SPECIES, a[from + rowStep]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      c12 = factor.fma(b2, c12);
      factor = DoubleVector.broadcast(SPECIES, a[from + 2 * rowStep]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      c22 = factor.fma(b2, c22);
      factor = DoubleVector.broadcast(SPECIES, a[from + 3 * rowStep]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
      c32 = factor.fma(b2, c32);
      factor = DoubleVector.broadcast(SPECIES, a[from + 4 * rowStep]);
      c40 = factor.fma(b0, c40);
      c41 = factor.fma(b1, c41);
      c42 = factor.fma(b2, c42);
      factor = DoubleVector.broadcast(SPECIES, a[from + 5 * rowStep]);
      c50 = factor.fma(b0, c50);
      c51 = factor.fma(b1, c51);
      c52 = factor.fma(b2, c52);
    }
    c00.intoArray(c, cAt);
    c01.intoArray(c, cAt + LANES);
    c02.intoArray(c, cAt + 2 * LANES);
    c10.intoArray(c, cAt + stride);
    c11.intoArray(c, cAt + stride + LANES);
    c12.intoArray(c, cAt + stride + 2 * LANES);
    c20.intoArray(c, cAt + 2 * stride);
    c21.intoArray(c, cAt + 2 * stride + LANES);
    c22.intoArray(c, cAt + 2 * stride + 2 * LANES);
    c30.intoArray(c, cAt + 3 * stride);
    c31.intoArray(c, cAt + 3 * stride + LANES);
    c32.intoArray(c, cAt + 3 * stride + 2 * LANES);
    c40.intoArray(c, cAt + 4 * stride);
    c41.intoArray(c, cAt + 4 * stride + LANES);
    c42.intoArray(c, cAt + 4 * stride + 2 * LANES);
    c50.intoArray(c, cAt + 5 * stride);
    c51.intoArray(c, cAt + 5 * stride + LANES);
    c52.intoArray(c, cAt + 5 * stride + 2 * LANES);
  }
}
