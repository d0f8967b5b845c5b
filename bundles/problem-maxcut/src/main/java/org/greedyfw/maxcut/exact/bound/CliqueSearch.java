package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds violated inequalities from the matrix X = VVᵀ: the worst triangle on pairs of vertices, and
 * longer ones by a local search from those that bind.
 */
final class CliqueSearch {
  private static final int ORIGIN = Panels.ORIGIN;

  private final Panels panels;
  private final Candidates candidates;
  private final int numberBits;
  private final int[] tags;
  private final float[] transposed;

  /** The rows of X, then the row Xb for the signs b at hand, then a spare one. */
  private final float[] table;

  private final int[] members = new int[Inequalities.MOST_MEMBERS];
  private int stride;
  private int order;
  private float squaredLength;

  CliqueSearch(Panels panels, int vertices, Candidates candidates) {
    this.panels = panels;
    this.candidates = candidates;
    int widest = Panels.roundUp(vertices, panels.width);
    numberBits = 2 * Integer.highestOneBit(widest) - 1;
    tags = new int[ORIGIN + widest];
    transposed = new float[ORIGIN + panels.rank * widest];
    table = new float[ORIGIN + (widest + 2) * widest];
  }

  /** Computes X. */
  void load(float[] point) {
    stride = Panels.roundUp(panels.size, panels.width);
    Arrays.fill(table, 0, row(panels.rows + 2), 0);
    Arrays.fill(transposed, 0);
    Arrays.fill(tags, 0);
    for (int i = 0; i < panels.size; i++) {
      allow(i);
    }
    for (int first = 0; first < panels.rank; first += panels.width) {
      int at = panels.index(0, first);
      for (int i = 0; i < panels.size; i++) {
        for (int lane = 0; lane < panels.width; lane++) {
          transposed[ORIGIN + lane * stride + i] = point[at + i * panels.width + lane];
        }
      }
      for (int j = ORIGIN; j < ORIGIN + stride; j += panels.width) {
        panels.kernels.multiplyAdd(
            point, at, panels.width, transposed, j, table, j, stride, panels.rows);
      }
    }
  }

  /** The squared length of a row of X, which says how many vertices move with this one. */
  float following(int i) {
    float sum = 0;
    for (int j = row(i); j < row(i) + panels.size; j++) {
      sum += table[j] * table[j];
    }
    return sum;
  }

  float entry(int i, int j) {
    return table[row(i) + j];
  }

  /** The triangle whose third member best cancels the shorter of vᵢ + vⱼ and vᵢ − vⱼ. */
  void offerTriangle(int i, int j) {
    int negated = entry(i, j) > 0 ? 1 : 0;
    int best = combine(row(i), sign(negated), row(j), spareRow());
    members[0] = 2 * i;
    members[1] = 2 * j + negated;
    members[2] = opposing(best, spareRow());
    candidates.offer(
        members,
        3,
        3 + 2 * sign(negated) * entry(i, j) - 2 * Float.intBitsToFloat(best & ~numberBits));
  }

  /** Changes an inequality at random, perhaps to a longer one, and descends by swapping members. */
  void offerVariant(Inequalities list, int seed, int mostMembers, SplittableRandom random) {
    order = 0;
    squaredLength = 0;
    Arrays.fill(table, sumRow(), sumRow() + stride, 0);
    int length = list.order(seed);
    boolean grows = length + 2 <= mostMembers && (length == 3 || random.nextBoolean());
    int skipped = grows ? -1 : random.nextInt(length);
    for (int m = 0; m < length; m++) {
      if (m != skipped) {
        append(list.members[list.start[seed] + m]);
      }
    }
    int stranger = random.nextInt(panels.size);
    if (tags[ORIGIN + stranger] != 0) {
      int best = append(opposing(stranger, sumRow()));
      if (grows) {
        append(opposing(best, sumRow()));
      }
      descend();
      candidates.offer(members, order, hasOpposites() ? 1 : squaredLength);
    }
    for (int m = 0; m < order; m++) {
      allow(members[m] >> 1);
    }
  }

  private void descend() {
    for (int m = 0, idle = 0; idle < order; m = m + 1 == order ? 0 : m + 1) {
      int vertex = members[m] >> 1;
      float sign = sign(members[m]);
      int best = combine(sumRow(), -sign, row(vertex), spareRow());
      float gain = sign * table[spareRow() + vertex] + Float.intBitsToFloat(best & ~numberBits);
      idle++;
      if (gain > 1e-3f) {
        allow(vertex);
        members[m] = opposing(best, spareRow());
        tags[ORIGIN + (members[m] >> 1)] = 0;
        combine(spareRow(), sign(members[m]), row(members[m] >> 1), sumRow());
        squaredLength -= 2 * gain;
        idle = 1;
      }
    }
  }

  private boolean hasOpposites() {
    for (int a = 0; a < order; a++) {
      for (int b = 0; b < a; b++) {
        if (members[a] == (members[b] ^ 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the largest entry of the new Xb outside the members. */
  private int append(int member) {
    int vertex = member >> 1;
    members[order++] = member;
    tags[ORIGIN + vertex] = 0;
    squaredLength += 1 + 2 * sign(member) * table[sumRow() + vertex];
    return combine(sumRow(), sign(member), row(vertex), sumRow());
  }

  private int combine(int x, float b, int y, int out) {
    return panels.kernels.addAndFindLargest(table, x, b, y, out, tags, numberBits, stride);
  }

  /** The vertex that is named in the low bits, signed against its entry in a row. */
  private int opposing(int found, int row) {
    int vertex = found & numberBits;
    return 2 * vertex + (~Float.floatToRawIntBits(table[row + vertex]) >>> 31);
  }

  private void allow(int vertex) {
    tags[ORIGIN + vertex] = (Integer.MAX_VALUE & ~numberBits) | vertex;
  }

  private int row(int i) {
    return ORIGIN + i * stride;
  }

  private int sumRow() {
    return row(panels.rows);
  }

  private int spareRow() {
    return row(panels.rows + 1);
  }

  private static float sign(int member) {
    return 1 - 2 * (member & 1);
  }
}
