package org.greedyfw.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Sees every iterate of a run, the start included, on the run's own thread. */
@ConsumerType
@FunctionalInterface
public interface Listener {
  /** Called once for each iterate. */
  void onIterate(Progress progress);
}
