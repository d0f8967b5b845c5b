package org.greedyfw.api.solve;

import java.util.Optional;
import java.util.Set;
import org.greedyfw.api.Named;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that takes steps; the solver decides when to stop and tells the listeners. */
@ConsumerType
public interface Method extends Named {
  /** What a quadratic form over {@link StiefelBlocks} may offer to a method. */
  enum Offer {
    /** The rows are unit rows, and the backend can update one at a time. */
    SWEEPS,
    /** The run has a {@link Run#preconditioner()}. */
    PRECONDITIONER,
    /** Each product is a round trip to other machines, beside which all other work is free. */
    ROUND_TRIPS
  }

  /** How a method may like the matrix of such a form. */
  enum Preference {
    /** With rows that do not interact next to each other. */
    COLOURED_ROWS,
    /** With its diagonal, although that only adds a constant. */
    DIAGONAL
  }

  /**
   * How well it suits such a form. Left to choose, the low-rank engine takes the method with the
   * highest rating, and never a negative one. Greedy Frank-Wolfe with momentum, which needs no
   * offer, rates 0.
   */
  default int rating(Set<Offer> offers) {
    return -1;
  }

  /** How it likes the matrix. It must work with any. */
  default Set<Preference> preferences() {
    return Set.of();
  }

  /** Why it cannot drive this objective over this set, or empty if it can. */
  default Optional<String> objection(Objective objective, Oracle oracle) {
    return Optional.empty();
  }

  /** Evaluates the run's start, and returns the state from which to step. */
  Stepper start(Run run);
}
