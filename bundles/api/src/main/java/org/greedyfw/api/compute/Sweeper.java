package org.greedyfw.api.compute;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Block-coordinate ascent on ⟨B, AB⟩ over unit rows. For i = 1, …, n in turn, with g = Σ aᵢⱼbⱼ over
 * j ≠ i:
 *
 * <pre>bᵢ ← unit((1 + β)·unit(g) − β·bᵢ)</pre>
 *
 * <p>A row with g = 0 stays. A backend may update consecutive rows that do not interact at once, so
 * numbering the rows by colour class makes a sweep parallel. It may do so despite rank-one terms of
 * negative weight, if it holds the rows back so that every sweep still gains.
 */
@ConsumerType
public interface Sweeper {
  /** Updates every row once, with over-relaxation 0 ≤ β &lt; 1. */
  void sweep(Block unitRows, double beta);

  /** What the last sweep added to ⟨B, AB⟩. */
  double gain();

  /** The sum of the rows' Frank-Wolfe gaps in the last sweep, each just before its update. */
  double gap();

  /** How far the last sweep moved B, in the Frobenius norm. */
  double step();
}
