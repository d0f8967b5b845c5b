package org.greedyfw.method.block;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Sweeper;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;

/**
 * One sweep to a step. The objective is carried forward by each sweep's gain, and the gap is the
 * one met during the sweep, so that a step costs a single pass over the matrix.
 */
final class SweepStepper implements Stepper {
  private final Block point;
  private final Sweeper sweeper;
  private final DoubleUnaryOperator betaAfterGap;
  private double objective;
  private double gap;
  private double stepLength;
  private boolean swept;

  SweepStepper(Run run, DoubleUnaryOperator betaAfterGap) {
    this.betaAfterGap = betaAfterGap;
    point = run.point();
    sweeper = run.objective().quadraticForm().flatMap(Operator::sweeper).orElseThrow();
    try (Block gradient = point.like()) {
      objective = run.objective().evaluate(point, gradient);
      try (Block norms = point.workspace().allocate(point.rows(), 1, Precision.DOUBLE)) {
        norms.setRowNorms(gradient);
        gap = Math.max(0, Arrays.stream(norms.read()).sum() - 2 * objective);
      }
    }
  }

  static Optional<String> objection(Objective objective, Oracle oracle) {
    if (oracle.geometry() != Geometry.UNIT_ROWS || objective.quadraticForm().isEmpty()) {
      return Optional.of("it needs a quadratic form, with no linear part, over unit rows");
    }
    return objective.quadraticForm().flatMap(Operator::sweeper).isEmpty()
        ? Optional.of("this backend cannot update one row at a time")
        : Optional.empty();
  }

  @Override
  public boolean step() {
    if (gap == 0 && stepLength == 0 && swept) {
      return false;
    }
    sweeper.sweep(point, betaAfterGap.applyAsDouble(gap));
    swept = true;
    objective += sweeper.gain();
    gap = sweeper.gap();
    stepLength = sweeper.step();
    return true;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double gap() {
    return gap;
  }

  @Override
  public double stepLength() {
    return stepLength;
  }
}
