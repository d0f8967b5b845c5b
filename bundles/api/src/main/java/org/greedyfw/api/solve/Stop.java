package org.greedyfw.api.solve;

import org.greedyfw.api.Status;

/** The rule that ended a run. */
public enum Stop {
  /** The Frank-Wolfe gap met the tolerance. */
  GAP(Status.CONVERGED),
  /** A step was no longer than its tolerance. */
  STEP(Status.CONVERGED),
  /** The caller's own rule fired. */
  RULE(Status.CONVERGED),
  /** Neither the objective nor the gap improves any more. */
  NO_PROGRESS(Status.STALLED),
  /** The iteration limit. */
  ITERATIONS(Status.ITERATION_LIMIT),
  /** The time limit. */
  TIME(Status.TIME_LIMIT),
  /** The cancellation signal. */
  CANCELLATION(Status.INTERRUPTED);

  private final Status status;

  Stop(Status status) {
    this.status = status;
  }

  /** What stopping this way says of the answer. */
  public Status status() {
    return status;
  }
}
