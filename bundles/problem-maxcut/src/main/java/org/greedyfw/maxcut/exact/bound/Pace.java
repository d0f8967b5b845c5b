package org.greedyfw.maxcut.exact.bound;

/** Decides, from how the relaxation's value falls, how the next round goes and when to stop. */
final class Pace {
  private static final float PENALTY = 0.25f;
  private static final int MOST_HALVINGS = 4;

  /** The rounds from the root before longer inequalities join the triangles. */
  private static final int TRIANGLE_ROUNDS = 4;

  /** The rounds from the root before any split, for a small graph and for a large one. */
  private static final int ROOT_ROUNDS = 10;

  private static final int LARGE_ROOT_ROUNDS = 40;

  /**
   * A subproblem is split if the cutoff is more than this many rounds away, at the present pace.
   */
  private static final double HORIZON = 8;

  /**
   * If it is this many away, its bound will stand for long and is worth a few rounds of settling.
   */
  private static final double FAR = 100;

  private static final int SETTLING_ROUNDS = 3;
  private static final int MOST_FAILURES = 10;
  private static final int MOST_ROUNDS = 100;

  private final boolean large;
  private final int inherited;
  private int rounds;
  private int softenings;
  private int settlingLeft = -1;
  private boolean paused;
  private double value = Double.POSITIVE_INFINITY;
  private double fall;

  /** {@code inherited} rounds were made in the subproblem's ancestors. */
  Pace(int inherited, int vertices) {
    this.inherited = inherited;
    large = vertices > Proof.MOST_DENSE;
  }

  int rounds() {
    return inherited + rounds;
  }

  boolean goesOn() {
    return settlingLeft != 0;
  }

  /** Whether the subproblem stops only to report its bound, and is not to be split yet. */
  boolean isPaused() {
    return paused;
  }

  /**
   * New inequalities unsettle the multipliers, so a small graph takes none once a proof is near.
   */
  boolean separates() {
    return rounds() > 0 && settlingLeft < 0 && (large || softenings == 0);
  }

  boolean wantsCliques() {
    return rounds() >= TRIANGLE_ROUNDS;
  }

  float penalty() {
    return Math.scalb(PENALTY, -Math.min(softenings, MOST_HALVINGS));
  }

  /** Takes the value after a round, the one that would prune, and whether a proof has failed. */
  void record(double reached, double target, boolean failed) {
    rounds++;
    softenings += failed || settlingLeft > 0 ? 1 : 0;
    if (settlingLeft > 0) {

      settlingLeft--;
      return;
    }
    fall = rounds <= 2 ? value - reached : (fall + value - reached) / 2;
    value = reached;
    decide(reached - target);
  }

  private void decide(double excess) {
    boolean slow = rounds >= 2 && excess > 0 && excess > HORIZON * fall;
    boolean young = rounds() < (large ? LARGE_ROOT_ROUNDS : ROOT_ROUNDS);
    // A large graph reports a bound each time the rounds have about doubled.
    paused = large && excess > 0 && rounds > inherited + 2 && (young || !slow);
    if (paused || (slow && !young) || softenings >= MOST_FAILURES || rounds >= MOST_ROUNDS) {
      settlingLeft = excess > FAR * Math.abs(fall) || paused ? SETTLING_ROUNDS : 0;
      softenings++;
    }
  }
}
