package org.greedyfw.api.compute;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** A service for factorisations on the host, whichever backend runs the iteration. */
@ProviderType
public interface Factorisations {
  /** The eigenvalues and eigenvectors of the symmetric part of a small square matrix. */
  Eigensystem eigensystem(DenseMatrix matrix);

  /**
   * The matrix with orthonormal columns that is nearest to a finite one with at least as many rows
   * as columns. If the rank is lower, it is one of several.
   */
  DenseMatrix polarFactor(DenseMatrix matrix);

  /** The singular value decomposition of a finite matrix, without the null spaces. */
  SingularValues svd(DenseMatrix matrix);

  /** A few eigenpairs at one end of a large matrix's spectrum, or the best found in time. */
  Eigenpairs extremeEigenpairs(EigenSearch search, Clock clock);

  /**
   * Orders a matrix S for sparse Cholesky factorisations that will serve for many solves.
   *
   * @param blockRows rows are kept together in blocks of this many, which must divide their number
   * @param maxCost gives up beyond this {@link CholeskyPlan#cost()}, which may be infinite
   * @param clock gives up once it is over
   */
  Optional<CholeskyPlan> planCholesky(
      SymmetricMatrix matrix, int blockRows, double maxCost, Clock clock);

  /**
   * Plans Cholesky factorisations of Diag(y) − A, for any y.
   *
   * @param maxCost gives up beyond this {@link DominanceProver#cost()}, which may be infinite
   * @param clock gives up once it is over
   */
  Optional<DominanceProver> planProof(SymmetricMatrix matrix, double maxCost, Clock clock);

  /** The spectral decomposition V·Diag(values)·Vᵀ. */
  @ProviderType
  interface Eigensystem {
    /** Eigenvalue k, in ascending order. */
    double value(int k);

    /** Entry i of the unit eigenvector k. */
    double vector(int k, int i);
  }

  /** Approximate eigenpairs, numbered from the end of the spectrum that was asked for. */
  @ProviderType
  interface Eigenpairs {
    /**
     * The Rayleigh quotient of vector k. It approaches the eigenvalue from inside, so is no bound.
     */
    double value(int k);

    /** A copy of the unit vector k. */
    double[] vector(int k);

    /** ‖Av − λv‖ for pair k. Some eigenvalue lies within this of its value. */
    double residual(int k);
  }

  /** The decomposition U·Diag(values)·Vᵀ, with as many values as the matrix's shorter side. */
  @ProviderType
  interface SingularValues {
    /** Singular value k, in descending order. */
    double value(int k);

    /** Entry i of column k of U. */
    double left(int k, int i);

    /** Entry j of column k of V. */
    double right(int k, int j);
  }

  /** Factorises S + BlockDiag(D) for a fixed matrix S and any D. It serves any thread. */
  @ProviderType
  interface CholeskyPlan {
    /**
     * The work of one factorisation, in floating-point operations at the speed of a dense product.
     */
    double cost();

    /** The memory of one factor. */
    long bytes();

    /**
     * Factorises the sum; empty if it is not positive definite or the clock is over.
     *
     * @param blocks the symmetric blocks of D, one below another and row by row
     * @throws org.greedyfw.api.InputException if the factor cannot fit in memory
     */
    Optional<Cholesky> factorise(double[] blocks, Workers workers, Clock clock);
  }

  /** A Cholesky factor of a matrix M. It serves any thread. */
  @ProviderType
  interface Cholesky {
    /** Replaces X, which has this many columns and lies row by row, by M⁻¹X. */
    void solve(double[] x, int columns);

    /**
     * What the factorisation proves: M + Diag(margins) ⪰ 0 in exact arithmetic. The margins cover
     * its own rounding errors and the {@link SymmetricMatrix#roundoff} of S, and none is negative.
     */
    double[] margins();
  }

  /** Proves that a diagonal matrix dominates a fixed matrix A. */
  @ProviderType
  interface DominanceProver {
    /** The work of one attempt, in floating-point operations at the speed of a dense product. */
    double cost();

    /** The memory of one attempt. */
    long bytes();

    /**
     * Tries to factorise Diag(y) − A.
     *
     * @return a vector z, above y by a bound on the rounding errors, with Diag(z) − A ⪰ 0 in exact
     *     arithmetic; empty if the factorisation breaks down or the clock is over
     */
    Optional<double[]> prove(double[] y, Workers workers, Clock clock);
  }
}
