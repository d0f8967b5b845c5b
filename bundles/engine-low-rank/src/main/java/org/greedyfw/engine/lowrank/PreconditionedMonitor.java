package org.greedyfw.engine.lowrank;

import org.greedyfw.api.Clock;
import org.greedyfw.api.Progress;
import org.greedyfw.api.compute.Block;

/**
 * The stopping rule of a stage with a preconditioner. Such a stage has few, costly iterations, each
 * of which predicts what is left to gain, so it runs until that is negligible and then tries for
 * the bound.
 */
final class PreconditionedMonitor implements StageRule {
  /** A bound is tried once the least possible gap is this part of the allowed. */
  private static final double ATTEMPT = 0.5;

  /** This many iterations with no record mean that rounding has taken over. */
  private static final int PATIENCE = 5;

  private final GapTracker tracker;
  private final Block point;
  private final double negligible;
  private final boolean canGrow;
  private final Clock clock;
  private Need need = Need.NOTHING;
  private double bestObjective = Double.NEGATIVE_INFINITY;
  private double leastGap = Double.POSITIVE_INFINITY;
  private int idle;

  /** A gain is {@code negligible} as that part of the allowed gap. */
  PreconditionedMonitor(
      GapTracker tracker, Block point, double negligible, RankOutlook outlook, Clock clock) {
    this.tracker = tracker;
    this.point = point;
    this.negligible = negligible;
    this.clock = clock;
    canGrow = outlook != RankOutlook.FIXED;
    tracker.forget();
  }

  @Override
  public Need need() {
    return need;
  }

  @Override
  public double shortfall() {
    return 0;
  }

  @Override
  public boolean test(Progress at) {
    double allowed = tracker.allowance(at.objective());
    boolean record =
        at.objective() > bestObjective + negligible * allowed || at.gap() < leastGap / 2;
    idle = record ? 0 : idle + 1;
    if (record) {
      bestObjective = Math.max(bestObjective, at.objective());
      leastGap = Math.min(leastGap, at.gap());
    }
    boolean settled =
        idle >= PATIENCE
            || (at.gap() <= negligible * allowed
                && tracker.inspect(point, at.iteration()).leastGap() <= ATTEMPT * allowed);
    if (!settled || clock.isOver()) {
      return false;
    }
    review(at.iteration());
    return true;
  }

  @Override
  public void review(long iteration) {
    tracker.inspect(point, iteration);
    if (!tracker.isClosed() && !tracker.tryToClose(point, clock)) {
      need = canGrow ? Need.ASCENT : Need.BEYOND_HELP;
    }
  }
}
