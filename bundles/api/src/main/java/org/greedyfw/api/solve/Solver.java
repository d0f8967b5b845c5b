package org.greedyfw.api.solve;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Backend;
import org.osgi.annotation.versioning.ProviderType;

/** The service that finds methods and backends by name, and runs the loop. */
@ProviderType
public interface Solver {
  /**
   * Runs the method that the run's settings name; for {@code auto}, plain GFW.
   *
   * @throws org.greedyfw.api.UnavailableException if no such method is installed
   * @throws org.greedyfw.api.InputException if it does not accept the objective and the set
   * @throws org.greedyfw.api.GfwException if the objective or the oracle gives a non-finite number
   */
  Result solve(Run run);

  /**
   * The backend that the settings name; for {@code auto}, the one with the best {@link
   * Backend#rating} for this work.
   *
   * @throws org.greedyfw.api.UnavailableException if it is missing or cannot work here
   */
  Backend backend(Settings settings, long entries, int columns);
}
