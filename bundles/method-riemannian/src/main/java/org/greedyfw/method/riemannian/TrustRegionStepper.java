package org.greedyfw.method.riemannian;

import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.solve.Run;

/**
 * Maximises the second-order model within a radius by Steihaug's truncated conjugate gradients, and
 * adapts the radius to how well the model predicted. Lengths are in the preconditioner's norm.
 */
final class TrustRegionStepper extends StiefelIterate {
  /** A step is taken if it gains this part of the prediction. */
  private static final double ACCEPTABLE = 0.1;

  private static final double POOR = 0.25;
  private static final double GOOD = 0.75;

  /** The inner iteration ends once it has shrunk the residual by this factor. */
  private static final double FORCING = 0.1;

  /** With a good preconditioner the first radius admits this many times its step. */
  private static final double FIRST_STEPS = 4;

  private static final int MOST_INNER_STEPS = 1000;

  /** A preconditioner can adapt only between steps, so the first ones are kept short. */
  private static final int FIRST_INNER_STEPS = 16;

  private static final int MOST_REJECTIONS = 30;

  private final Clock clock;
  private final Block move;
  private final Block residual;
  private final Block direction;
  private final Block work;
  private double radius;
  private int innerLimit;
  private double moveLength;
  private boolean reachedBoundary;

  TrustRegionStepper(Run run) {
    super(run);
    clock = run.clock();
    move = allocate();
    residual = allocate();
    direction = allocate();
    work = allocate();
    innerLimit = hasPreconditioner() ? FIRST_INNER_STEPS : MOST_INNER_STEPS;
    radius = hasPreconditioner() ? FIRST_STEPS * Math.sqrt(2 * gap()) : Math.sqrt(magnitude()) / 2;
  }

  @Override
  public boolean step() {
    for (int rejections = 0; rejections < MOST_REJECTIONS; rejections++) {
      double predicted = maximiseModel();
      if (!(predicted > 0)) {
        return false;
      }
      double agreement = (attempt(1, move) + noise()) / (predicted + noise());
      if (agreement < POOR) {
        radius = Math.min(radius, moveLength) / 4;
      } else if (agreement > GOOD && reachedBoundary) {
        radius =
            hasPreconditioner() ? 2 * radius : Math.min(2 * radius, 2 * Math.sqrt(magnitude()));
      }
      if (agreement > ACCEPTABLE) {
        accept();
        return true;
      }
    }
    return false;
  }

  /** Leaves the step in {@code move}, and returns the gain that the model predicts for it. */
  private double maximiseModel() {
    move.combine(0, gradient, 0, gradient);
    residual.copyFrom(gradient);
    direction.copyFrom(ascent);
    double size = residual.dot(direction);
    double goal = FORCING * FORCING * size;
    // Inner products of the move (m) and the direction (d), kept by recurrence.
    double mm = 0;
    double md = 0;
    double dd = size;
    double predicted = 0;
    reachedBoundary = false;
    int k = 0;
    for (; k < innerLimit && size > goal && (k == 0 || !clock.isOver()); k++) {
      curvature(direction, work);
      double bend = direction.dot(work);
      double toBoundary = (Math.sqrt(md * md + dd * (radius * radius - mm)) - md) / dd;
      reachedBoundary = bend <= 0 || size / bend >= toBoundary;
      double length = reachedBoundary ? toBoundary : size / bend;
      move.combine(1, move, length, direction);
      predicted += length * (size - length * bend / 2);
      if (reachedBoundary) {
        break;
      }
      residual.combine(1, residual, -length, work);
      precondition(residual, work);
      double beta = residual.dot(work) / size;
      size *= beta;
      direction.combine(1, work, beta, direction);
      mm += length * (2 * md + length * dd);
      md = beta * (md + length * dd);
      dd = size + beta * beta * dd;
    }
    innerLimit = k == innerLimit ? Math.min(MOST_INNER_STEPS, 2 * k) : innerLimit;
    moveLength = reachedBoundary ? radius : Math.sqrt(mm);
    return predicted;
  }
}
