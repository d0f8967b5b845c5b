package org.greedyfw.sync;

import org.greedyfw.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** The service that finds the poses that best fit relative measurements. */
@ProviderType
public interface PoseSync {
  /**
   * Minimises the sum of the {@link Measurement}s' terms, to a relative gap of the settings'
   * tolerance, by default 1e-4. The values of the graph's own poses are not used.
   *
   * @throws org.greedyfw.api.InputException if the graph has no measurement
   */
  PoseEstimate solve(PoseGraph graph, SyncOptions options, Settings settings);
}
