package org.greedyfw.backend.cpu;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.EigenSearch;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.service.component.annotations.Component;

/** Factorisations on the CPU: EJML for small eigenproblems, and the kernels for Cholesky. */
@Component(service = Factorisations.class)
public final class CpuFactorisations implements Factorisations {
  /** Up to this size, rank-one terms are simply added in, which is quick and rounds least. */
  private static final int MOST_ROWS_FILLED = 1000;

  private final Kernels<double[]> kernels = KernelSet.fastest().doubles();

  @Override
  public Eigensystem eigensystem(DenseMatrix matrix) {
    return new EjmlEigensystem(matrix);
  }

  @Override
  public DenseMatrix polarFactor(DenseMatrix matrix) {
    return new EjmlSvd(matrix).polarFactor();
  }

  @Override
  public SingularValues svd(DenseMatrix matrix) {
    return new EjmlSvd(matrix);
  }

  @Override
  public Eigenpairs extremeEigenpairs(EigenSearch search, Clock clock) {
    return new Davidson(search, kernels).run(clock);
  }

  @Override
  public Optional<CholeskyPlan> planCholesky(
      SymmetricMatrix matrix, int blockRows, double maxCost, Clock clock) {
    return CholeskyLayout.forSolves(matrix, blockRows, maxCost, clock)
        .map(layout -> new CholeskyProver(matrix.times(-1), layout, kernels));
  }

  @Override
  public Optional<DominanceProver> planProof(SymmetricMatrix matrix, double maxCost, Clock clock) {
    boolean bordered =
        matrix.base() instanceof SparseMatrix
            && !matrix.terms().isEmpty()
            && matrix.size() > MOST_ROWS_FILLED;
    Optional<DominanceProver> apart =
        bordered ? BorderedProver.plan(matrix, maxCost, kernels, clock) : Optional.empty();
    return apart.or(
        () ->
            CholeskyLayout.forProofs(matrix, maxCost, clock)
                .map(layout -> new CholeskyProver(matrix, layout, kernels)));
  }
}
