package org.greedyfw.api.solve;

import java.util.Optional;
import org.greedyfw.api.data.SparseMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What linear programming proves about a polyhedron, for bounds on objectives that are not linear
 * too. An oracle offers it through {@link Oracle#duality()}, and it watches that oracle's clock.
 */
@ConsumerType
public interface Duality {
  /** For each variable, a number that no point of the set is below; −∞ if none was found. */
  double[] least();

  /** For each variable, a number that no point of the set is above; ∞ if none was found. */
  double[] most();

  /** Whether the set is known to hold every point between those limits. */
  default boolean isBox() {
    return false;
  }

  /**
   * Maximises ⟨direction, x⟩, with more care than a step needs.
   *
   * @throws org.greedyfw.api.NoOptimumException if the set is empty or the score has no end
   * @throws java.util.concurrent.CancellationException if the oracle's clock is over
   */
  Optimum certify(double[] direction);

  /**
   * The sections of the set, if it offers them. Each row u of {@code forms} adds a variable that
   * equals ⟨u, x⟩, after the set's own.
   */
  default Optional<Sections> sections(SparseMatrix forms) {
    return Optional.empty();
  }

  /** A point of the set with its dual. */
  @ConsumerType
  interface Optimum {
    /** The point, which meets the constraints up to rounding. */
    double[] point();

    /**
     * For each row, the rate at which the maximum grows with the row's limit: positive at an upper
     * limit, and negative at a lower one.
     */
    double[] multipliers();

    /** The same for the bounds of each variable: the direction less Aᵀ times the multipliers. */
    double[] reducedCosts();

    /** Whether the point and the multipliers were found to meet the conditions of an optimum. */
    boolean isConfirmed();

    /** No point of the set scores more than this, in exact arithmetic. It may be infinite. */
    double bound();
  }
}
