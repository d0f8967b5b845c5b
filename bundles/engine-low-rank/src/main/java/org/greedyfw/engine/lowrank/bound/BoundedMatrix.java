package org.greedyfw.engine.lowrank.bound;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.ImplicitMatrix;

/** What the certifier knows of a matrix A besides its products. */
public interface BoundedMatrix {
  /**
   * The sizes that set the scale of slacks and of rounding.
   *
   * @param ceiling about the bound that needs no factor, which no other needs to exceed
   * @param norm at least the norm of A
   * @param magnitude the sum of the magnitudes of the entries, or a number like it
   */
  record Extent(double ceiling, double norm, double magnitude) {}

  /** The number of rows. */
  int size();

  /** The entries that a product runs through. */
  long entries();

  /** Its sizes. */
  Extent extent();

  /** The matrix itself, if it is sparse and its rows are in the order of a colouring. */
  Optional<SymmetricMatrix> coloured();

  /**
   * Whether its owner supplies the proofs. They are then always used, since Lanczos may be
   * hopeless.
   */
  boolean hasOwnProver();

  /** Whether each product takes a round trip, however few its columns. */
  default boolean isRemote() {
    return false;
  }

  /**
   * The means to prove bounds, if an attempt costs at most {@code maxCost} and leaves memory to
   * spare.
   *
   * @throws org.greedyfw.api.InputException if any cost is allowed, but an attempt cannot fit in
   *     memory
   */
  Optional<ImplicitMatrix.Prover> planProof(double maxCost, Clock clock);
}
