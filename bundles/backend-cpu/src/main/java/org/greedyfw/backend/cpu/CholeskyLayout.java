package org.greedyfw.backend.cpu;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Where the entries of a Cholesky factor lie, for a matrix whose rows come in blocks. The blocks
 * are ordered, and each entry of the {@link Elimination} stands for a full square. The rows of a
 * sparse block lie one after another, each with the diagonal square first.
 */
final class CholeskyLayout {
  /** A multiply-add through an index takes as long as this many operations of a dense product. */
  private static final double PENALTY_FOR_PROOFS = 110;

  /**
   * Each solve reads all of the dense tail, so it pays only where the rows are half full anyway.
   */
  private static final double PENALTY_FOR_SOLVES = 8;

  /** What a sparse multiply-add really costs where rows come in supernodes. */
  private static final double LEAST_PENALTY = 40;

  final Elimination blocks;
  final int blockRows;

  /** Where the rows of each sparse block begin. */
  final int[] offset;

  private final double cost;
  private final long sparseEntries;

  private CholeskyLayout(Elimination blocks, int blockRows, double penalty) {
    this.blocks = blocks;
    this.blockRows = blockRows;
    cost = Math.pow(blockRows, 3) * blocks.cost(Math.max(penalty, LEAST_PENALTY));
    offset = new int[blocks.sparseRows + 1];
    long entries = 0;
    for (int block = 0; block < blocks.sparseRows; block++) {
      entries += (long) blockRows * width(block);
      offset[block + 1] = (int) entries;
    }
    sparseEntries = entries;
  }

  static Optional<CholeskyLayout> forProofs(SymmetricMatrix matrix, double maxCost, Clock clock) {
    return plan(matrix, 1, 0, PENALTY_FOR_PROOFS, maxCost, clock);
  }

  /** For a sparse matrix whose last {@code border} rows are to come just before the tail. */
  static Optional<CholeskyLayout> bordered(
      SymmetricMatrix matrix, int border, double maxCost, Clock clock) {
    return plan(matrix, 1, border, PENALTY_FOR_PROOFS, maxCost, clock);
  }

  static Optional<CholeskyLayout> forSolves(
      SymmetricMatrix matrix, int blockRows, double maxCost, Clock clock) {
    if (blockRows < 1 || matrix.size() % blockRows != 0) {
      throw new IllegalArgumentException(
          matrix.size() + " rows do not divide into blocks of " + blockRows);
    }
    return plan(matrix, blockRows, 0, PENALTY_FOR_SOLVES, maxCost, clock);
  }

  private static Optional<CholeskyLayout> plan(
      SymmetricMatrix matrix,
      int blockRows,
      int border,
      double penalty,
      double maxCost,
      Clock clock) {
    Optional<Elimination> order =
        matrix.base() instanceof SparseMatrix sparse && matrix.terms().isEmpty()
            ? new MinimumDegree(blockRows == 1 ? sparse : blockPattern(sparse, blockRows), border)
                .eliminate(penalty, maxCost / Math.pow(blockRows, 3), clock)
            : Optional.of(Elimination.dense(matrix.size() / blockRows));
    return order
        .map(blocks -> new CholeskyLayout(blocks, blockRows, penalty))
        .filter(layout -> layout.cost <= maxCost);
  }

  double cost() {
    return cost;
  }

  long bytes() {
    long padded = (long) blocks.tail() * blockRows + DenseMatrix.TILE;
    return 8 * sparseEntries + 12L * blocks.start[blocks.sparseRows] + 4 * padded * padded;
  }

  /** An array for the sparse rows, once it is known that the whole factor fits. */
  double[] allocate() {
    Memory.require((double) bytes(), "the Cholesky factor");
    if (sparseEntries > Integer.MAX_VALUE - 8) {
      throw new InputException("the Cholesky factor has more than 2^31 sparse entries");
    }
    return new double[(int) sparseEntries];
  }

  int size() {
    return blocks.order.length * blockRows;
  }

  /** The first row of the dense tail. */
  int tailStart() {
    return blocks.sparseRows * blockRows;
  }

  /** The length of each row of a sparse block. */
  int width(int block) {
    return blockRows * (1 + blocks.length(block));
  }

  /** The original number of a row. */
  int original(int row) {
    return blocks.order[row / blockRows] * blockRows + row % blockRows;
  }

  private static SparseMatrix blockPattern(SparseMatrix matrix, int blockRows) {
    int count = matrix.rows() / blockRows;
    SparseMatrix.Builder pattern = SparseMatrix.builder(count, count);
    int[] seenBy = new int[count];
    for (int block = 0; block < count; block++) {
      for (int k = matrix.rowStart(block * blockRows);
          k < matrix.rowStart((block + 1) * blockRows);
          k++) {
        int other = matrix.column(k) / blockRows;
        if (seenBy[other] != block + 1) {
          seenBy[other] = block + 1;
          pattern.add(block, other, 1);
        }
      }
    }
    return pattern.build();
  }
}
