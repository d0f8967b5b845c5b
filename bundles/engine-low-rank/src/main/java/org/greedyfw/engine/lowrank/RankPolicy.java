package org.greedyfw.engine.lowrank;

import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.lowrank.LowRankOptions;

/** How many columns the factor starts with, and how many it may come to have. */
final class RankPolicy {
  /** Columns come in groups that fill the widest vector register in single precision. */
  private static final int GROUP = 16;

  /** A method that the user names starts at the paper's rank, √(2n), but no higher than this. */
  private static final int MOST_FOR_NAMED_METHOD = 64;

  /** Optima of random graphs have a rank of about 1.1·n^0.37; growth passes that only in steps. */
  private static final double TYPICAL_RANK_FACTOR = 1.1;

  private static final double TYPICAL_RANK_POWER = 0.37;

  /** One group of columns brings a random graph's gap below this. */
  private static final double LOOSE_TOLERANCE = 1e-2;

  private static final double DENSE_EXCESS = 1.35;
  private static final double LEAST_GROWTH = 1.25;
  private static final double MOST_GROWTH = 4;

  /** A bound needs room below the tolerance. */
  private static final double ROOM = 1.2;

  /** A few columns beyond an optimum's own cost less than growing again. */
  private static final double SPARE = 1.1;

  /** The factor in double precision, its product, and a little besides. */
  private static final double BYTES_PER_ENTRY = 20;

  private final int size;
  private final int initial;
  private final int most;

  RankPolicy(int size, boolean dense, LowRankOptions options, Settings settings) {
    boolean automatic = settings.method().equals(Settings.AUTO);
    boolean loose = settings.tolerance().orElse(0) >= LOOSE_TOLERANCE;
    this.size = size;
    int side = options.blockRows();
    if (size == 0) {
      throw new InputException("the problem is empty");
    }
    if (size % side != 0) {
      throw new InputException(size + " rows do not divide into blocks of " + side);
    }
    // Some optimum has rank r with r(r + 1) ≤ n(d + 1); one more column lets the iteration reach
    // it.
    int sufficient = Math.min(size, (int) Math.ceil(Math.sqrt((side + 1.0) * size)) + 1);
    int wanted =
        side > 1
            ? 2 * side + 2
            : automatic ? likelyToSuffice(size, dense, loose) : MOST_FOR_NAMED_METHOD;
    initial =
        options
            .rank()
            .orElse(options.start().map(Matrix::columns).orElse(Math.min(wanted, sufficient)));
    most = options.rank().isPresent() ? initial : Math.max(initial, sufficient);
    if (Math.min(initial, options.start().map(Matrix::columns).orElse(initial)) < side) {
      throw new InputException(
          "blocks of " + side + " orthonormal rows need at least " + side + " columns");
    }
    Memory.require(
        BYTES_PER_ENTRY * size * Math.max(initial, GROUP),
        "a factor of " + size + " rows and " + initial + " columns");
  }

  /** Structure may keep a large sparse problem's rank low; a dense one is taken to be random. */
  private static int likelyToSuffice(int size, boolean dense, boolean loose) {
    double typical = typicalOptimum(size);
    double columns = dense ? DENSE_EXCESS * typical : Math.min(typical, loose ? GROUP : 2 * GROUP);
    return (int) Math.ceil(columns / GROUP) * GROUP;
  }

  private static double typicalOptimum(int size) {
    return TYPICAL_RANK_FACTOR * Math.pow(size, TYPICAL_RANK_POWER);
  }

  int initial() {
    return initial;
  }

  RankOutlook outlook(int rank) {
    if (after(rank, 0, 0) == rank) {
      return RankOutlook.FIXED;
    }
    return rank < SPARE * typicalOptimum(size)
        ? RankOutlook.PROBABLY_TOO_LOW
        : RankOutlook.PROBABLY_ENOUGH;
  }

  /**
   * The rank to grow to; the same if it is fixed, at its limit, or memory allows no more. If an
   * optimum has rank R, the weakest direction at a lower rank r has about 1 − r/R of the mean
   * strength, and the gap is about proportional to 1/r − 1/R. That says how far to go at once.
   *
   * @param shortfall how many times too large the gap is at this rank, or 0
   */
  int after(int rank, double shortfall, double weakest) {
    double optimum = SPARE * Math.min(typicalOptimum(size), rank / Math.max(0, 1 - weakest));
    double enough = 1 / (1 / optimum + (1.0 / rank - 1 / optimum) / Math.max(1, ROOM * shortfall));
    double wanted = Math.max(LEAST_GROWTH * rank, Math.min(MOST_GROWTH * rank, enough));
    double affordable =
        Math.min(0.8 * Memory.limit() / BYTES_PER_ENTRY, Integer.MAX_VALUE / 2.0) / size;
    return Math.max(
        rank, (int) Math.min(Math.min(most, affordable), Math.ceil(wanted / GROUP) * GROUP));
  }
}
