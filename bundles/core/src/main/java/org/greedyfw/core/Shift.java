package org.greedyfw.core;

import java.util.SplittableRandom;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Run;

/**
 * The σ in g(x) = f(x) + σ‖x‖².
 *
 * <p>Where g is convex a step gains at least its Frank-Wolfe gap. A smaller σ than convexity needs
 * is faster, until the steps start to oscillate: then the gain drops to a small part of the gap,
 * and at last below zero. A chosen σ therefore starts low and rises on that sign.
 */
final class Shift {
  /** A step that gains less than this part of its gap oscillates with a factor beyond −0.75. */
  private static final double LEAST_GAIN = 0.25;

  private final boolean adaptive;
  private double sigma;

  private Shift(double sigma, boolean adaptive) {
    this.sigma = sigma;
    this.adaptive = adaptive;
  }

  static Shift of(Run run) {
    boolean harmless = run.oracle().geometry() != Geometry.GENERAL;
    if (run.shift().isEmpty()) {
      return new Shift(harmless ? initial(run) : 0, harmless);
    }
    if (!harmless && run.shift().getAsDouble() != 0) {
      throw new InputException("a shift needs a set whose points all have one norm");
    }
    return new Shift(run.shift().getAsDouble(), false);
  }

  /** A chosen σ for a method that has other means of damping. */
  static Shift fromZero() {
    return new Shift(0, true);
  }

  double sigma() {
    return sigma;
  }

  /** Raises a chosen σ, after a step that gained too little, by what that step lacked. */
  boolean raiseIfOscillating(double gain, double gap, double stepLength, double noise) {
    if (!adaptive || gain + noise >= LEAST_GAIN * gap || stepLength == 0) {
      return false;
    }
    sigma += (2 * LEAST_GAIN * gap - gain) / (stepLength * stepLength);
    return true;
  }

  /**
   * Half the typical size of the curvature, or what convexity needs if that is less. It is probed
   * at a point that does not depend on the start, so that a resumed run has the same σ.
   */
  private static double initial(Run run) {
    double needed = -run.objective().curvature().orElse(Double.NEGATIVE_INFINITY);
    if (needed <= 0) {
      return 0;
    }
    try (Block probe = run.point().like();
        Block gradient = run.point().like()) {
      run.oracle().sample(new SplittableRandom(0), probe);
      run.objective().evaluate(probe, gradient);
      double typical = Math.sqrt(gradient.dot(gradient) / probe.dot(probe)) / 2;
      return Double.isFinite(typical) ? Math.min(needed, typical / 2) : 0;
    }
  }
}
