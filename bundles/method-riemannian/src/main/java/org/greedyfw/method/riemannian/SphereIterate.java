package org.greedyfw.method.riemannian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;

/**
 * A point B on the product of spheres, with the Riemannian gradient of ⟨B, AB⟩ there.
 *
 * <p>With yᵢ = ⟨(AB)ᵢ, bᵢ⟩, the gradient is 2(AB − Diag(y)B), and the Hessian takes a tangent U to
 * the tangent part of 2(AU − Diag(y)U). Rows are divided by ‖(AB)ᵢ‖ to precondition both.
 */
abstract class SphereIterate implements Stepper {
  /** Keeps the preconditioner bounded on rows with next to no gradient. */
  private static final double LEAST_WEIGHT = 1e-6;

  final Block point;
  final Block gradient;
  private final Objective objective;
  private final Operator matrix;
  private final List<Block> owned = new ArrayList<>();
  private final Block trial;
  private final Block trialGradient;
  private final Block multipliers;
  private final Block inverseWeights;
  private final Block rowDots;
  private final double[] weights;
  private double value;
  private double trialValue;
  private double gap;
  private double stepLength;
  private double magnitude;

  SphereIterate(Run run) {
    point = run.point();
    objective = run.objective();
    matrix = objective.quadraticForm().orElseThrow();
    gradient = allocate();
    trial = allocate();
    trialGradient = allocate();
    multipliers = own(point.workspace().allocate(point.rows(), 1, Precision.DOUBLE));
    inverseWeights = own(multipliers.like());
    rowDots = own(multipliers.like());
    weights = new double[point.rows()];
    value = objective.evaluate(point, gradient);
    differentiate();
  }

  static Optional<String> objection(Objective objective, Oracle oracle) {
    return oracle.geometry() == Geometry.UNIT_ROWS && objective.quadraticForm().isPresent()
        ? Optional.empty()
        : Optional.of("it needs a quadratic form, with no linear part, over unit rows");
  }

  @Override
  public final double objective() {
    return value;
  }

  @Override
  public final double gap() {
    return gap;
  }

  @Override
  public final double stepLength() {
    return stepLength;
  }

  @Override
  public final void close() {
    owned.forEach(Block::close);
  }

  final Block allocate() {
    return own(point.like());
  }

  /** The change in the objective that rounding alone may cause. */
  final double noise() {
    return 16 * point.precision().epsilon() * magnitude;
  }

  /** The squared length, in the preconditioner's norm, of a step that moves every row by 1. */
  final double magnitude() {
    return magnitude;
  }

  final void precondition(Block tangent, Block result) {
    result.combine(0, tangent, 0, tangent);
    result.addScaledRows(result, 1, inverseWeights, tangent);
  }

  /** Sets {@code result} to minus the Hessian on {@code tangent}: positive near a maximum. */
  final void curvature(Block tangent, Block result) {
    matrix.apply(tangent, result);
    rowDots.setRowDots(result, point);
    result.addScaledRows(result, -1, rowDots, point);
    result.combine(-2, result, 0, result);
    result.addScaledRows(result, 1, multipliers, tangent);
  }

  /** Evaluates the point that a step along a tangent retracts to, and returns the gain. */
  final double attempt(double length, Block tangent) {
    trial.combine(1, point, length, tangent);
    trial.normaliseRows(trial, point);
    trialValue = objective.evaluate(trial, trialGradient);
    return trialValue - value;
  }

  /** Moves to the point of the last attempt. */
  final void accept() {
    stepLength = point.distance(trial);
    point.swap(trial);
    gradient.swap(trialGradient);
    value = trialValue;
    differentiate();
  }

  /** Turns the Euclidean gradient into the Riemannian one. */
  private void differentiate() {
    inverseWeights.setRowNorms(gradient);
    inverseWeights.readRows(0, weights.length, weights);
    magnitude = 0;
    for (double weight : weights) {
      magnitude += weight;
    }
    gap = Math.max(0, magnitude - 2 * value);
    double least = Math.max(Double.MIN_NORMAL, LEAST_WEIGHT * magnitude / weights.length);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 1 / Math.max(least, weights[i]);
    }
    inverseWeights.write(weights);
    multipliers.setRowDots(gradient, point);
    gradient.addScaledRows(gradient, -1, multipliers, point);
  }

  private Block own(Block block) {
    owned.add(block);
    return block;
  }
}
