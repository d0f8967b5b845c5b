package org.greedyfw.backend.cpu;

import java.util.List;
import org.greedyfw.api.data.SymmetricMatrix;

/** The terms weight · u uᵀ of a matrix, applied through the short rows uᵀX. */
final class RankOneTerms<A> {
  private final List<SymmetricMatrix.RankOne> terms;
  private final Kernels<A> kernels;
  private final Scratch<A> projections;
  private final int origin;

  RankOneTerms(SymmetricMatrix matrix, Kernels<A> kernels) {
    terms = matrix.terms();
    this.kernels = kernels;
    projections = new Scratch<>(kernels, terms.size());
    origin = kernels.origin();
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }

  /** Computes uᵀX for each term. */
  void project(CpuBlock<A> x) {
    for (int t = 0; t < terms.size(); t++) {
      kernels.clear(projections.get(t, x.stride()), origin, x.stride());
    }
    for (int row = 0; row < x.rows() && !isEmpty(); row++) {
      count(row, 1, x);
    }
  }

  /** Adds a row of Σ weight · u uᵀX to {@code out}. */
  void addTo(int row, A out, int at, int stride) {
    for (int t = 0; t < terms.size(); t++) {
      double factor = terms.get(t).weight() * terms.get(t).get(row);
      kernels.combine(1, out, at, factor, projections.get(t, stride), origin, out, at, stride);
    }
  }

  /** Updates one row of b, given its gradient from the base, and keeps uᵀB current. */
  void relax(int row, A gradient, int at, CpuBlock<A> b, RowUpdates totals) {
    count(row, -1, b);
    addTo(row, gradient, at, b.stride());
    kernels.relax(gradient, at, b.data(), b.at(row), 1, b.stride(), totals);
    count(row, 1, b);
  }

  private void count(int row, int sign, CpuBlock<A> x) {
    for (int t = 0; t < terms.size(); t++) {
      A sum = projections.get(t, x.stride());
      double factor = sign * terms.get(t).get(row);
      kernels.combine(1, sum, origin, factor, x.data(), x.at(row), sum, origin, x.stride());
    }
  }
}
