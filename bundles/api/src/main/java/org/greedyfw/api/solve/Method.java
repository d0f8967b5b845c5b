package org.greedyfw.api.solve;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that takes steps; the solver decides when to stop and tells the listeners. */
@ConsumerType
public interface Method extends Named {
  /** Why it cannot drive this objective over this set, or empty if it can. */
  default Optional<String> objection(Objective objective, Oracle oracle) {
    return Optional.empty();
  }

  /** Evaluates the run's start, and returns the state from which to step. */
  Stepper start(Run run);
}
