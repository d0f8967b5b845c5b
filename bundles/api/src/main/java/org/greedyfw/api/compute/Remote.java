package org.greedyfw.api.compute;

import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Data that lies on other machines, where a backend works on it. A call that needs the data takes a
 * round trip, so callers make few and large ones. Closing frees what those machines hold.
 */
@ConsumerType
public interface Remote extends AutoCloseable {
  /** The name of the backend that holds it. */
  String backend();

  /**
   * The settings with that backend selected.
   *
   * @throws InputException if they name another
   */
  default Settings onItsBackend(Settings settings) {
    if (!settings.backend().equals(Settings.AUTO) && !settings.backend().equals(backend())) {
      throw new InputException(
          "the data lies on backend " + backend() + ", not on " + settings.backend());
    }
    return settings.withBackend(backend());
  }

  @Override
  void close();
}
