package org.greedyfw.engine.lowrank;

import org.greedyfw.api.compute.Block;
import org.jspecify.annotations.Nullable;

/**
 * The best factor that a run has set aside. New columns or a disturbance make a factor worse for a
 * while, and an interruption during that time should not cost what had been reached.
 */
final class Fallback {
  /** A larger factor is not kept, since it would add much to the peak of memory. */
  private static final long MOST_ENTRIES = 1 << 24;

  private final Formulation formulation;
  private @Nullable HostFactor factor;
  private double objective = Double.NEGATIVE_INFINITY;

  Fallback(Formulation formulation) {
    this.formulation = formulation;
  }

  /** Sees a factor that is about to be changed. */
  void offer(Block point, double value) {
    if (value > objective) {
      objective = value;
      boolean small = (long) point.rows() * point.columns() <= MOST_ENTRIES;
      factor = small ? new HostFactor(point, formulation) : null;
    }
  }

  boolean exists() {
    return factor != null;
  }

  /** {@code point} itself, or else a better factor that replaces it. */
  Block betterOf(Block point, double value) {
    if (factor == null || value >= objective) {
      return point;
    }
    Block earlier = point.workspace().allocate(point.rows(), factor.rank(), point.precision());
    point.close();
    Factors.load(factor.toMatrix(), formulation, earlier);
    return earlier;
  }
}
