package org.greedyfw.api.solve;

import org.osgi.annotation.versioning.ConsumerType;

/** A method in mid-run. Between steps, the run's point is feasible and the readings describe it. */
@ConsumerType
public interface Stepper extends AutoCloseable {
  /**
   * Moves the run's point.
   *
   * @return false, leaving the point as it was, if no step can improve it
   */
  boolean step();

  /** The objective, with no shift in it. */
  double objective();

  /** The Frank-Wolfe gap. */
  double gap();

  /** The length of the last step; 0 at the start. */
  double stepLength();

  /** The shift σ in use. */
  default double shift() {
    return 0;
  }

  /** Frees the stepper's own blocks. */
  @Override
  default void close() {}
}
