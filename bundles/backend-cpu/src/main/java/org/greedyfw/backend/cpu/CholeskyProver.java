package org.greedyfw.backend.cpu;

import static org.greedyfw.api.data.DenseMatrix.TILE;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Proves Diag(z) − A ⪰ 0 by a Cholesky factorisation of S = Diag(y) − A in floating point.
 *
 * <p>A factorisation that completes gives RᵀR = S + E, where E lies in the pattern of R + Rᵀ and
 * |eᵢⱼ| ≤ γ√(sᵢᵢsⱼⱼ), with γ about the unit roundoff times the longest inner product. If row i of
 * that pattern has cᵢ entries then E ⪯ Diag(γcᵢsᵢᵢ), so zᵢ = yᵢ + γcᵢsᵢᵢ will do.
 */
final class CholeskyProver implements Factorisations.DominanceProver {
  private static final double UNIT_ROUNDOFF = 0x1p-53;

  /** Roundings besides the inner product: forming an entry, the root, the reciprocal, its use. */
  private static final int OTHER_ROUNDINGS = 10;

  private final SymmetricMatrix matrix;
  private final Elimination plan;
  private final Kernels<double[]> kernels;
  private final double cost;
  private final double[] factor;

  CholeskyProver(SymmetricMatrix matrix, Elimination plan, Kernels<double[]> kernels) {
    this.matrix = matrix;
    this.plan = plan;
    this.kernels = kernels;
    cost = plan.cost();
    factor = new double[plan.start[plan.sparseRows]];
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public long bytes() {
    return plan.bytes();
  }

  @Override
  public Optional<double[]> prove(double[] y, Workers workers, Clock clock) {
    double[] pivots = matrix.diagonal();
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = y[i] - pivots[i];
      if (!(pivots[i] > 0 && pivots[i] < Double.POSITIVE_INFINITY)) {
        return Optional.empty();
      }
    }
    return factoriseSparseRows(pivots, clock) && factoriseTail(pivots, workers, clock)
        ? Optional.of(withRoundingMargin(y, pivots))
        : Optional.empty();
  }

  private boolean factoriseSparseRows(double[] pivots, Clock clock) {
    double[] work = new double[pivots.length];
    for (int row = 0; row < plan.sparseRows; row++) {
      if ((row % 1024 == 1023 && clock.isOver()) || !factoriseSparseRow(row, pivots, work)) {
        return false;
      }
    }
    return true;
  }

  private boolean factoriseSparseRow(int row, double[] pivots, double[] work) {
    addBaseRow(row, work);
    addRowsAbove(row, work);
    double pivot = Math.sqrt(pivots[plan.order[row]] - work[row]);
    for (int k = plan.start[row]; k < plan.start[row + 1]; k++) {
      factor[k] = -work[plan.column[k]] / pivot;
      work[plan.column[k]] = 0;
    }
    return pivot > 0;
  }

  private boolean factoriseTail(double[] pivots, Workers workers, Clock clock) {
    Memory.require((double) bytes(), "the Cholesky factor");
    TiledCholesky dense = new TiledCholesky(plan.tail(), kernels);
    int size = pivots.length;
    double[][] works = new double[workers.count()][size];
    workers.forEach(
        dense.panels(),
        (panel, worker) -> {
          int first = plan.sparseRows + panel * TILE;
          for (int row = first; row < Math.min(size, first + TILE) && !clock.isOver(); row++) {
            formTailRow(row, pivots[plan.order[row]], works[worker]);
            dense.setRow(row - plan.sparseRows, works[worker], plan.sparseRows);
          }
        });
    return dense.factorise(workers, clock);
  }

  /** Forms a row of −S, from its diagonal on, with the sparse rows eliminated. */
  private void formTailRow(int row, double pivot, double[] work) {
    Arrays.fill(work, row, work.length, 0);
    addBaseRow(row, work);
    for (SymmetricMatrix.RankOne term : matrix.terms()) {
      double weight = term.weight() * term.get(plan.order[row]);
      for (int j = row + 1; j < work.length; j++) {
        work[j] += weight * term.get(plan.order[j]);
      }
    }
    work[row] = -pivot;
    addRowsAbove(row, work);
  }

  /** Brings in the base's entries right of the diagonal, where {@code work} is zero. */
  private void addBaseRow(int row, double[] work) {
    if (matrix.base() instanceof SparseMatrix sparse) {
      int original = plan.order[row];
      for (int k = sparse.rowStart(original); k < sparse.rowStart(original + 1); k++) {
        int column = plan.place[sparse.column(k)];
        if (column > row) {
          work[column] = matrix.scale() * sparse.value(k);
        }
      }
    } else {
      DenseMatrix dense = (DenseMatrix) matrix.base();
      for (int left = row - row % TILE; left < work.length; left += TILE) {
        int width = Math.min(TILE, work.length - left);
        dense.tile(row / TILE, left / TILE).get(row % TILE * width, work, left, width);
      }
      kernels.load(matrix.scale(), work, row, work, row, work.length - row);
    }
  }

  private void addRowsAbove(int row, double[] work) {
    int[] column = plan.column;
    for (int k = plan.aboveStart[row]; k < plan.aboveStart[row + 1]; k++) {
      int first = plan.positionAbove[k];
      int end = plan.start[plan.rowAbove[k] + 1];
      double multiplier = factor[first];
      for (int position = first; position < end; position++) {
        work[column[position]] += multiplier * factor[position];
      }
    }
  }

  private double[] withRoundingMargin(double[] y, double[] pivots) {
    int longest = 0;
    for (int i = 0; i < y.length; i++) {
      longest = Math.max(longest, plan.rowCount(i));
    }
    double gamma = 1.01 * (longest + OTHER_ROUNDINGS) * UNIT_ROUNDOFF;
    double[] forming = formingErrors();
    double[] z = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      int count = plan.rowCount(plan.place[i]);
      double underflow = (double) count * longest * Double.MIN_NORMAL;
      z[i] = Math.nextUp(y[i] + (gamma * count * pivots[i] + forming[i] + underflow));
    }
    return z;
  }

  /** Row sums of the errors in adding up the parts of A, which may cancel. */
  private double[] formingErrors() {
    if (matrix.terms().isEmpty()) {
      return new double[matrix.size()];
    }
    double[] errors = matrix.radii();
    for (int i = 0; i < errors.length; i++) {
      errors[i] += Math.abs(matrix.diagonalPart(i));
      for (SymmetricMatrix.RankOne term : matrix.terms()) {
        errors[i] += Math.abs(term.weight()) * term.get(i) * term.get(i);
      }
      errors[i] *= (4 + matrix.terms().size()) * UNIT_ROUNDOFF;
    }
    return errors;
  }
}
