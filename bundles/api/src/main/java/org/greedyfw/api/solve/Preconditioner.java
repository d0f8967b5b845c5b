package org.greedyfw.api.solve;

import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A positive definite operator near (Λ − A)⁻¹, for an objective ⟨Y, AY⟩ over {@link StiefelBlocks}
 * whose multipliers at the optimum are Λ. It serves one run, and blocks of any number of columns.
 */
@ConsumerType
@FunctionalInterface
public interface Preconditioner extends Operator {
  /**
   * Shows it a new iterate, which it may adapt to. Until the next, the blocks of that shape that it
   * is applied to are tangents there.
   */
  default void moveTo(Block point) {}
}
