package org.greedyfw.engine.lowrank;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Progress;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.engine.lowrank.bound.Inspection;

/**
 * The stopping rule of one stage: decides when to inspect the factor and when to try for a bound.
 *
 * <p>An inspection costs several iterations and a bound may cost hundreds. The dual gap falls like
 * the root of the Frank-Wolfe gap, which every iteration gives for free, so each inspection
 * predicts when the next is worth making. No decision depends on a timing.
 */
final class Monitor implements StageRule {
  /** The iterations before a first inspection, unless the gap calls for one sooner. */
  private static final int FIRST_INSPECTION = 150;

  /** The same where a rebalancing may follow, or the rank is probably too low. */
  private static final int EARLY_INSPECTION = 22;

  /** The fewest iterations between two inspections that the gap has not called for. */
  private static final int LEAST_PAUSE = 8;

  /** Spare columns may cost this part of the gap at which a bound is tried. */
  private static final double SPARE_SHARE = 0.05;

  /** They cost no more than this part of the multipliers, so that they still look spare. */
  private static final double MOST_SPARE_COST = 1e-6;

  /** A bound is first tried when the least possible gap is this part of the tolerance. */
  private static final double FIRST_ATTEMPT = 0.8;

  /** A factor whose weakest direction is above this has no column to spare. */
  private static final double FULL_RANK = 1e-2;

  /** A failed attempt so far inside the tolerance shows curvature outside the factor's span. */
  private static final double OUTSIDE_SPAN = 0.02;

  /**
   * With no column to spare the span shows too little, and a bound waits until the Frank-Wolfe gap
   * is this part of the allowed.
   */
  private static final double NEARLY_SETTLED = 0.06;

  /**
   * A failed attempt counts against the rank once the Frank-Wolfe gap is this part of the allowed.
   */
  private static final double SETTLED = 5e-3;

  /**
   * Single precision cannot push the Frank-Wolfe gap far below this part of the objective; with
   * strong over-relaxation the gap levels off up to 30 times higher.
   */
  private static final double SINGLE_FLOOR = 3e-11;

  /** A run that is at zero after this many iterations ends, since its relative gap cannot close. */
  private static final int PATIENCE_AT_ZERO = 1000;

  private final GapTracker tracker;
  private final Block point;
  private final boolean canGrow;
  private final boolean mayBeTooLow;
  private final Clock clock;
  private final Optional<Rebalancer> rebalancer;
  private final long firstIteration;
  private Need need = Need.NOTHING;
  private double attemptBelow = FIRST_ATTEMPT;
  private long nextIteration;
  private double nextGap;
  private double attemptGap;
  private double shortfall;
  private long lastIteration;
  private double lastRatio;
  private double lastGap = Double.POSITIVE_INFINITY;

  Monitor(
      GapTracker tracker,
      Block point,
      Optional<Rebalancer> rebalancer,
      long firstIteration,
      RankOutlook outlook,
      Clock clock) {
    this.tracker = tracker;
    this.rebalancer = rebalancer;
    this.firstIteration = firstIteration;
    this.point = point;
    canGrow = outlook != RankOutlook.FIXED;
    mayBeTooLow = outlook == RankOutlook.PROBABLY_TOO_LOW;
    this.clock = clock;
    nextIteration =
        firstIteration
            + (outlook == RankOutlook.PROBABLY_TOO_LOW || rebalancer.isPresent()
                ? EARLY_INSPECTION
                : FIRST_INSPECTION);
    nextGap = Double.NaN;
    tracker.forget();
    rebalancer.ifPresent(Rebalancer::forget);
  }

  @Override
  public Need need() {
    return need;
  }

  @Override
  public double shortfall() {
    return shortfall;
  }

  @Override
  public boolean test(Progress at) {
    if (Double.isNaN(nextGap)) {
      // A start that is already this good deserves a look at once.
      nextGap = tracker.allowance(at.objective()) / 10;
    }
    if ((at.iteration() < nextIteration && at.gap() > nextGap) || clock.isOver()) {
      return false;
    }
    Inspection factor = tracker.inspect(point, at.iteration());
    double ratio = ratio(factor);
    if (ratio > 2) {
      // What an earlier attempt failed on has come into the span, where it is now being mended.
      attemptBelow = Math.max(attemptBelow, FIRST_ATTEMPT / 2);
    }
    if (tracker.isClosed() || decide(factor, ratio, at.gap())) {
      return true;
    }
    if (at.iteration() >= PATIENCE_AT_ZERO && tracker.isNearZero()) {
      need = Need.BEYOND_HELP;
      return true;
    }
    scheduleNext(at, ratio);
    double affordable =
        Math.min(
            SPARE_SHARE * attemptBelow * tracker.allowance(at.objective()),
            MOST_SPARE_COST * factor.meanMultiplier() * point.rows());
    rebalancer.ifPresent(it -> it.request(factor, affordable));
    return false;
  }

  private void scheduleNext(Progress at, double ratio) {
    double wanted = FIRST_ATTEMPT * attemptBelow / ratio;
    nextGap =
        at.gap() == 0 ? -1 : Math.min(attemptGap / 2, at.gap() * Math.min(0.5, wanted * wanted));
    boolean rebalancing = rebalancer.map(Rebalancer::hasHelped).orElse(false);
    double pause = (at.iteration() - firstIteration) / (rebalancing ? 4 : 2.0);
    if (ratio < lastRatio) {
      double expected =
          (at.iteration() - lastIteration) * Math.log(wanted) / Math.log(ratio / lastRatio);
      pause = Math.min(pause, Math.max(pause / 4, expected - LEAST_PAUSE));
    }
    nextIteration = at.iteration() + LEAST_PAUSE + (long) pause;
    lastIteration = at.iteration();
    lastRatio = ratio;
  }

  @Override
  public void review(long iteration) {
    Inspection factor = tracker.inspect(point, iteration);
    boolean stationary = ratio(factor) <= 1;
    if (tracker.isClosed() || (stationary && tracker.tryToClose(point, clock))) {
      return;
    }
    if (stationary || tracker.shortfall(point.columns(), 0, clock) > 1) {
      need = escape(factor);
    }
    if (need != Need.COLUMNS && point.precision() == Precision.SINGLE) {
      need = Need.PRECISION;
    }
  }

  private boolean decide(Inspection factor, double ratio, double gap) {
    boolean cramped = canGrow && factor.span().weakest() > FULL_RANK;
    double allowed = tracker.allowance(factor.objective());
    attemptGap = cramped ? NEARLY_SETTLED * allowed : Double.POSITIVE_INFINITY;
    shortfall = cramped ? tracker.shortfall(point.columns(), gap, clock) : 0;
    if (shortfall > 1) {
      need = Need.COLUMNS;
    } else if (ratio <= attemptBelow && gap <= attemptGap) {
      if (tracker.tryToClose(point, clock)) {
        return true;
      }
      attemptBelow = ratio / 2;
      if (gap < SETTLED * allowed && ((cramped && mayBeTooLow) || ratio < OUTSIDE_SPAN)) {
        need = escape(factor);
      }
    }
    boolean atFloor =
        gap < SINGLE_FLOOR * Math.abs(factor.objective()) * (gap > lastGap / 2 ? 30 : 1);
    lastGap = gap;
    if (need == Need.NOTHING && point.precision() == Precision.SINGLE && atFloor) {
      need = Need.PRECISION;
    }
    return need != Need.NOTHING;
  }

  private Need escape(Inspection factor) {
    if (factor.span().weakest() < FULL_RANK * FULL_RANK) {
      return Need.DISTURBANCE;
    }
    return canGrow ? Need.COLUMNS : Need.BEYOND_HELP;
  }

  /** The least gap that this factor can give, over the gap that is allowed. */
  private double ratio(Inspection factor) {
    return factor.leastGap() / Math.max(Double.MIN_NORMAL, tracker.allowance(factor.objective()));
  }
}
