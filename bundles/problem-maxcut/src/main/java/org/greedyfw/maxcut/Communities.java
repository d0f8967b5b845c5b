package org.greedyfw.maxcut;

import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.osgi.annotation.versioning.ProviderType;

/** The service that splits a graph in two with the greatest modularity. */
@ProviderType
public interface Communities {
  /**
   * Solves the relaxation of modularity, rounds it and improves the split.
   *
   * @throws org.greedyfw.api.InputException if a weight is negative or none is positive
   */
  Partition solve(Graph graph, CutOptions options, Settings settings);
}
