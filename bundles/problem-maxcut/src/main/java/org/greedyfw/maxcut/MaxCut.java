package org.greedyfw.maxcut;

import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.osgi.annotation.versioning.ProviderType;

/** The service that splits a graph's vertices so that the edges across weigh the most. */
@ProviderType
public interface MaxCut {
  /** Solves the relaxation for a quarter of the Laplacian, rounds it and improves the cut. */
  Partition solve(Graph graph, CutOptions options, Settings settings);
}
