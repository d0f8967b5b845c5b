package org.greedyfw.backend.cpu;

import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * The terms weight · u uᵀ of a matrix, applied through the short rows uᵀX.
 *
 * <p>They join all rows, so a sweep could take only one row at a time. But if k chunks of rows
 * change uᵀB by δ₁, …, δₖ at once, then ‖Σδ‖² ≤ k·Σ‖δ‖². For negative weights, a chunk that counts
 * its own change k times therefore gains at least what it believes, whatever the others do.
 */
final class RankOneTerms<A> {
  /** The most partial sums that a projection holds. */
  private static final int MOST_PARTS = 16;

  private static final int LEAST_PART_ROWS = 4096;
  private static final double MOST_DRAG = 0.25;

  private final List<SymmetricMatrix.RankOne> terms;
  private final Kernels<A> kernels;
  private final Workers workers;
  private final int origin;

  /** Σ|weight|·‖u‖². */
  private final double trace;

  /** The rows uᵀX, one after another. */
  private final Scratch<A> projections;

  /** The same as each chunk sees them. */
  private final Scratch<A> views;

  RankOneTerms(SymmetricMatrix matrix, Kernels<A> kernels, Workers workers, int mostChunks) {
    terms = matrix.terms();
    this.kernels = kernels;
    this.workers = workers;
    projections = new Scratch<>(kernels, 1);
    views = new Scratch<>(kernels, isEmpty() ? 0 : Math.max(MOST_PARTS, mostChunks));
    origin = kernels.origin();
    trace =
        terms.stream()
            .mapToDouble(
                term ->
                    Math.abs(term.weight())
                        * IntStream.range(0, matrix.size())
                            .mapToDouble(i -> term.get(i) * term.get(i))
                            .sum())
            .sum();
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }

  /**
   * Whether this many chunks may be updated at once. Counting a change that often also holds each
   * row back, which must be slight beside a base whose entries have this total magnitude.
   */
  boolean allowsChunks(int chunks, double magnitude) {
    return terms.stream().allMatch(term -> term.weight() <= 0)
        && chunks * trace <= MOST_DRAG * magnitude;
  }

  /** Computes uᵀX for each term. */
  void project(CpuBlock<A> x) {
    if (isEmpty()) {
      return;
    }
    int length = terms.size() * x.stride();
    int parts = Math.min(MOST_PARTS, 1 + x.rows() / LEAST_PART_ROWS);
    workers.forEach(
        parts,
        (part, worker) -> {
          A sum = views.get(part, length);
          kernels.clear(sum, origin, length);
          int end = (int) ((long) x.rows() * (part + 1) / parts);
          for (int row = (int) ((long) x.rows() * part / parts); row < end; row++) {
            count(row, 1, x, sum);
          }
        });
    A total = projections.get(0, length);
    kernels.clear(total, origin, length);
    for (int part = 0; part < parts; part++) {
      kernels.combine(1, total, origin, 1, views.get(part, length), origin, total, origin, length);
    }
  }

  /** Adds a row of Σ weight · u uᵀX to {@code out}. */
  void addTo(int row, A out, int at, int stride) {
    addTo(row, projections.get(0, 0), out, at, stride);
  }

  /** Updates one row of b, given its gradient from the base, and keeps uᵀB current. */
  void relax(int row, A gradient, int at, CpuBlock<A> b, A work, RowUpdates totals) {
    relax(row, 1, projections.get(0, 0), gradient, at, b, work, totals);
  }

  /** Gives a chunk its own view of uᵀB. */
  A open(int chunk, int stride) {
    A view = views.get(chunk, terms.size() * stride);
    System.arraycopy(projections.get(0, 0), origin, view, origin, terms.size() * stride);
    return view;
  }

  /** Updates one row for one of {@code chunks} chunks, and keeps that chunk's view current. */
  void relax(
      int row, int chunks, A view, A gradient, int at, CpuBlock<A> b, A work, RowUpdates totals) {
    count(row, -chunks, b, view);
    addTo(row, view, gradient, at, b.stride());
    kernels.relax(gradient, at, b.data(), b.at(row), 1, b.stride(), work, totals);
    count(row, chunks, b, view);
  }

  /** Brings uᵀB up to date from the chunks' views, and returns what they gained unawares. */
  double merge(int chunks, int stride) {
    A projection = projections.get(0, 0);
    double gain = 0;
    for (int k = origin; k < origin + terms.size() * stride; k++) {
      double before = kernels.get(projection, k);
      double sum = 0;
      double squares = 0;
      for (int chunk = 0; chunk < chunks; chunk++) {
        double change = (kernels.get(views.get(chunk, 0), k) - before) / chunks;
        sum += change;
        squares += change * change;
      }
      kernels.set(projection, k, before + sum);
      gain += terms.get((k - origin) / stride).weight() * (sum * sum - chunks * squares);
    }
    return gain;
  }

  private void addTo(int row, A view, A out, int at, int stride) {
    for (int t = 0; t < terms.size(); t++) {
      double factor = terms.get(t).weight() * terms.get(t).get(row);
      kernels.combine(1, out, at, factor, view, origin + t * stride, out, at, stride);
    }
  }

  private void count(int row, int times, CpuBlock<A> x, A view) {
    for (int t = 0; t < terms.size(); t++) {
      int at = origin + t * x.stride();
      kernels.combine(
          1, view, at, times * terms.get(t).get(row), x.data(), x.at(row), view, at, x.stride());
    }
  }
}
