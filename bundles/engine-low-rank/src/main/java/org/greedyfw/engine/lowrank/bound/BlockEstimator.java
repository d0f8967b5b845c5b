package org.greedyfw.engine.lowrank.bound;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;

/**
 * Estimates the slack of a bound in few products, each with a whole block.
 *
 * <p>Near an optimum, the factor's columns span the eigenvalues of S that lie next to zero, and
 * that cost Lanczos thousands of steps. A test therefore runs on their {@link SchurComplement}.
 */
final class BlockEstimator implements AutoCloseable {
  private static final int MOST_STEPS = 5000;

  /** The most steps of each run towards a bound that no tolerance asks for. */
  private static final int MODEST_STEPS = 60;

  private static final int MOST_TESTS = 5;
  private static final double TIGHT = 1.2;

  private final DualSlack slackMatrix;
  private final Inspection factor;
  private final Block point;
  private final RandomGenerator random;
  private final double margin;

  /** The diagonal of D^-½. */
  private final Block scales;

  private final Block scaled;

  /** Takes over the operator, whose norm is at most {@code normBound}. */
  BlockEstimator(
      DualSlack slackMatrix,
      Inspection factor,
      Block point,
      double normBound,
      RandomGenerator random) {
    this.slackMatrix = slackMatrix;
    this.factor = factor;
    this.point = point;
    this.random = random;
    margin = Lanczos.margin(factor, normBound);
    scales = slackMatrix.vector();
    scales.write(
        IntStream.range(0, point.rows())
            .mapToDouble(row -> 1 / Math.sqrt(factor.weight(row)))
            .toArray());
    scaled = point.like();
  }

  /** Whether S + tD passes the test before the clock is over. */
  boolean suffices(double slack, Clock clock) {
    return suffices(slack, MOST_STEPS, clock);
  }

  /**
   * The least slack that modest work shows to suffice, or else {@code most}. Far from an optimum
   * one plain run settles that, and near one a few tests narrow what it leaves.
   */
  double leastSufficient(double most, Clock clock) {
    double low = Math.max(factor.leastSlack(), 2 * margin);
    double high = most;
    try (ParallelLanczos runs = new ParallelLanczos(shifted(0), point, random)) {
      while (high > TIGHT * low
          && runs.steps() < MODEST_STEPS
          && !clock.isOver()
          && runs.advance()) {
        low = Math.max(low, runs.leastShift(Verdict.OPEN, margin, most));
        high = runs.leastShift(Verdict.DEFINITE, margin, most);
      }
    }
    for (int test = 0; test < MOST_TESTS && high > 2 * low; test++) {
      double slack = test == 0 ? 2 * low : Math.sqrt(low * high);
      if (suffices(slack, 2 * MODEST_STEPS, clock)) {
        high = slack;
      } else {
        low = slack;
      }
    }
    return high;
  }

  @Override
  public void close() {
    slackMatrix.close();
    scales.close();
    scaled.close();
  }

  /** The margin is taken twice: for the elimination's rounding, and for that of the runs. */
  private boolean suffices(double slack, int mostSteps, Clock clock) {
    if (clock.isOver()) {
      return false;
    }
    try (Block directions = basis()) {
      Optional<SchurComplement> rest =
          factor
              .span()
              .eliminate(shifted(slack - margin), directions, factor.meanMultiplier() + slack);
      if (rest.isEmpty()) {
        return false;
      }
      try (SchurComplement complement = rest.get();
          ParallelLanczos runs = new ParallelLanczos(complement, point, random)) {
        boolean going = true;
        while (going && runs.judge(-margin) == Verdict.OPEN) {
          going = runs.steps() < mostSteps && !clock.isOver() && runs.advance();
        }
        return runs.judge(-margin) == Verdict.DEFINITE;
      }
    }
  }

  /** D^½U, whose columns are orthonormal or zero. */
  private Block basis() {
    Block directions = point.like();
    try (Block roots = slackMatrix.vector()) {
      roots.write(
          IntStream.range(0, point.rows())
              .mapToDouble(row -> Math.sqrt(factor.weight(row)))
              .toArray());
      scaled.setProduct(point, factor.span().basis());
      directions.addScaledRows(directions, 1, roots, scaled);
    }
    return directions;
  }

  /** The operator D^-½·S·D^-½ + tI. */
  private Operator shifted(double slack) {
    return (x, product) -> {
      scaled.combine(0, x, 0, x);
      scaled.addScaledRows(scaled, 1, scales, x);
      slackMatrix.apply(scaled, product);
      scaled.combine(slack, x, 0, x);
      product.addScaledRows(scaled, -1, scales, product);
    };
  }
}
