package org.greedyfw.backend.cpu;

import static org.greedyfw.api.data.DenseMatrix.TILE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The product of Cholesky's square tiles on AVX-512. Its strides are constants, which lets the JIT
 * take the range checks out of the loop, and makes it half as fast again as the general product.
 */
final class VectorSquareTiles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Narrower units may have only 16 registers. */
  static final boolean AVAILABLE = SPECIES.vectorBitSize() == 512;

  private VectorSquareTiles() {}

  /** As {@link Kernels#addTransposedProduct}. */
  static void add(double[] a, double[] b, double[] c, int origin, int first, int end, int depth) {
    for (int j = 0; j < TILE; j += 4 * LANES) {
      int last = a == b ? Math.min(end, j + 4 * LANES) : end;
      for (int row = first; row < last; row += 4) {
        fourByFour(a, origin + row, b, origin + j, c, origin + row * TILE + j, depth);
      }
    }
  }

  private static void fourByFour(
      double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int depth) {
    DoubleVector c00 = DoubleVector.fromArray(SPECIES, c, cAt);
    DoubleVector c01 = DoubleVector.fromArray(SPECIES, c, cAt + LANES);
    DoubleVector c02 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * LANES);
    DoubleVector c03 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * LANES);
    DoubleVector c10 = DoubleVector.fromArray(SPECIES, c, cAt + TILE);
    DoubleVector c11 = DoubleVector.fromArray(SPECIES, c, cAt + TILE + LANES);
    DoubleVector c12 = DoubleVector.fromArray(SPECIES, c, cAt + TILE + 2 * LANES);
    DoubleVector c13 = DoubleVector.fromArray(SPECIES, c, cAt + TILE + 3 * LANES);
    DoubleVector c20 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * TILE);
    DoubleVector c21 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * TILE + LANES);
    DoubleVector c22 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * TILE + 2 * LANES);
    DoubleVector c23 = DoubleVector.fromArray(SPECIES, c, cAt + 2 * TILE + 3 * LANES);
    DoubleVector c30 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * TILE);
    DoubleVector c31 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * TILE + LANES);
    DoubleVector c32 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * TILE + 2 * LANES);
    DoubleVector c33 = DoubleVector.fromArray(SPECIES, c, cAt + 3 * TILE + 3 * LANES);
    for (int k = 0; k < depth; k++) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * TILE);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + k * TILE + LANES);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, bAt + k * TILE + 2 * LANES);
      DoubleVector b3 = DoubleVector.fromArray(SPECIES, b, bAt + k * TILE + 3 * LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[aAt + k * TILE]);
      c00 = factor.fma(b0, c00);
      c01 = factor.fma(b1, c01);
      c02 = factor.fma(b2, c02);
      c03 = factor.fma(b3, c03);
      factor = DoubleVector.broadcast(SPECIES, a[aAt + k * TILE + 1]);
      c10 = factor.fma(b0, c10);
      c11 = factor.fma(b1, c11);
      c12 = factor.fma(b2, c12);
      c13 = factor.fma(b3, c13);
      factor = DoubleVector.broadcast(SPECIES, a[aAt + k * TILE + 2]);
      c20 = factor.fma(b0, c20);
      c21 = factor.fma(b1, c21);
      c22 = factor.fma(b2, c22);
      c23 = factor.fma(b3, c23);
      factor = DoubleVector.broadcast(SPECIES, a[aAt + k * TILE + 3]);
      c30 = factor.fma(b0, c30);
      c31 = factor.fma(b1, c31);
      c32 = factor.fma(b2, c32);
      c33 = factor.fma(b3, c33);
    }
    c00.intoArray(c, cAt);
    c01.intoArray(c, cAt + LANES);
    c02.intoArray(c, cAt + 2 * LANES);
    c03.intoArray(c, cAt + 3 * LANES);
    c10.intoArray(c, cAt + TILE);
    c11.intoArray(c, cAt + TILE + LANES);
    c12.intoArray(c, cAt + TILE + 2 * LANES);
    c13.intoArray(c, cAt + TILE + 3 * LANES);
    c20.intoArray(c, cAt + 2 * TILE);
    c21.intoArray(c, cAt + 2 * TILE + LANES);
    c22.intoArray(c, cAt + 2 * TILE + 2 * LANES);
    c23.intoArray(c, cAt + 2 * TILE + 3 * LANES);
    c30.intoArray(c, cAt + 3 * TILE);
    c31.intoArray(c, cAt + 3 * TILE + LANES);
    c32.intoArray(c, cAt + 3 * TILE + 2 * LANES);
    c33.intoArray(c, cAt + 3 * TILE + 3 * LANES);
  }
}
