package org.greedyfw.backend.cpu;

import static org.greedyfw.api.data.DenseMatrix.TILE;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * One factorisation of S = BlockDiag(D) − A as RᵀR. Each block of rows starts as its part of −S,
 * takes the updates of the rows above, and is then divided by its pivots. With a border it is RᵀΣR,
 * for the signs of a {@link Signature}.
 */
final class LeftLookingCholesky {
  /** On rows shorter than this, calls of a kernel cost more than they save. */
  private static final int LEAST_DENSE_UPDATE = 96;

  private final SymmetricMatrix matrix;
  private final double[] diagonalBlocks;
  private final CholeskyLayout layout;
  private final Signature signature;
  private final Elimination plan;
  private final int side;
  private final Kernels<double[]> kernels;
  private final double[] factor;

  /** The diagonal of S, in the original order. */
  private final double[] pivots;

  /**
   * The rows of one block, {@code stride} apart, where the columns of block J start at {@code
   * slot[J]}.
   */
  private static final class Target {
    final double[] values;
    final int at;
    final int stride;
    final int[] slot;

    Target(double[] values, int at, int stride, int[] slot) {
      this.values = values;
      this.at = at;
      this.stride = stride;
      this.slot = slot;
    }
  }

  LeftLookingCholesky(
      SymmetricMatrix matrix,
      double[] diagonalBlocks,
      CholeskyLayout layout,
      Signature signature,
      Kernels<double[]> kernels) {
    if (diagonalBlocks.length != (long) matrix.size() * layout.blockRows) {
      throw new IllegalArgumentException(
          diagonalBlocks.length + " values for " + matrix.size() + " rows of " + layout.blockRows);
    }
    this.matrix = matrix;
    this.diagonalBlocks = diagonalBlocks;
    this.layout = layout;
    this.signature = signature;
    this.kernels = kernels;
    plan = layout.blocks;
    side = layout.blockRows;
    factor = layout.allocate();
    pivots = matrix.diagonal();
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = diagonalBlocks[i * side + i % side] - pivots[i];
    }
  }

  /** Empty if a pivot fails or the clock is over. */
  Optional<CholeskyFactor> run(Workers workers, Clock clock) {
    for (double pivot : pivots) {
      if (!(Double.isFinite(pivot) && (signature.isPlain() ? pivot > 0 : pivot != 0))) {
        return Optional.empty();
      }
    }

    int[] slot = new int[plan.order.length];
    double[] sum = new double[pivots.length];
    int period = Math.max(1, 1024 / (side * side));
    for (int block = 0; block < plan.sparseRows; block++) {
      if ((block % period == period - 1 && clock.isOver())
          || !factoriseSparseBlock(block, slot, sum)) {
        return Optional.empty();
      }
    }
    TiledCholesky tail = formTail(workers, clock);
    return tail.factorise(workers, clock)
        ? Optional.of(new CholeskyFactor(layout, factor, tail, pivots, kernels))
        : Optional.empty();
  }

  private boolean factoriseSparseBlock(int block, int[] slot, double[] sum) {
    slot[block] = 0;
    for (int k = plan.start[block]; k < plan.start[block + 1]; k++) {
      slot[plan.column[k]] = side * (1 + k - plan.start[block]);
    }
    int width = layout.width(block);
    int first = layout.offset[block];
    Target target = new Target(factor, first, width, slot);
    addBaseRows(block, target);
    addDiagonalBlock(block, target);
    addRowsAbove(block, target, sum);
    if (signature.isBorder(block)) {
      factor[first] += signature.lower(block, columnSquares(block));
    }
    for (int a = 0; a < side; a++) {
      int at = first + a * width;
      for (int above = first; above < at; above += width) {
        kernels.combine(1, factor, at, factor[above + a], factor, above, factor, at, width);
      }
      double sign = factor[at + a] > 0 && signature.admitNegative(block) ? -1 : 1;
      double pivot = Math.sqrt(-sign * factor[at + a]);
      if (!(pivot > 0)) {
        return false;
      }
      double scale = -sign / pivot;
      for (int k = at; k < at + width; k++) {
        factor[k] = k < at + a ? 0 : scale * factor[k];
      }
    }
    return true;
  }

  private double columnSquares(int row) {
    double squares = Math.abs(pivots[plan.order[row]]);
    for (int k = plan.aboveStart[row]; k < plan.aboveStart[row + 1]; k++) {
      int above = plan.rowAbove[k];
      double entry = factor[layout.offset[above] + 1 + plan.positionAbove[k] - plan.start[above]];
      squares += entry * entry;
    }
    return squares;
  }

  private TiledCholesky formTail(Workers workers, Clock clock) {
    int size = pivots.length;
    int tailStart = layout.tailStart();
    TiledCholesky tail = new TiledCholesky(size - tailStart, kernels);
    int[] slot = new int[plan.order.length];
    Arrays.setAll(slot, block -> block * side);
    double[][] works = new double[workers.count()][side * size];
    double[][] sums = new double[workers.count()][size - tailStart];
    workers.forEach(
        (plan.tail() + TILE - 1) / TILE,
        (chunk, worker) -> {
          int first = plan.sparseRows + chunk * TILE;
          for (int block = first;
              block < Math.min(slot.length, first + TILE) && !clock.isOver();
              block++) {
            formTailBlock(block, new Target(works[worker], 0, size, slot), sums[worker]);
            for (int a = 0; a < side; a++) {
              tail.setRow(block * side + a - tailStart, works[worker], a * size + tailStart);
            }
          }
        });
    return tail;
  }

  /** Forms rows of −S, from their diagonal on, with the sparse rows eliminated. */
  private void formTailBlock(int block, Target target, double[] sum) {
    int size = target.stride;
    for (int a = 0; a < side; a++) {
      Arrays.fill(target.values, a * size + block * side, (a + 1) * size, 0);
    }
    addBaseRows(block, target);
    for (SymmetricMatrix.RankOne term : matrix.terms()) {
      // With such terms all rows are in the tail, in their own order.
      for (int row = block * side; row < (block + 1) * side; row++) {
        double weight = term.weight() * term.get(row);
        int at = row % side * size;
        for (int j = row + 1; j < size; j++) {
          target.values[at + j] += weight * term.get(j);
        }
      }
    }
    addDiagonalBlock(block, target);
    addRowsAbove(block, target, sum);
  }

  /** Brings in the base's entries from the diagonal square on, where the target is zero. */
  private void addBaseRows(int block, Target target) {
    for (int a = 0; a < side; a++) {
      int row = plan.order[block] * side + a;
      int at = target.at + a * target.stride;
      if (matrix.base() instanceof SparseMatrix sparse) {
        for (int k = sparse.rowStart(row); k < sparse.rowStart(row + 1); k++) {
          int other = plan.place[sparse.column(k) / side];
          if (other >= block) {
            target.values[at + target.slot[other] + sparse.column(k) % side] =
                matrix.scale() * sparse.value(k);
          }
        }
      } else {
        copyDenseRow(row, target.values, at);
      }
    }
  }

  private void copyDenseRow(int row, double[] values, int at) {
    DenseMatrix dense = (DenseMatrix) matrix.base();
    int size = pivots.length;
    for (int left = row - row % TILE; left < size; left += TILE) {
      int width = Math.min(TILE, size - left);
      dense.tile(row / TILE, left / TILE).get(row % TILE * width, values, at + left, width);
    }
    kernels.load(matrix.scale(), values, at + row, values, at + row, size - row);
  }

  private void addDiagonalBlock(int block, Target target) {
    for (int a = 0; a < side; a++) {
      int row = plan.order[block] * side + a;
      int at = target.at + a * target.stride + target.slot[block];
      target.values[at + a] = -pivots[row];
      for (int c = a + 1; c < side; c++) {
        target.values[at + c] -= diagonalBlocks[row * side + c];
      }
    }
  }

  /**
   * The rows of one supernode have one pattern, so their updates are summed before they are
   * scattered.
   */
  private void addRowsAbove(int block, Target target, double[] sum) {
    int end = plan.aboveStart[block + 1];
    for (int k = plan.aboveStart[block]; k < end; ) {
      int source = plan.rowAbove[k];
      int run = Math.min(plan.supernodeEnd[source], block) - source;
      int position = plan.positionAbove[k];
      int count = plan.start[source + 1] - position;
      if (signature.hasNegative(source, source + run)) {
        for (int row = source; row < source + run; row++) {
          scatterRows(
              row, 1, signature.hasNegative(row, row + 1) ? -1 : 1, position, count, target);
        }
      } else if (side == 1 && (count < LEAST_DENSE_UPDATE || run <= 2)) {
        scatterRows(source, run, 1, position, count, target);
      } else {
        for (int a = 0; a < side; a++) {
          sumRows(source, run, a, count * side, sum);
          scatterSum(sum, position, count, a, target);
        }
      }
      k += run;
    }
  }

  /** Single rows go two at a time; an odd last one is paired with a multiplier of zero. */
  private void scatterRows(
      int source, int run, double sign, int position, int count, Target target) {
    double[] values = target.values;
    for (int row = source; row < source + run; row += 2) {
      boolean paired = row + 1 < source + run;
      int first = layout.offset[row + 1] - count;
      int second = paired ? layout.offset[row + 2] - count : first;
      double a = sign * factor[first];
      double b = paired ? factor[second] : 0;
      for (int m = 0; m < count; m++) {
        values[target.at + target.slot[plan.column[position + m]]] +=
            a * factor[first + m] + b * factor[second + m];
      }
    }
  }

  /** Sums the last {@code length} entries of some blocks' rows, each times entry a of those. */
  private void sumRows(int source, int run, int a, int length, double[] sum) {
    Arrays.fill(sum, 0, length, 0);
    for (int block = source; block < source + run; block++) {
      int width = layout.width(block);
      for (int from = layout.offset[block] + width - length;
          from < layout.offset[block + 1];
          from += width) {
        kernels.combine(1, sum, 0, factor[from + a], factor, from, sum, 0, length);
      }
    }
  }

  private void scatterSum(double[] sum, int position, int count, int a, Target target) {
    double[] values = target.values;
    int row = target.at + a * target.stride;
    for (int m = 0; m < count; m++) {
      int at = row + target.slot[plan.column[position + m]];
      for (int c = 0; c < side; c++) {
        values[at + c] += sum[m * side + c];
      }
    }
  }
}
