package org.greedyfw.method.riemannian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Preconditioner;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.greedyfw.api.solve.StiefelBlocks;

/**
 * A point Y on a product of Stiefel blocks, with the Riemannian gradient of ⟨Y, AY⟩ there.
 *
 * <p>With Λᵢ = sym((AY)ᵢYᵢᵀ), the gradient is 2(A − Λ)Y, and the Hessian takes a tangent U to the
 * tangent part of 2(A − Λ)U. Unless the run has a preconditioner, each block is divided by the mean
 * length of its rows in AY.
 */
abstract class StiefelIterate implements Stepper {
  /** Keeps the preconditioner bounded on rows with next to no gradient. */
  private static final double LEAST_WEIGHT = 1e-6;

  final Block point;
  final Block gradient;

  /** The gradient after {@link #precondition}. */
  final Block ascent;

  private final Objective objective;
  private final Operator matrix;
  private final StiefelBlocks blocks;
  private final Optional<Preconditioner> preconditioner;
  private final List<Block> owned = new ArrayList<>();
  private final Block trial;
  private final Block trialGradient;
  private final Block multipliers;
  private final Block inverseWeights;
  private final Block normals;
  private final double[] weights;
  private double value;
  private double trialValue;
  private double gap;
  private double stepLength;
  private double magnitude;

  StiefelIterate(Run run) {
    point = run.point();
    objective = run.objective();
    matrix = objective.quadraticForm().orElseThrow();
    blocks = blocksOf(run.oracle()).orElseThrow();
    preconditioner = run.preconditioner();
    gradient = allocate();
    ascent = allocate();
    trial = allocate();
    trialGradient = allocate();
    multipliers =
        own(point.workspace().allocate(point.rows(), blocks.blockRows(), Precision.DOUBLE));
    normals = own(multipliers.like());
    inverseWeights = own(point.workspace().allocate(point.rows(), 1, Precision.DOUBLE));
    weights = new double[point.rows()];
    value = objective.evaluate(point, gradient);
    differentiate();
  }

  static Optional<String> objection(Objective objective, Oracle oracle) {
    return blocksOf(oracle).isPresent() && objective.quadraticForm().isPresent()
        ? Optional.empty()
        : Optional.of(
            "it needs a quadratic form, with no linear part, over unit rows or Stiefel blocks");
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

  final boolean hasPreconditioner() {
    return preconditioner.isPresent();
  }

  /** The change in the objective that rounding alone may cause. */
  final double noise() {
    return 16 * point.precision().epsilon() * magnitude;
  }

  /**
   * The sum of the lengths of the gradient's rows: about what a step that moves every row by 1
   * changes.
   */
  final double magnitude() {
    return magnitude;
  }

  final void precondition(Block tangent, Block result) {
    if (preconditioner.isPresent()) {
      preconditioner.get().apply(tangent, result);
      project(result);
      result.combine(0.5, result, 0, result);
    } else {
      result.combine(0, tangent, 0, tangent);
      result.addScaledRows(result, 1, inverseWeights, tangent);
    }
  }

  /** Sets {@code result} to minus the Hessian on {@code tangent}: positive near a maximum. */
  final void curvature(Block tangent, Block result) {
    matrix.apply(tangent, result);
    result.combine(-2, result, 0, result);
    blocks.addProducts(result, 1, multipliers, tangent, result);
    project(result);
  }

  /** Evaluates the point that a step along a tangent retracts to, and returns the gain. */
  final double attempt(double length, Block tangent) {
    trial.combine(1, point, length, tangent);
    blocks.maximise(trial, point, trial);
    trialValue = objective.evaluate(trial, trialGradient);
    if (preconditioner.isEmpty()) {
      return trialValue - value;
    }
    // A matrix that needs a preconditioner leaves few digits in that difference. The trapezoid rule
    // is exact, and keeps them.
    try (Block step = point.like();
        Block slopes = point.like()) {
      step.combine(1, trial, -1, point);
      blocks.addProducts(gradient, 1, multipliers, point, slopes);
      return (slopes.dot(step) + trialGradient.dot(step)) / 2;
    }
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
    weigh();
    preconditioner.ifPresent(it -> it.moveTo(point));
    blocks.setMultipliers(gradient, point, multipliers);
    blocks.addProducts(gradient, -1, multipliers, point, gradient);
    precondition(gradient, ascent);
    // Where the former is the Frank-Wolfe gap, the two agree to second order.
    gap =
        Math.max(
            0,
            blocks.blockRows() == 1 && preconditioner.isEmpty()
                ? magnitude - 2 * value
                : gradient.dot(ascent) / 2);
  }

  private void weigh() {
    inverseWeights.setRowNorms(gradient);
    inverseWeights.readRows(0, weights.length, weights);
    magnitude = 0;
    for (double weight : weights) {
      magnitude += weight;
    }
    double least = Math.max(Double.MIN_NORMAL, LEAST_WEIGHT * magnitude / weights.length);
    int side = blocks.blockRows();
    for (int top = 0; top < weights.length; top += side) {
      double sum = 0;
      for (int i = top; i < top + side; i++) {
        sum += weights[i];
      }
      Arrays.fill(weights, top, top + side, 1 / Math.max(least, sum / side));
    }
    inverseWeights.write(weights);
  }

  private static Optional<StiefelBlocks> blocksOf(Oracle oracle) {
    if (oracle instanceof StiefelBlocks blocks) {
      return Optional.of(blocks);
    }
    return oracle.geometry() == Geometry.UNIT_ROWS
        ? Optional.of(StiefelBlocks.of(1))
        : Optional.empty();
  }

  private void project(Block vector) {
    blocks.setMultipliers(vector, point, normals);
    blocks.addProducts(vector, -1, normals, point, vector);
  }

  private Block own(Block block) {
    owned.add(block);
    return block;
  }
}
