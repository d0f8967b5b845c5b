package org.greedyfw.maxcut.exact.kernel;

/**
 * Runs the vector kernels on tiny arrays until the JIT has compiled them. Before that they are
 * hundreds of times slower. The calls take every branch, so that no real one sends them back.
 */
final class WarmUp {
  private static final int ROUNDS = 3000;

  /** Made and warmed when this class is first used. */
  private static final Kernels KERNELS = warm(new VectorKernels());

  private WarmUp() {}

  static Kernels vectorKernels() {
    return KERNELS;
  }

  private static Kernels warm(Kernels kernels) {
    int width = kernels.width();
    int at = Kernels.ORIGIN;
    float[] x = new float[at + 8 * width];
    int[] zeros = new int[x.length];
    int[] sets = {0, 3, 10};
    int[] rows = {0, 0, 2};
    int[] chosen = {0, 1};
    for (int round = 0; round < ROUNDS; round++) {
      int count = 1 + round % 2;
      kernels.dot(x, x, count * width);
      kernels.add(x, 1, x, at, x, at, count * width);
      kernels.addRowDots(x, x, at, count, x);
      kernels.addRows(1, x, x, x, x, at, count);
      kernels.multiplyAdd(x, at, 1 + round % 3, x, at, x, at, width, count * Kernels.ROW_GROUP);
      kernels.gatherAdd(rows, zeros, x, count, x, x, at);
      kernels.addLengths(sets, zeros, count, x, at, x);
      kernels.spread(sets, zeros, chosen, count, x, x, x, at);
      kernels.addAndFindLargest(x, at, 1, at, at, zeros, 1, count * width);
    }
    return kernels;
  }
}
