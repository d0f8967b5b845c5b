package org.greedyfw.engine.lowrank;

import java.util.Optional;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Sweeper;
import org.greedyfw.engine.lowrank.bound.Inspection;
import org.greedyfw.engine.lowrank.bound.Span;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps that can be made to begin by moving strength between the factor's directions.
 *
 * <p>Sweeps change a weak direction at a rate in proportion to its strength, so the last few
 * directions of an optimum take most of a run. For the matrix G in BBᵀ = UGUᵀ the problem is well
 * conditioned: a change E gains −⟨UᵀSU, E⟩, stretches row i by φᵢ = uᵢEuᵢᵀ, and loses about
 * ¼c·Σλᵢφᵢ² when the rows are normalised. One gradient step for G does the work of hundreds of
 * sweeps. A barrier keeps spare columns alive, so that they go on looking for a way up.
 */
final class Rebalancer implements Operator, Sweeper {
  /** The c above. It would be 1 if neighbours did not give way in later sweeps. */
  private static final double STIFFNESS = 0.4;

  /** A step that meets less than this, as on a grid, does nothing that lasts. */
  private static final double LEAST_STIFFNESS = 0.1;

  /** A direction keeps this part of its strength, since it may be wanted again. */
  private static final double KEPT = 0.1;

  /** A step that should be shorter than this part is made again. */
  private static final double LONG_ENOUGH = 0.7;

  /** One that should be shorter still acts on few rows, where sweeps are quick anyway. */
  private static final double WORTHWHILE = 0.1;

  private static final int STEADYING_SWEEPS = 3;

  private final Operator matrix;
  private final Sweeper sweeper;

  private @Nullable Request pending;
  private @Nullable Stretch last;
  private double gain;
  private boolean helped;

  private record Request(Inspection factor, double affordable) {}

  Rebalancer(Operator matrix, Sweeper sweeper) {
    this.matrix = matrix;
    this.sweeper = sweeper;
  }

  /**
   * Has the next sweep rebalance the inspected factor.
   *
   * @param affordable what spare columns may cost the objective
   */
  void request(Inspection factor, double affordable) {
    pending = new Request(factor, affordable);
  }

  /** Whether the last request was worth its step. */
  boolean hasHelped() {
    return helped;
  }

  /** Notes that the factor has been changed by something else. */
  void forget() {
    pending = null;
    last = null;
    helped = true;
  }

  /** Takes out the tremor that over-relaxation leaves, which a very heavy entry would magnify. */
  void steady(Block unitRows) {
    for (int k = 0; k < STEADYING_SWEEPS; k++) {
      sweeper.sweep(unitRows, 0);
    }
  }

  @Override
  public void apply(Block x, Block product) {
    matrix.apply(x, product);
  }

  @Override
  public Optional<Sweeper> sweeper() {
    return Optional.of(this);
  }

  @Override
  public void sweep(Block unitRows, double beta) {
    gain = 0;
    if (pending != null) {
      helped = rebalance(unitRows, pending);
      pending = null;
    }
    sweeper.sweep(unitRows, beta);
  }

  @Override
  public double gain() {
    return gain + sweeper.gain();
  }

  @Override
  public double gap() {
    return sweeper.gap();
  }

  @Override
  public double step() {
    return sweeper.step();
  }

  private boolean rebalance(Block point, Request request) {
    Inspection factor = request.factor();
    boolean futile = last != null && last.stiffnessAt(factor) < LEAST_STIFFNESS;
    last = null;
    if (futile) {
      return false;
    }
    double length = point.rows() / (STIFFNESS * factor.meanMultiplier());
    double barrier = request.affordable() / point.columns();
    if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
      return false;
    }
    Span.Step step = factor.span().step(length, barrier, KEPT);
    double promised = step.squaredLength() / length;

    try (Block next = point.like()) {
      next.setProduct(point, step.mixing());
      Stretch stretch = new Stretch(next, factor);
      double part = promised / (STIFFNESS / 2 * stretch.energy());
      if (!(part >= WORTHWHILE)) {
        return false;
      }
      if (part < LONG_ENOUGH) {
        next.setProduct(point, factor.span().step(part * length, barrier, KEPT).mixing());
        stretch = new Stretch(next, factor);
      }
      last = stretch;
      point.normaliseRows(next, point);
      matrix.apply(point, next);
      gain = next.dot(point) - factor.objective();
      return true;
    }
  }
}
