package org.greedyfw.backend.cpu;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The dense product for {@code float[]}, in tiles of six rows whose sums stay in registers. Java
 * has no array of registers, so each width is spelled out.
 */
final class VectorFloatTiles {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * The widest tile in vectors. Narrower units than AVX-512 may have only 16 registers; and at a
   * width of four the JIT often spills.
   */
  private static final int WIDEST = SPECIES.vectorBitSize() >= 512 ? 3 : 2;

  private VectorFloatTiles() {}

  /** As {@link Kernels#multiplyAdd}, for a stride of whole vectors. */
  static void multiplyAdd(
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
    FloatVector c00 = FloatVector.fromArray(SPECIES, c, cAt);
    FloatVector c10 = FloatVector.fromArray(SPECIES, c, cAt + stride);
    FloatVector c20 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride);
    FloatVector c30 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride);
    FloatVector c40 = FloatVector.fromArray(SPECIES, c, cAt + 4 * stride);
    FloatVector c50 = FloatVector.fromArray(SPECIES, c, cAt + 5 * stride);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, bAt + k * stride);
      c00 = FloatVector.broadcast(SPECIES, a[from]).fma(b0, c00);
      c10 = FloatVector.broadcast(SPECIES, a[from + rowStep]).fma(b0, c10);
      c20 = FloatVector.broadcast(SPECIES, a[from + 2 * rowStep]).fma(b0, c20);
      c30 = FloatVector.broadcast(SPECIES, a[from + 3 * rowStep]).fma(b0, c30);
      c40 = FloatVector.broadcast(SPECIES, a[from + 4 * rowStep]).fma(b0, c40);
      c50 = FloatVector.broadcast(SPECIES, a[from + 5 * rowStep]).fma(b0, c50);
    }
    c00.intoArray(c, cAt);
    c10.intoArray(c, cAt + stride);
    c20.intoArray(c, cAt + 2 * stride);
    c30.intoArray(c, cAt + 3 * stride);
    c40.intoArray(c, cAt + 4 * stride);
    c50.intoArray(c, cAt + 5 * stride);
  }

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
    FloatVector c00 = FloatVector.fromArray(SPECIES, c, cAt);
    FloatVector c01 = FloatVector.fromArray(SPECIES, c, cAt + LANES);
    FloatVector c10 = FloatVector.fromArray(SPECIES, c, cAt + stride);
    FloatVector c11 = FloatVector.fromArray(SPECIES, c, cAt + stride + LANES);
    FloatVector c20 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride);
    FloatVector c21 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride + LANES);
    FloatVector c30 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride);
    FloatVector c31 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride + LANES);
    FloatVector c40 = FloatVector.fromArray(SPECIES, c, cAt + 4 * stride);
    FloatVector c41 = FloatVector.fromArray(SPECIES, c, cAt + 4 * stride + LANES);
    FloatVector c50 = FloatVector.fromArray(SPECIES, c, cAt + 5 * stride);
    FloatVector c51 = FloatVector.fromArray(SPECIES, c, cAt + 5 * stride + LANES);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, bAt + k * stride);
      FloatVector b1 = FloatVector.fromArray(SPECIES, b, bAt + k * stride + LANES);
      FloatVector factor = FloatVector.broadcast(SPECIES, a[from]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      factor = FloatVector.broadcast(SPECIES, a[from + rowStep]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      factor = FloatVector.broadcast(SPECIES, a[from + 2 * rowStep]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      factor = FloatVector.broadcast(SPECIES, a[from + 3 * rowStep]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
      factor = FloatVector.broadcast(SPECIES, a[from + 4 * rowStep]);
      c40 = factor.fma(b0, c40);
      c41 = factor.fma(b1, c41);
      factor = FloatVector.broadcast(SPECIES, a[from + 5 * rowStep]);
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
    FloatVector c00 = FloatVector.fromArray(SPECIES, c, cAt);
    FloatVector c01 = FloatVector.fromArray(SPECIES, c, cAt + LANES);
    FloatVector c02 = FloatVector.fromArray(SPECIES, c, cAt + 2 * LANES);
    FloatVector c10 = FloatVector.fromArray(SPECIES, c, cAt + stride);
    FloatVector c11 = FloatVector.fromArray(SPECIES, c, cAt + stride + LANES);
    FloatVector c12 = FloatVector.fromArray(SPECIES, c, cAt + stride + 2 * LANES);
    FloatVector c20 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride);
    FloatVector c21 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride + LANES);
    FloatVector c22 = FloatVector.fromArray(SPECIES, c, cAt + 2 * stride + 2 * LANES);
    FloatVector c30 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride);
    FloatVector c31 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride + LANES);
    FloatVector c32 = FloatVector.fromArray(SPECIES, c, cAt + 3 * stride + 2 * LANES);
    FloatVector c40 = FloatVector.fromArray(SPECIES, c, cAt + 4 * stride);
    FloatVector c41 = FloatVector.fromArray(SPECIES, c, cAt + 4 * stride + LANES);
    FloatVector c42 = FloatVector.fromArray(SPECIES, c, cAt + 4 * stride + 2 * LANES);
    FloatVector c50 = FloatVector.fromArray(SPECIES, c, cAt + 5 * stride);
    FloatVector c51 = FloatVector.fromArray(SPECIES, c, cAt + 5 * stride + LANES);
    FloatVector c52 = FloatVector.fromArray(SPECIES, c, cAt + 5 * stride + 2 * LANES);
    for (int k = 0; k < depth; k++) {
      int from = aAt + k * depthStep;
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, bAt + k * stride);
      FloatVector b1 = FloatVector.fromArray(SPECIES, b, bAt + k * stride + LANES);
      FloatVector b2 = FloatVector.fromArray(SPECIES, b, bAt + k * stride + 2 * LANES);
      FloatVector factor = FloatVector.broadcast(SPECIES, a[from]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      c02 = factor.fma(b2, c02);
      factor = FloatVector.broadcast(SPECIES, a[from + rowStep]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      c12 = factor.fma(b2, c12);
      factor = FloatVector.broadcast(SPECIES, a[from + 2 * rowStep]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      c22 = factor.fma(b2, c22);
      factor = FloatVector.broadcast(SPECIES, a[from + 3 * rowStep]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
      c32 = factor.fma(b2, c32);
      factor = FloatVector.broadcast(SPECIES, a[from + 4 * rowStep]);
      c40 = factor.fma(b0, c40);
      c41 = factor.fma(b1, c41);
      c42 = factor.fma(b2, c42);
      factor = FloatVector.broadcast(SPECIES, a[from + 5 * rowStep]);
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
