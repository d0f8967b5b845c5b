package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.data.DenseMatrix;

/**
 * A symmetric matrix T with some directions U eliminated, so that Lanczos need not resolve them.
 *
 * <p>Let Z = TU and W = UᵀZ. If W is definite, T is M + ZW⁻¹Zᵀ with MU = 0, and so is semidefinite
 * just if M is. This operator is M + αUUᵀ, whose eigenvalues on U are lifted out of the way.
 */
final class SchurComplement implements Operator, AutoCloseable {
  private final Operator matrix;
  private final Block directions;
  private final double lift;

  /** ZW^-½. */
  private final Block root;

  private final Block term;

  private SchurComplement(Operator matrix, Block directions, double lift, Block root, Block term) {
    this.matrix = matrix;
    this.directions = directions;
    this.lift = lift;
    this.root = root;
    this.term = term;
  }

  /**
   * Eliminates the first {@code count} columns of a block, whose others are zero. Empty if the
   * matrix is not definite on them.
   */
  static Optional<SchurComplement> of(
      Operator matrix, Block directions, int count, double lift, Factorisations factorisations) {
    Block image = directions.like();
    matrix.apply(directions, image);
    DenseMatrix projected = directions.transposeTimes(image);
    double[] corner = new double[count * count];
    Arrays.setAll(corner, k -> projected.get(k / count, k % count));
    Factorisations.Eigensystem system =
        factorisations.eigensystem(DenseMatrix.ofRows(count, count, corner));
    if (!(system.value(0) > 0)) {
      image.close();
      return Optional.empty();
    }
    DenseMatrix.Builder inverseRoot =
        DenseMatrix.builder(directions.columns(), directions.columns());
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < count; i++) {
        inverseRoot.set(i, k, system.vector(k, i) / Math.sqrt(system.value(k)));
      }
    }
    Block root = directions.like();
    root.setProduct(image, inverseRoot.build());
    return Optional.of(new SchurComplement(matrix, directions, lift, root, image));
  }

  @Override
  public void apply(Block x, Block product) {
    matrix.apply(x, product);
    term.setProduct(root, root.transposeTimes(x));
    product.combine(1, product, -1, term);
    term.setProduct(directions, directions.transposeTimes(x));
    product.combine(1, product, lift, term);
  }

  @Override
  public void close() {
    root.close();
    term.close();
  }
}
