package org.greedyfw.backend.cpu;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Proves Diag(y) ⪰ A for a sparse A plus terms w·uuᵀ, which would fill the whole factor.
 *
 * <p>With M the sparse part of Diag(y) − A, the whole is the Schur complement of the corner in K =
 * [M, u; uᵀ, 1/w]. So it is positive definite just if K has no more negative eigenvalues than there
 * are negative w, and the pivots of K = RᵀΣR count those. M itself may be indefinite.
 */
final class BorderedProver implements Factorisations.DominanceProver {
  private final SymmetricMatrix bordered;
  private final double[] corner;
  private final CholeskyLayout layout;
  private final Kernels<double[]> kernels;

  private BorderedProver(
      SymmetricMatrix bordered, double[] corner, CholeskyLayout layout, Kernels<double[]> kernels) {
    this.bordered = bordered;
    this.corner = corner;
    this.layout = layout;
    this.kernels = kernels;
  }

  /** As {@link Factorisations#planProof}; empty too if a weight has no reciprocal. */
  static Optional<Factorisations.DominanceProver> plan(
      SymmetricMatrix matrix, double maxCost, Kernels<double[]> kernels, Clock clock) {
    double[] corner = matrix.terms().stream().mapToDouble(term -> 1 / term.weight()).toArray();
    if (!Arrays.stream(corner)
        .allMatch(entry -> Double.isFinite(entry) && Math.abs(entry) >= Double.MIN_NORMAL)) {
      return Optional.empty();
    }
    SymmetricMatrix bordered = withBorder(matrix);
    return CholeskyLayout.bordered(bordered, corner.length, maxCost, clock)
        .map(layout -> new BorderedProver(bordered, corner, layout, kernels));
  }

  @Override
  public double cost() {
    return layout.cost();
  }

  @Override
  public long bytes() {
    return layout.bytes();
  }

  @Override
  public Optional<double[]> prove(double[] y, Workers workers, Clock clock) {
    if (y.length != bordered.size() - corner.length) {
      throw new IllegalArgumentException(
          y.length + " values for " + (bordered.size() - corner.length) + " rows");
    }
    double[] diagonal = Arrays.copyOf(y, bordered.size());
    System.arraycopy(corner, 0, diagonal, y.length, corner.length);
    Signature signature =
        new Signature(
            layout, corner.length, (int) Arrays.stream(corner).filter(entry -> entry < 0).count());
    return new LeftLookingCholesky(bordered, diagonal, layout, signature, kernels)
        .run(workers, clock)
        .flatMap(factor -> raised(y, factor, signature));
  }

  /** Raising the corner would change w, so its margins must be within what was taken off it. */
  private Optional<double[]> raised(double[] y, CholeskyFactor factor, Signature signature) {
    int first = layout.blocks.sparseRows - corner.length;
    double[] weights = factor.weights();
    for (int row = first; row < first + corner.length; row++) {
      // This weight moves the errors of a full row onto the other rows' margins.
      weights[row] = y.length / Math.sqrt(signature.columnSquares(row));
    }
    double[] margins = factor.roundingMargins(true, weights);
    for (int t = 0; t < corner.length; t++) {
      // The other half covers the rounding of 1/w, and of lowering it.
      if (!(margins[y.length + t] <= signature.lowered(first + t) / 2)) {
        return Optional.empty();
      }
    }
    double[] raised = new double[y.length];
    Arrays.setAll(raised, i -> Math.nextUp(y[i] + margins[i]));
    return Arrays.stream(raised).allMatch(Double::isFinite)
        ? Optional.of(raised)
        : Optional.empty();
  }

  private static SymmetricMatrix withBorder(SymmetricMatrix matrix) {
    int size = matrix.size();
    int border = matrix.terms().size();
    SparseMatrix.Builder entries = SparseMatrix.symmetricBuilder(size + border);
    for (int i = 0; i < size; i++) {
      int row = i;
      entries.add(row, row, matrix.diagonalPart(row));
      matrix.forEachOffDiagonal(
          row,
          (value, column) -> {
            if (column > row) {
              entries.add(row, column, matrix.scale() * value);
            }
          });
      for (int t = 0; t < border; t++) {
        entries.add(row, size + t, matrix.terms().get(t).get(row));
      }
    }
    return SymmetricMatrix.of(entries.build());
  }
}
