package org.greedyfw.api.lowrank;

import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.Rate;
import org.osgi.annotation.versioning.ProviderType;

/** A feasible factor Y, whose value is the objective, and a bound on the optimum. */
@ProviderType
public interface LowRankSolution extends Outcome {
  /**
   * A number that the optimum does not exceed, however the run stopped. It allows for a matrix's
   * roundoff.
   */
  double upperBound();

  /**
   * (upper bound − objective)/|objective|; 0 if both are zero up to rounding. It may be infinite.
   */
  double gap();

  /**
   * Whether the bound holds in exact arithmetic. Otherwise it rests on a randomised test, which
   * errs with a probability of about 1e-9.
   */
  boolean isProved();

  /** The number of columns of Y. */
  int rank();

  /** A copy of Y. */
  DenseMatrix factor();

  /** Copies one row of Y to the start of {@code target}, for when all of it would be too large. */
  void copyFactorRow(int row, double[] target);

  /**
   * Symmetric blocks Λᵢ, one below another and row by row, with BlockDiag(Λ) − A ⪰ 0. Their traces,
   * summed and rounded up, are the upper bound.
   */
  double[] dual();

  /** The shift σ at the end; 0 for a method that has none. */
  double shift();

  /** How the last stage of the iteration appeared to converge. */
  Rate rate();
}
