package org.greedyfw.sync.solver;

import java.util.Optional;
import java.util.function.Supplier;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.SymmetricMatrix;

/** The means and the time for the factorisations ahead of a solve. */
record Factoriser(Factorisations factorisations, Workers workers, Clock clock) {
  /** The matrix is not even assembled if time is up. */
  Optional<Factorisations.CholeskyPlan> plan(
      Supplier<SymmetricMatrix> matrix, int blockRows, double maxCost) {
    return clock.isOver()
        ? Optional.empty()
        : factorisations.planCholesky(matrix.get(), blockRows, maxCost, clock);
  }

  Optional<Factorisations.Cholesky> factorise(Factorisations.CholeskyPlan plan, double[] blocks) {
    return plan.factorise(blocks, workers, clock);
  }
}
