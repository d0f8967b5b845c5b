package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;

/**
 * Inequalities ‖Σ ±vᵢ‖² ≥ 1 on the rows of a factor, with their multipliers. An odd number of signs
 * cannot add up to zero, so each holds for every cut. Three members make a triangle inequality.
 *
 * <p>A member is twice a vertex, plus 1 if it is negated. A vertex may occur repeatedly, with one
 * sign.
 */
final class Inequalities {
  static final int MOST_MEMBERS = 7;

  int count;
  int[] start;
  int[] members;
  float[] multipliers;

  Inequalities(int room, int memberRoom) {
    start = new int[room + 1];
    members = new int[memberRoom];
    multipliers = new float[room];
  }

  int order(int inequality) {
    return start[inequality + 1] - start[inequality];
  }

  long bytes() {
    return 4L * (start.length + members.length + multipliers.length);
  }

  void add(int[] source, int first, int order, float multiplier) {
    if (order % 2 == 0) {
      throw new IllegalArgumentException("an even number of signs can add up to zero");
    }
    if (count == multipliers.length) {
      multipliers = Arrays.copyOf(multipliers, 2 * count + 1);
      start = Arrays.copyOf(start, 2 * count + 2);
    }
    if (start[count] + order > members.length) {
      members = Arrays.copyOf(members, 2 * (start[count] + order));
    }
    System.arraycopy(source, first, members, start[count], order);
    multipliers[count] = multiplier;
    start[count + 1] = start[count] + order;
    count++;
  }

  /** Adds those of another list whose multipliers exceed {@code least}, short ones first. */
  void addAbove(Inequalities other, float least) {
    for (int order = 3; order <= MOST_MEMBERS; order += 2) {
      for (int t = 0; t < other.count; t++) {
        if (other.order(t) == order && other.multipliers[t] > least) {
          add(other.members, other.start[t], order, other.multipliers[t]);
        }
      }
    }
  }

  /** A copy of those with positive multipliers, with little room to spare. */
  Inequalities binding() {
    int binding = 0;
    int length = 0;
    for (int t = 0; t < count; t++) {
      binding += multipliers[t] > 0 ? 1 : 0;
      length += multipliers[t] > 0 ? order(t) : 0;
    }
    Inequalities copy = new Inequalities(binding, length);
    copy.addAbove(this, 0);
    return copy;
  }
}
