package org.greedyfw.engine.lowrank;

import java.util.random.RandomGenerator;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.StiefelBlocks;

/** Makes, widens and evaluates the factor B, without ever holding more of it than need be. */
final class Factors {
  /** Rows that pass through host memory at a time. */
  private static final int BATCH = 256;

  /** Columns that are held in double precision at a time, to evaluate a factor that is not. */
  private static final int SLAB = 16;

  /** A row this close to unit length is left alone, so that a saved factor resumes bit for bit. */
  private static final double UNIT_TOLERANCE = 1e-14;

  private Factors() {}

  /** Sees one row, whose entries start at {@code values[at]}. */
  @FunctionalInterface
  interface RowVisitor {
    void visit(int row, double[] values, int at);
  }

  /** Writes one row to {@code to}, from the same row of another block. */
  @FunctionalInterface
  private interface RowMapper {
    void map(int row, double[] from, int fromAt, double[] to, int toAt);
  }

  /** Fills {@code point} from the user's factor; columns that it lacks are left at zero. */
  static void load(Matrix start, Formulation formulation, Block point) {
    int columns = start.columns();
    int rows = formulation.places().length;
    if (start.rows() != rows || columns > point.columns()) {
      throw new InputException(
          "the start is "
              + new Shape(start.rows(), columns)
              + ", but the factor is "
              + new Shape(rows, point.columns()));
    }
    mapRows(
        point,
        point,
        (row, from, fromAt, to, toAt) -> {
          start.copyRow(formulation.original(row), to, toAt);
          double length = length(to, toAt, columns);
          if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
            throw new InputException(
                "row "
                    + (formulation.original(row) + 1)
                    + " of the start cannot be scaled to length 1");
          }
          for (int j = 0; Math.abs(length - 1) > UNIT_TOLERANCE && j < columns; j++) {
            to[toAt + j] /= length;
          }
        });
    if (formulation.blocks().blockRows() > 1) {
      formulation.blocks().maximise(point, point, point);
    }
  }

  /** A copy with more columns, all zero, that replaces {@code point}. */
  static Block widened(Block point, int rank) {
    Block wider = point.workspace().allocate(point.rows(), rank, point.precision());
    mapRows(
        point,
        wider,
        (row, from, fromAt, to, toAt) -> System.arraycopy(from, fromAt, to, toAt, point.columns()));
    point.close();
    return wider;
  }

  /**
   * Adds random entries, of length about {@code size} in each row, to the columns from {@code
   * firstColumn} on. The iteration is a subspace iteration on unused columns, so they soon turn to
   * the eigenvectors along which the objective can still rise.
   */
  static void disturb(
      Block point, StiefelBlocks blocks, int firstColumn, double size, RandomGenerator random) {
    int rank = point.columns();
    double amplitude = size * Math.sqrt(12.0 / (rank - firstColumn));
    mapRows(
        point,
        point,
        (row, from, fromAt, to, toAt) -> {
          for (int j = 0; j < rank; j++) {
            to[toAt + j] =
                from[fromAt + j] + (j < firstColumn ? 0 : amplitude * (random.nextDouble() - 0.5));
          }
        });
    blocks.maximise(point, point, point);
  }

  /**
   * Sets {@code wider}, which has one more column, to the feasible factor nearest to [Y, length·v].
   */
  static void extend(Block point, StiefelBlocks blocks, double length, double[] v, Block wider) {
    int rank = point.columns();
    mapRows(
        point,
        wider,
        (row, from, fromAt, to, toAt) -> {
          System.arraycopy(from, fromAt, to, toAt, rank);
          to[toAt + rank] = length * v[row];
        });
    blocks.maximise(wider, wider, wider);
  }

  /** A copy in double precision whose rows have unit length to that precision. */
  static Block exactCopy(Block point) {
    Block copy = point.workspace().allocate(point.rows(), point.columns(), Precision.DOUBLE);
    copy.copyFrom(point);
    copy.normaliseRows(copy, copy);
    return copy;
  }

  /** ⟨A, BBᵀ⟩ of what {@link #exactCopy} would give, summed over a few columns at a time. */
  static double exactObjective(Block point, Operator matrix) {
    int rank = point.columns();
    double[] scales = new double[point.rows()];
    forEachRow(point, (row, values, at) -> scales[row] = 1 / length(values, at, rank));
    double sum = 0;
    try (Block slab = point.workspace().allocate(point.rows(), SLAB, Precision.DOUBLE);
        Block product = slab.like()) {
      for (int left = 0; left < rank; left += SLAB) {
        int first = left;
        mapRows(
            point,
            slab,
            (row, from, fromAt, to, toAt) -> {
              for (int j = 0; j < SLAB; j++) {
                to[toAt + j] = first + j < rank ? scales[row] * from[fromAt + first + j] : 0;
              }
            });
        matrix.apply(slab, product);
        sum += product.dot(slab);
      }
    }
    return sum;
  }

  static void forEachRow(Block point, RowVisitor visitor) {
    double[] values = new double[BATCH * point.columns()];
    for (int first = 0; first < point.rows(); first += BATCH) {
      int count = Math.min(BATCH, point.rows() - first);
      point.readRows(first, count, values);
      for (int i = 0; i < count; i++) {
        visitor.visit(first + i, values, i * point.columns());
      }
    }
  }

  static double length(double[] values, int at, int count) {
    double squares = 0;
    for (int j = at; j < at + count; j++) {
      squares += values[j] * values[j];
    }
    return Math.sqrt(squares);
  }

  private static void mapRows(Block source, Block target, RowMapper mapper) {
    double[] batch = new double[BATCH * target.columns()];
    forEachRow(
        source,
        (row, values, at) -> {
          int within = row % BATCH;
          mapper.map(row, values, at, batch, within * target.columns());
          if (within == BATCH - 1 || row == source.rows() - 1) {
            target.writeRows(row - within, within + 1, batch);
          }
        });
  }
}
