package org.greedyfw.spca.bound;

import java.util.Arrays;

/** The few largest of some magnitudes, in a heap that is used again. Zeros make up the number. */
final class Largest {
  private final double[] heap;
  private int count;

  Largest(int most) {
    heap = new double[most];
    count = most;
  }

  /** Keeps this many of the first {@code length} values. */
  Largest select(double[] values, int length, int wanted) {
    count = wanted;
    Arrays.fill(heap, 0, count, 0);
    for (int j = 0; count > 0 && j < length; j++) {
      if (values[j] > heap[0]) {
        replaceLeast(values[j]);
      }
    }
    return this;
  }

  double sum() {
    double sum = 0;
    for (int a = 0; a < count; a++) {
      sum += heap[a];
    }
    return sum;
  }

  /** In ascending order. The array is this one's own. */
  double[] sorted() {
    Arrays.sort(heap, 0, count);
    return heap;
  }

  private void replaceLeast(double value) {
    int hole = 0;
    for (int child = 1; child < count; child = 2 * hole + 1) {
      child += child + 1 < count && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= value) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = value;
  }
}
