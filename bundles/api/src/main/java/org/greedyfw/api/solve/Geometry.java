package org.greedyfw.api.solve;

/** What an oracle says about its set. */
public enum Geometry {
  /** Nothing beyond compactness. */
  GENERAL,
  /** All points have one norm, so adding σ‖x‖² to an objective moves no optimum. */
  CONSTANT_NORM,
  /** The set is exactly the matrices with unit rows, so each row may have its own σ. */
  UNIT_ROWS
}
