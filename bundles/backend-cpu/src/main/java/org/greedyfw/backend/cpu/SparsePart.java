package org.greedyfw.backend.cpu;

import java.util.Arrays;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.SparseMatrix;

/** Products and sweeps with a sparse base. */
final class SparsePart<A> implements BasePart<A> {
  /**
   * Rows whose gradients are gathered before any is updated. Keeping the two apart lets the cache
   * misses of many rows overlap, and this many stay in the first-level cache.
   */
  private static final int BATCH = 32;

  private final SparsePattern pattern;
  private final Kernels<A> kernels;
  private final Workers workers;
  private final A values;
  private final Scratch<A> gradients;
  private final RowUpdates[] chunkTotals;
  private final ThreadChoice choice;
  private double magnitude;

  SparsePart(SparsePattern pattern, double scale, Kernels<A> kernels, Workers workers) {
    this.pattern = pattern;
    this.kernels = kernels;
    this.workers = workers;
    values = kernels.allocate(pattern.column.length);
    int next = 0;
    for (int row = 0; row < pattern.source.rows(); row++) {
      next = copyRow(row, scale, next);
    }
    gradients = new Scratch<>(kernels, workers.count());
    chunkTotals = new RowUpdates[pattern.longestRun()];
    choice = new ThreadChoice(workers);
    Arrays.setAll(chunkTotals, chunk -> new RowUpdates());
  }

  @Override
  public void multiply(CpuBlock<A> x, CpuBlock<A> out) {
    int[] chunks = pattern.productStart;
    workers.forEach(
        chunks.length - 1,
        (chunk, worker) -> {
          for (int first = chunks[chunk]; first < chunks[chunk + 1]; first += BATCH) {
            gather(first, Math.min(first + BATCH, chunks[chunk + 1]), x, out.data(), out.at(first));
          }
        });
  }

  @Override
  public void sweep(CpuBlock<A> b, RankOneTerms<A> terms, RowUpdates totals) {
    boolean independent = terms.allowsChunks(chunkTotals.length, magnitude);
    choice.run(
        threads -> {
          for (int run = 0; run + 1 < pattern.runStart.length; run++) {
            int end = pattern.runStart[run + 1];
            int step = independent ? end - pattern.runStart[run] : 1;
            for (int first = pattern.runStart[run]; first < end; first += step) {
              sweepTogether(first, step, threads, b, terms, totals);
            }
          }
        });
  }

  private void sweepTogether(
      int first,
      int count,
      Workers threads,
      CpuBlock<A> b,
      RankOneTerms<A> terms,
      RowUpdates totals) {
    double beta = totals.omega() - 1;
    threads.forEach(
        count,
        (index, worker) -> {
          chunkTotals[index].reset(beta);
          sweepChunk(first + index, index, count, worker, b, terms);
        });
    for (int index = 0; index < count; index++) {
      totals.add(chunkTotals[index]);
    }
    totals.addGain(terms.merge(count, b.stride()));
  }

  /** Sweeps a chunk that is number {@code index} of {@code count} that go together. */
  private void sweepChunk(
      int chunk, int index, int count, int worker, CpuBlock<A> b, RankOneTerms<A> terms) {
    int stride = b.stride();
    int origin = kernels.origin();
    A gradient = gradients.get(worker, BATCH * stride);
    A work = b.scratch(worker, BATCH * (kernels.lanes() + 1));
    A view = terms.isEmpty() ? work : terms.open(index, stride);
    RowUpdates totals = chunkTotals[index];
    int end = pattern.chunkStart[chunk + 1];
    for (int first = pattern.chunkStart[chunk]; first < end; first += BATCH) {
      int rows = Math.min(BATCH, end - first);
      gather(first, first + rows, b, gradient, origin);
      if (terms.isEmpty()) {
        kernels.relax(gradient, origin, b.data(), b.at(first), rows, stride, work, totals);
      } else {
        for (int i = 0; i < rows; i++) {
          terms.relax(first + i, count, view, gradient, origin + i * stride, b, work, totals);
        }
      }
    }
  }

  private void gather(int first, int end, CpuBlock<A> x, A out, int outAt) {
    kernels.gather(
        pattern.start,
        pattern.column,
        values,
        first,
        end,
        x.data(),
        x.at(0),
        x.stride(),
        out,
        outAt);
  }

  private int copyRow(int row, double scale, int from) {
    SparseMatrix source = pattern.source;
    int next = from;
    for (int k = source.rowStart(row); k < source.rowStart(row + 1); k++) {
      if (source.column(k) != row) {
        kernels.set(values, next++, scale * source.value(k));
        magnitude += Math.abs(scale * source.value(k));
      }
    }
    return next;
  }
}
