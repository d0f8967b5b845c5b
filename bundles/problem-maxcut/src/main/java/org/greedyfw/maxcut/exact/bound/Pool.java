package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The inequalities of the subproblem at hand, each of them once. */
final class Pool {
  Inequalities list = new Inequalities(0, 0);

  private Inequalities spare = new Inequalities(0, 0);
  private final long[] memberKeys;
  private final int[] scratch = new int[Inequalities.MOST_MEMBERS];

  /** An open hash table. Two inequalities with one key cost only a weaker bound. */
  private long[] keys = new long[0];

  private int[] places = new int[0];
  private int room;

  Pool(int vertices) {
    SplittableRandom random = new SplittableRandom(0);
    memberKeys = new long[2 * vertices];
    for (int i = 0; i < vertices; i++) {
      memberKeys[2 * i] = random.nextLong();
      memberKeys[2 * i + 1] = -memberKeys[2 * i];
    }
  }

  /** Becomes the inequalities of a parent, in terms of the vertices that a merge leaves. */
  void inherit(Inequalities parent, Merge merge) {
    list.count = 0;
    index(parent.count);
    for (int t = 0; t < parent.count; t++) {
      int order = 0;
      for (int m = parent.start[t]; m < parent.start[t + 1]; m++) {
        order = addOrCancel(merge.image(parent.members[m]), order);
      }
      if (order > 3 || (order == 3 && areDistinct(scratch))) {
        add(scratch, order, parent.multipliers[t]);
      }
    }
  }

  /** Drops those with no multiplier, and makes room for this many more. */
  void keepBinding(int more) {
    reorder(0);
    index(list.count + more);
    for (int t = 0; t < list.count; t++) {
      claim(list.members, list.start[t], list.order(t), t);
    }
  }

  /** Adds one, or adds to its multiplier if it is there. */
  void add(int[] members, int order, float multiplier) {
    if (list.count < room) {
      int place = claim(members, 0, order, list.count);
      if (place == list.count) {
        list.add(members, 0, order, multiplier);
      } else {
        list.multipliers[place] += multiplier;
      }
    }
  }

  /**
   * Keeps those whose multipliers exceed {@code least}, sorted by length so that the kernels'
   * branches can be predicted. Nothing can be added until room is made.
   */
  void reorder(float least) {
    spare.count = 0;
    spare.addAbove(list, least);
    Inequalities unsorted = list;
    list = spare;
    spare = unsorted;
    room = 0;
  }

  private void index(int entries) {
    room = entries;
    int length = 4 * Integer.highestOneBit(entries + 1);
    if (keys.length < length) {
      keys = new long[length];
      places = new int[length];
    }
    Arrays.fill(keys, 0);
  }

  /** The place of this inequality, which is {@code free} if it is new. */
  private int claim(int[] members, int first, int order, int free) {
    long sum = 0;
    for (int m = first; m < first + order; m++) {
      sum += memberKeys[members[m]];
    }
    long key = Math.max(sum, -sum) | 1;
    int slot = (int) (key >> 8) & (keys.length - 1);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    if (keys[slot] == 0) {
      keys[slot] = key;
      places[slot] = free;
    }
    return places[slot];
  }

  private int addOrCancel(int member, int order) {
    for (int a = 0; a < order; a++) {
      if (scratch[a] == (member ^ 1)) {
        scratch[a] = scratch[order - 1];
        return order - 1;
      }
    }
    scratch[order] = member;
    return order + 1;
  }

  private static boolean areDistinct(int[] three) {
    return three[0] != three[1] && three[0] != three[2] && three[1] != three[2];
  }
}
