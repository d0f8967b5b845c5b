package org.greedyfw.experiments.generate;

/**
 * A set of numbers that are not negative. Boxed, tens of millions would keep the collector busy.
 */
final class PairSet {
  private static final long MIXER = 0x9e37_79b9_7f4a_7c15L;

  /** Each member plus 1, at or after the place that it hashes to. */
  private final long[] slots;

  /** With room for this many. */
  PairSet(int most) {
    slots = new long[(int) Math.min(Integer.MAX_VALUE - 8, 2L * most + 1)];
  }

  /** False if it was there already. */
  boolean add(long pair) {
    long hash = (pair * MIXER) >>> Integer.SIZE;
    int at = (int) ((hash * slots.length) >>> Integer.SIZE);
    while (slots[at] != 0 && slots[at] != pair + 1) {
      at = (at + 1) % slots.length;
    }
    boolean absent = slots[at] == 0;
    slots[at] = pair + 1;
    return absent;
  }
}
