package org.greedyfw.maxcut.partition;

import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.maxcut.Communities;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Splits a graph by the relaxation of its modularity. */
@Component(service = Communities.class)
public final class CommunitySolver implements Communities {
  private final UnitDiagonalSdp sdp;

  /** Takes the solver of the relaxation. */
  @Activate
  public CommunitySolver(@Reference UnitDiagonalSdp sdp) {
    this.sdp = sdp;
  }

  @Override
  public Partition solve(Graph graph, CutOptions options, Settings settings) {
    if (options.isExact()) {
      throw new InputException("there is no exact search for communities");
    }
    requireNonNegative(graph);
    return Partitioner.solve(sdp, new ModularityProblem(graph), options, settings);
  }

  private static void requireNonNegative(Graph graph) {
    SparseMatrix weights = graph.weights();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      requireNonNegative(graph, vertex, vertex, graph.loop(vertex));
      for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
        requireNonNegative(graph, vertex, weights.column(k), weights.value(k));
      }
    }
  }

  private static void requireNonNegative(Graph graph, int from, int to, double weight) {
    if (weight < 0) {
      throw new InputException(
          "modularity needs weights that are not negative, but the edge from "
              + graph.name(from)
              + " to "
              + graph.name(to)
              + " has "
              + weight);
    }
  }
}
