package org.greedyfw.backend.cpu;

/** The scaled off-diagonal entries of a matrix's base, in one precision. */
interface BasePart<A> {
  /** out ← this · x. */
  void multiply(CpuBlock<A> x, CpuBlock<A> out);

  /** Updates the rows of b in order for this part plus {@code terms}, adding to {@code totals}. */
  void sweep(CpuBlock<A> b, RankOneTerms<A> terms, RowUpdates totals);
}
