package org.greedyfw.backend.cpu;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Sweeper;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** A symmetric matrix as its base part, plus its diagonal and rank-one terms. */
final class CpuOperator implements Operator, Sweeper {
  private final SymmetricMatrix matrix;
  private final Workers workers;
  private final boolean hasDiagonal;
  private final RowUpdates totals = new RowUpdates();
  private final Map<Precision, Parts<?>> prepared = new EnumMap<>(Precision.class);
  private @Nullable SparsePattern pattern;

  private record Parts<A>(BasePart<A> base, RankOneTerms<A> terms) {}

  CpuOperator(SymmetricMatrix matrix, Workers workers) {
    this.matrix = matrix;
    this.workers = workers;
    hasDiagonal = IntStream.range(0, matrix.size()).anyMatch(i -> matrix.diagonalPart(i) != 0);
  }

  @Override
  public void apply(Block x, Block product) {
    if (x == product) {
      throw new IllegalArgumentException("a product cannot overwrite its operand");
    }
    multiply(CpuBlock.of(x), product);
  }

  @Override
  public void trim() {
    prepared
        .keySet()
        .removeIf(
            precision -> precision == Precision.DOUBLE || matrix.base() instanceof DenseMatrix);
  }

  @Override
  public Optional<Sweeper> sweeper() {
    return Optional.of(this);
  }

  @Override
  public void sweep(Block unitRows, double beta) {
    totals.reset(beta);
    sweep(CpuBlock.of(unitRows));
  }

  @Override
  public double gain() {
    return totals.gain();
  }

  @Override
  public double gap() {
    return totals.gap();
  }

  @Override
  public double step() {
    return totals.step();
  }

  private <A> void multiply(CpuBlock<A> x, Block product) {
    Parts<A> parts = partsFor(x);
    CpuBlock<A> out = x.alike(product);
    parts.base.multiply(x, out);
    if (hasDiagonal || !parts.terms.isEmpty()) {
      parts.terms.project(x);
      x.sumOverChunks(
          (first, end, worker) -> {
            for (int row = first; row < end; row++) {
              int at = x.at(row);
              x.kernels()
                  .combine(
                      1,
                      out.data(),
                      at,
                      matrix.diagonalPart(row),
                      x.data(),
                      at,
                      out.data(),
                      at,
                      x.stride());
              parts.terms.addTo(row, out.data(), at, x.stride());
            }
            return 0;
          });
    }
  }

  private <A> void sweep(CpuBlock<A> rows) {
    Parts<A> parts = partsFor(rows);
    parts.terms.project(rows);
    parts.base.sweep(rows, parts.terms, totals);
  }

  @SuppressWarnings("unchecked") // The precision fixes the array type.
  private <A> Parts<A> partsFor(CpuBlock<A> block) {
    if (block.rows() != matrix.size()) {
      throw new IllegalArgumentException(
          "a block of " + block.rows() + " rows for a matrix of size " + matrix.size());
    }
    Parts<?> parts = prepared.get(block.precision());
    if (parts == null) {
      BasePart<A> base = base(block.kernels());
      parts =
          new Parts<>(
              base,
              new RankOneTerms<>(
                  matrix, block.kernels(), workers, pattern == null ? 1 : pattern.longestRun()));
      prepared.put(block.precision(), parts);
    }
    return (Parts<A>) parts;
  }

  private <A> BasePart<A> base(Kernels<A> kernels) {
    if (matrix.base() instanceof SparseMatrix sparse) {
      if (pattern == null) {
        pattern = new SparsePattern(sparse);
      }
      return new SparsePart<>(pattern, matrix.scale(), kernels, workers);
    }
    return new DensePart<>((DenseMatrix) matrix.base(), matrix.scale(), kernels, workers);
  }
}
