package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;

/**
 * Lanczos on D^-½·S·D^-½, for the slack matrix S and the weights D of an inspected factor. It needs
 * only products, and one run speaks for every slack.
 */
final class Lanczos implements AutoCloseable {
  /** Rounding moves the spectrum that the recurrence sees by a few units of roundoff times ‖S‖. */
  private static final double ROUNDING = 0x1p-44;

  private final DualSlack matrix;
  private final LanczosBracket bracket;
  private final double margin;

  /** The diagonal of D⁻¹. */
  private final Block reciprocals;

  /** The last two Lanczos vectors times D^½, and the last times D^-½. */
  private final Block previous;

  private final Block current;
  private final Block scaled;
  private final Block next;
  private double coupling;

  /** Takes over the operator, whose norm is at most {@code normBound}. */
  Lanczos(DualSlack matrix, Inspection factor, double normBound, RandomGenerator random) {
    this.matrix = matrix;
    reciprocals = matrix.vector();
    previous = matrix.vector();
    current = matrix.vector();
    scaled = matrix.vector();
    next = matrix.vector();
    bracket = new LanczosBracket(next.rows());
    double[] values = new double[next.rows()];
    Arrays.setAll(values, row -> 1 / factor.weight(row));
    margin = margin(factor, normBound);
    reciprocals.write(values);
    Arrays.setAll(values, row -> random.nextGaussian() * Math.sqrt(factor.weight(row)));
    next.write(values);
    normalise();
  }

  /** What rounding may move an eigenvalue of D^-½·S·D^-½ by, given a limit on the norm of S. */
  static double margin(Inspection factor, double normBound) {
    return ROUNDING * normBound / factor.leastWeight();
  }

  int steps() {
    return bracket.steps();
  }

  /** Takes {@code count} more steps; false if the clock or an invariant subspace ended them. */
  boolean advance(int count, Clock clock) {
    for (int k = 0; k < count; k++) {
      if (clock.isOver() || bracket.isExhausted()) {
        return false;
      }
      step();
    }
    return true;
  }

  /** What the steps so far say about S + tD. */
  Verdict judge(double slack) {
    return bracket.judge(slack - margin);
  }

  /** The least slack in [0, {@code most}] whose verdict is at least {@code wanted}, else most. */
  double leastSlack(Verdict wanted, double most) {
    return bracket.leastShift(wanted, margin, most);
  }

  @Override
  public void close() {
    matrix.close();
    List.of(reciprocals, previous, current, scaled, next).forEach(Block::close);
  }

  private void step() {
    matrix.apply(scaled, next);
    next.combine(-1, next, -coupling, previous);
    double diagonal = next.dot(scaled);
    next.combine(1, next, -diagonal, current);
    previous.swap(current);
    coupling = normalise();
    bracket.add(diagonal, coupling);
  }

  /** Makes {@code next} the current vector, and returns its length. */
  private double normalise() {
    scaled.combine(0, next, 0, next);
    scaled.addScaledRows(scaled, 1, reciprocals, next);
    double length = Math.sqrt(scaled.dot(next));
    current.combine(1 / length, next, 0, next);
    scaled.combine(1 / length, scaled, 0, scaled);
    return length;
  }
}
