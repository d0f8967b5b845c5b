package org.greedyfw.backend.cpu;

import java.util.Locale;
import java.util.Objects;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Memory;

/**
 * A block in one array, row by row. Rows are padded with zeros to whole vectors.
 *
 * <p>Work is cut into chunks of rows that depend on the shape alone, and partial sums are added in
 * order, so the number of threads changes no bit of any result.
 */
final class CpuBlock<A> implements Block {
  /**
   * Entries in a chunk: a few microseconds of work, and short enough to sum in single precision.
   */
  private static final int CHUNK_ENTRIES = 8192;

  /** The most partial results that {@link #transposeTimes} holds. */
  private static final int MAX_PARTIAL_PRODUCTS = 16;

  private final CpuWorkspace workspace;
  private final Kernels<A> kernels;
  private final Scratch<A> scratch;
  private final int rows;
  private final int columns;
  private final int stride;
  private final int origin;
  private final int chunkRows;
  private final double[] partialSums;
  private A data;
  private int length;

  /** Work on the rows from {@code first} up to {@code end}, giving a term of a sum. */
  @FunctionalInterface
  interface Chunk {
    double run(int first, int end, int worker);
  }

  CpuBlock(CpuWorkspace workspace, Kernels<A> kernels, Scratch<A> scratch, int rows, int columns) {
    if (rows < 0 || columns < 1) {
      throw new IllegalArgumentException("no block has the shape " + rows + " x " + columns);
    }
    long lanes = columns == 1 ? 1 : kernels.lanes();
    long padded = (columns + lanes - 1) / lanes * lanes;
    // The spare entries let a product read a whole group of columns beyond the last row.
    long length = kernels.origin() + rows * padded + Kernels.ROW_GROUP;
    String what = "a " + rows + " x " + columns + " block";
    Memory.require(length * (kernels.precision() == Precision.SINGLE ? 4.0 : 8.0), what);
    if (length > Integer.MAX_VALUE - 8) {
      throw new InputException(what + " has more than the 2^31 entries that an iterate may have");
    }
    this.workspace = workspace;
    this.kernels = kernels;
    this.scratch = scratch;
    this.rows = rows;
    this.columns = columns;
    stride = (int) padded;
    origin = kernels.origin();
    chunkRows = Math.max(1, CHUNK_ENTRIES / stride);
    partialSums = new double[(rows + chunkRows - 1) / chunkRows];
    this.length = (int) length;
    data = scratch.allocate(this.length);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public Precision precision() {
    return kernels.precision();
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }

  @Override
  public void readRows(int first, int count, double[] target) {
    Objects.checkFromIndexSize(first, count, rows);
    int run = stride == columns ? count : 1;
    for (int row = 0; row < count; row += run) {
      kernels.store(data, at(first + row), target, row * columns, run * columns);
    }
  }

  @Override
  public void writeRows(int first, int count, double[] source) {
    Objects.checkFromIndexSize(first, count, rows);
    int run = stride == columns ? count : 1;
    for (int row = 0; row < count; row += run) {
      kernels.load(1, source, row * columns, data, at(first + row), run * columns);
    }
  }

  @Override
  public void copyFrom(Block source) {
    if (source.precision() == precision()) {
      A from = alike(source).data;
      sumOverChunks(
          (first, end, worker) -> {
            System.arraycopy(from, at(first), data, at(first), (end - first) * stride);
            return 0;
          });
      return;
    }
    requireShape(source, rows, columns);
    double[][] buffers =
        new double[workspace.workers().count()][Math.min(rows, chunkRows) * columns];
    CpuBlock<?> from = of(source);
    sumOverChunks(
        (first, end, worker) -> {
          from.readRows(first, end - first, buffers[worker]);
          writeRows(first, end - first, buffers[worker]);
          return 0;
        });
  }

  @Override
  public void swap(Block other) {
    CpuBlock<A> that = alike(other);
    A mine = data;
    data = that.data;
    that.data = mine;
  }

  @Override
  public void combine(double a, Block x, double b, Block y) {
    A xs = alike(x).data;
    A ys = alike(y).data;
    sumOverChunks(
        (first, end, worker) -> {
          int at = at(first);
          kernels.combine(a, xs, at, b, ys, at, data, at, (end - first) * stride);
          return 0;
        });
  }

  @Override
  public double dot(Block other) {
    A others = alike(other).data;
    return sumOverChunks(
        (first, end, worker) ->
            kernels.dot(data, at(first), others, at(first), (end - first) * stride));
  }

  @Override
  public double distance(Block other) {
    A others = alike(other).data;
    return Math.sqrt(
        sumOverChunks(
            (first, end, worker) -> {
              int length = (end - first) * stride;
              A difference = scratch.get(worker, length);
              kernels.combine(
                  1, data, at(first), -1, others, at(first), difference, origin, length);
              return kernels.dot(difference, origin, difference, origin, length);
            }));
  }

  @Override
  public DenseMatrix transposeTimes(Block other) {
    A others = alike(other).data;
    int height = Kernels.wholeGroups(columns);
    int parts = Math.max(1, Math.min(MAX_PARTIAL_PRODUCTS, partialSums.length / 2));
    double[][] sums = new double[parts][columns * stride];
    Workers.Task part =
        (index, worker) -> {
          A product = scratch.get(worker, height * stride);
          for (int first = index * chunkRows; first < rows; first += parts * chunkRows) {
            int depth = Math.min(chunkRows, rows - first);
            kernels.clear(product, origin, height * stride);
            kernels.multiplyAdd(
                data, at(first), 1, stride, others, at(first), product, origin, height, stride,
                depth);
            for (int k = 0; k < columns * stride; k++) {
              sums[index][k] += kernels.get(product, origin + k);
            }
          }
        };
    workspace.workers().forEach(parts, part);
    for (int index = 1; index < parts; index++) {
      for (int k = 0; k < columns * stride; k++) {
        sums[0][k] += sums[index][k];
      }
    }
    DenseMatrix.Builder result = DenseMatrix.builder(columns, columns);
    for (int row = 0; row < columns; row++) {
      result.setRow(row, sums[0], row * stride);
    }
    return result.build();
  }

  @Override
  public void setProduct(Block x, DenseMatrix small) {
    A xs = alike(x).data;
    CpuBlock<A> factors = new CpuBlock<>(workspace, kernels, scratch, columns, columns);
    factors.write(small);
    sumOverChunks(
        (first, end, worker) -> {
          // The kernel takes whole groups of rows, which may reach beyond the block.
          int height = Kernels.wholeGroups(end - first);
          int length = height * stride;
          A work = scratch.get(worker, 2 * length);
          kernels.clear(work, origin, 2 * length);
          System.arraycopy(xs, at(first), work, origin + length, (end - first) * stride);
          kernels.multiplyAdd(
              work,
              origin + length,
              stride,
              1,
              factors.data,
              origin,
              work,
              origin,
              height,
              stride,
              columns);
          System.arraycopy(work, origin, data, at(first), (end - first) * stride);
          return 0;
        });
  }

  @Override
  public void setRowDots(Block x, Block y) {
    RowOperations.dots(of(x), y, false, this);
  }

  @Override
  public void setRowNorms(Block x) {
    RowOperations.dots(of(x), x, true, this);
  }

  @Override
  public void addScaledRows(Block x, double a, Block factors, Block y) {
    RowOperations.addScaled(alike(x).data, a, factors, alike(y).data, this);
  }

  @Override
  public void normaliseRows(Block x, Block fallback) {
    RowOperations.normalise(alike(x).data, alike(fallback).data, this);
  }

  @Override
  public void close() {
    scratch.recycle(data, length);
    length = 0;
    data = kernels.allocate(0);
  }

  static CpuBlock<?> of(Block block) {
    if (block instanceof CpuBlock<?> own) {
      return own;
    }
    throw new IllegalArgumentException("the block belongs to another backend");
  }

  /** Another block, after checking that it has this one's shape and precision. */
  @SuppressWarnings("unchecked") // The kernels fix the array type.
  CpuBlock<A> alike(Block other) {
    requireShape(other, rows, columns);
    if (other.precision() != precision()) {
      throw new IllegalArgumentException("the blocks differ in precision");
    }
    return (CpuBlock<A>) of(other);
  }

  /**
   * Another block, after checking that it can take a {@code height} x {@code depth} matrix times
   * this.
   */
  @SuppressWarnings("unchecked") // The kernels fix the array type.
  CpuBlock<A> productInto(Block product, int height, int depth) {
    requireShape(this, depth, columns);
    requireShape(product, height, columns);
    if (product == this || product.precision() != precision()) {
      throw new IllegalArgumentException("a product needs another block of the same precision");
    }
    return (CpuBlock<A>) of(product);
  }

  A scratch(int worker, int length) {
    return scratch.get(worker, length);
  }

  Kernels<A> kernels() {
    return kernels;
  }

  A data() {
    return data;
  }

  int stride() {
    return stride;
  }

  /** The index of a row's first entry. */
  int at(int row) {
    return origin + row * stride;
  }

  double sumOverChunks(Chunk chunk) {
    workspace
        .workers()
        .forEach(
            partialSums.length,
            (index, worker) -> {
              int first = index * chunkRows;
              partialSums[index] = chunk.run(first, Math.min(rows, first + chunkRows), worker);
            });
    double sum = 0;
    for (double term : partialSums) {
      sum += term;
    }
    return sum;
  }

  static void requireShape(Block block, int rows, int columns) {
    if (block.rows() != rows || block.columns() != columns) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "a %d x %d block where %d x %d is needed",
              block.rows(),
              block.columns(),
              rows,
              columns));
    }
  }
}
