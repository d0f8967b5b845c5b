package org.greedyfw.api.compute;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * What {@link Factorisations#extremeEigenpairs} looks for. Each {@code with} method makes a copy.
 */
public final class EigenSearch {
  private final Operator matrix;
  private final Block start;
  private final boolean largest;
  private Optional<Operator> preconditioner = Optional.empty();
  private double tolerance = 1e-8;
  private int maxProducts = 1000;

  private EigenSearch(Operator matrix, Block start, boolean largest) {
    this.matrix = matrix;
    this.start = start;
    this.largest = largest;
  }

  /**
   * Looks for the least eigenvalues.
   *
   * @param start independent vectors in double precision, usually random, one column for each pair
   *     wanted
   */
  public static EigenSearch least(Operator matrix, Block start) {
    return new EigenSearch(matrix, start, false);
  }

  /** The same for the largest eigenvalues. */
  public static EigenSearch largest(Operator matrix, Block start) {
    return new EigenSearch(matrix, start, true);
  }

  /** Sets a positive definite operator that is near (A − λI)⁻¹ up to a factor, for the λ sought. */
  public EigenSearch withPreconditioner(Operator value) {
    return copy(search -> search.preconditioner = Optional.of(value));
  }

  /**
   * Stops once no residual exceeds this part of the largest Rayleigh quotient met. By default 1e-8.
   */
  public EigenSearch withTolerance(double value) {
    return copy(search -> search.tolerance = value);
  }

  /** Stops after this many products with a block like the start. By default 1,000. */
  public EigenSearch withMaxProducts(int value) {
    return copy(search -> search.maxProducts = value);
  }

  /** The matrix A. */
  public Operator matrix() {
    return matrix;
  }

  /** The first vectors, which the search does not change. */
  public Block start() {
    return start;
  }

  /** Whether the largest eigenvalues are wanted. */
  public boolean isForLargest() {
    return largest;
  }

  /** The preconditioner, if there is one. */
  public Optional<Operator> preconditioner() {
    return preconditioner;
  }

  /** The relative tolerance on the residuals. */
  public double tolerance() {
    return tolerance;
  }

  /** The most products. */
  public int maxProducts() {
    return maxProducts;
  }

  private EigenSearch copy(Consumer<EigenSearch> change) {
    EigenSearch copy = new EigenSearch(matrix, start, largest);
    copy.preconditioner = preconditioner;
    copy.tolerance = tolerance;
    copy.maxProducts = maxProducts;
    change.accept(copy);
    return copy;
  }
}
