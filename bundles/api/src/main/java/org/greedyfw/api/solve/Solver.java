package org.greedyfw.api.solve;

import java.util.Set;
import java.util.function.Function;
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

  /**
   * Does some work on that {@link #backend}. A rating knows only the size of the matrix, so a
   * device that was chosen by it may yet refuse the work, with an {@code InputException}. The work
   * then starts again on the backend that small problems get, and the user gets a note.
   */
  <T> T onBackend(Settings settings, long entries, int columns, Function<Backend, T> work);

  /**
   * The method that the settings name; for {@code auto}, the one with the best {@link
   * Method#rating} for these offers.
   *
   * @throws org.greedyfw.api.UnavailableException if there is none
   */
  Method method(Settings settings, Set<Method.Offer> offers);
}
