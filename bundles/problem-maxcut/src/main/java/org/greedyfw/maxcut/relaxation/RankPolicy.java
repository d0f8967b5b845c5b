package org.greedyfw.maxcut.relaxation;

import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.CutOptions;

/** How many columns the factor starts with, and how many it may come to have. */
final class RankPolicy {
  /** Columns come in groups that fill the widest vector register in single precision. */
  private static final int GROUP = 16;

  /** The optimum of a random instance outgrows one group of columns at about this many rows. */
  private static final int ONE_GROUP_ROWS = 1200;

  /** A method that the user names starts at the paper's rank, √(2n), but no higher than this. */
  private static final int MOST_FOR_NAMED_METHOD = 64;

  /** An inspection holds the factor twice in double precision, besides the iterate. */
  private static final double BYTES_PER_ENTRY = 24;

  private final int size;
  private final int initial;
  private final int most;

  RankPolicy(SymmetricMatrix matrix, CutOptions options, boolean automatic) {
    size = matrix.size();
    // Some optimum has rank r with r(r + 1)/2 ≤ n; one more column lets the iteration reach it.
    int sufficient = Math.min(size, (int) Math.ceil(Math.sqrt(2.0 * size)) + 1);
    int wanted = automatic ? (size <= ONE_GROUP_ROWS ? GROUP : 2 * GROUP) : MOST_FOR_NAMED_METHOD;
    initial =
        options
            .rank()
            .orElse(options.start().map(Matrix::columns).orElse(Math.min(wanted, sufficient)));
    most = options.rank().isPresent() ? initial : Math.max(initial, sufficient);
    Memory.require(
        BYTES_PER_ENTRY * size * Math.max(initial, GROUP),
        "a factor of " + size + " rows and " + initial + " columns");
  }

  int initial() {
    return initial;
  }

  /** The rank to grow to; the same if it is fixed, at its limit, or memory allows no more. */
  int after(int rank) {
    int next = Math.min(most, (rank + rank / 4) / GROUP * GROUP + GROUP);
    double entries = (double) size * next;
    return entries * BYTES_PER_ENTRY < 0.8 * Memory.limit() && entries < Integer.MAX_VALUE / 2.0
        ? next
        : rank;
  }
}
