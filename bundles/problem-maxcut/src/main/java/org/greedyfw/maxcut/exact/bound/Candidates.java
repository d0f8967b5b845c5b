package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;

/** Violated inequalities, of which the most violated join the pool. */
final class Candidates {
  /** A smaller violation is not worth an inequality. */
  private static final float LEAST_VIOLATION = 0.02f;

  private static final int BINS = 256;

  /** Here an inequality's multiplier holds its violation, which is at most 1. */
  private final Inequalities found = new Inequalities(0, 0);

  private final int[] histogram = new int[BINS];
  private final int[] scratch = new int[Inequalities.MOST_MEMBERS];

  int count() {
    return found.count;
  }

  void offer(int[] members, int order, float squaredLength) {
    if (1 - squaredLength > LEAST_VIOLATION) {
      found.add(members, 0, order, 1 - squaredLength);
    }
  }

  /** Moves about this many to the pool, and forgets the rest. */
  void admit(int wanted, Pool pool) {
    Arrays.fill(histogram, 0);
    for (int t = 0; t < found.count; t++) {
      histogram[bin(t)]++;
    }
    int least = BINS - 1;
    int above = 0;
    while (least > 0 && above + histogram[least] < wanted) {
      above += histogram[least--];
    }
    // The last bin is thinned evenly, since on a regular graph it may hold them all.
    long credit = 0;
    for (int t = 0; t < found.count; t++) {
      credit += bin(t) == least ? wanted - above : 0;
      if (bin(t) > least || (bin(t) == least && credit >= histogram[least])) {
        credit -= bin(t) == least ? histogram[least] : 0;
        System.arraycopy(found.members, found.start[t], scratch, 0, found.order(t));
        pool.add(scratch, found.order(t), 0);
      }
    }
    found.count = 0;
  }

  private int bin(int t) {
    return Math.min(BINS - 1, (int) (found.multipliers[t] * BINS));
  }
}
