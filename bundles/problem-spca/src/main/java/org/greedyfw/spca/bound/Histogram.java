package org.greedyfw.spca.bound;

import java.util.Arrays;

/** Sorts the largest of many values in linear time, at the price of rounding them up by 0.4%. */
final class Histogram {
  /** A bin keeps a number's exponent and the first 8 bits of its fraction. */
  private static final int SHIFT = 44;

  /** They reach 16 octaves down from the largest value, and the last takes the rest. */
  private static final int BINS = 4096;

  private final int[] counts = new int[BINS];
  private final double[] top;

  /** For fewer values than there will be. */
  Histogram(int wanted) {
    top = new double[wanted];
  }

  /** In ascending order, in an array that is used again. Negative values count as nearly zero. */
  double[] largest(double[] values) {
    int highest = 0;
    for (double value : values) {
      highest = Math.max(highest, bin(value));
    }
    Arrays.fill(counts, 0);
    for (double value : values) {
      counts[Math.min(BINS - 1, highest - bin(value))]++;
    }
    for (int depth = 0, left = top.length; left > 0; depth++) {
      int taken = Math.min(left, counts[depth]);
      Arrays.fill(
          top, left - taken, left, Double.longBitsToDouble((highest - depth + 1L) << SHIFT));
      left -= taken;
    }
    return top;
  }

  private static int bin(double value) {
    return Math.max(0, (int) (Double.doubleToRawLongBits(value) >> SHIFT));
  }
}
