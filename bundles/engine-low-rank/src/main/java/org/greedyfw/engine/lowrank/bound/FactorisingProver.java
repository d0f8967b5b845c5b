package org.greedyfw.engine.lowrank.bound;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;

/** Proves bounds on a matrix with entries, by Cholesky factorisations. */
public final class FactorisingProver implements ImplicitMatrix.Prover {
  private final double cost;
  private final long bytes;
  private final Attempt attempt;

  @FunctionalInterface
  private interface Attempt {
    Optional<double[]> prove(double[] blocks, Workers workers, Clock clock);
  }

  private FactorisingProver(double cost, long bytes, Attempt attempt) {
    this.cost = cost;
    this.bytes = bytes;
    this.attempt = attempt;
  }

  /** As {@link BoundedMatrix#planProof}. */
  public static Optional<ImplicitMatrix.Prover> plan(
      SymmetricMatrix matrix,
      int blockRows,
      Factorisations factorisations,
      double maxCost,
      Clock clock) {
    Optional<FactorisingProver> prover =
        blockRows == 1
            ? factorisations
                .planProof(matrix, maxCost, clock)
                .map(it -> new FactorisingProver(it.cost(), it.bytes(), it::prove))
            : factorisations
                .planCholesky(matrix.times(-1), blockRows, maxCost, clock)
                .map(it -> ofBlocks(it, blockRows));
    if (prover.isPresent() && maxCost == Double.POSITIVE_INFINITY) {
      Memory.require((double) prover.get().bytes, "the Cholesky factor that verifies the bound");
      return Optional.of(prover.get());
    }
    return prover.map(it -> it.bytes < Memory.limit() / 3 ? it : null);
  }

  private static FactorisingProver ofBlocks(Factorisations.CholeskyPlan plan, int blockRows) {
    return new FactorisingProver(
        plan.cost(),
        plan.bytes(),
        (blocks, workers, clock) ->
            plan.factorise(blocks, workers, clock)
                .map(factor -> raised(blocks, blockRows, factor.margins())));
  }

  private static double[] raised(double[] blocks, int blockRows, double[] margins) {
    double[] raised = blocks.clone();
    for (int row = 0; row < margins.length; row++) {
      int at = row * blockRows + row % blockRows;
      raised[at] = Math.nextUp(blocks[at] + margins[row]);
    }
    return raised;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public Optional<double[]> prove(double[] blocks, Workers workers, Clock clock) {
    return attempt.prove(blocks, workers, clock);
  }
}
