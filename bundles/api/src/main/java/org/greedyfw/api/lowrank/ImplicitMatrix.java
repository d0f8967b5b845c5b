package org.greedyfw.api.lowrank;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Preconditioner;
import org.osgi.annotation.versioning.ConsumerType;

/** A symmetric matrix A that is never formed, such as a Schur complement. */
@ConsumerType
public interface ImplicitMatrix {
  /** The number of rows, and of columns. */
  int size();

  /** How many numbers it keeps on the backend, which is chosen by them. */
  default long entries() {
    return 0;
  }

  /** Makes it ready for products in double precision. */
  Operator load(Workspace workspace);

  /** No eigenvalue is larger than this in magnitude, in exact arithmetic. */
  double normBound();

  /**
   * No eigenvalue is above this, in exact arithmetic. It gives the bound of a run that finds no
   * better.
   */
  default double eigenvalueBound() {
    return normBound();
  }

  /** What makes an ill-conditioned problem quick to solve, for one run. */
  default Optional<Preconditioner> preconditioner(Workspace workspace) {
    return Optional.empty();
  }

  /**
   * The means to prove a bound. Without them a bound rests on Lanczos's method, and is only
   * estimated.
   */
  default Optional<Prover> prover() {
    return Optional.empty();
  }

  /**
   * Proves that a block-diagonal matrix dominates A. Symmetric blocks lie one below another, row by
   * row.
   */
  @ConsumerType
  interface Prover {
    /** The work of one attempt, in floating-point operations at the speed of a dense product. */
    double cost();

    /**
     * Tests BlockDiag(blocks) − A.
     *
     * @return blocks Z, near the given ones, with BlockDiag(Z) − A ⪰ 0 in exact arithmetic; empty
     *     if the test fails or the clock is over
     */
    Optional<double[]> prove(double[] blocks, Workers workers, Clock clock);
  }
}
