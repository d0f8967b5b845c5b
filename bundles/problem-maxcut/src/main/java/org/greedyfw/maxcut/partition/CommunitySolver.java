package org.greedyfw.maxcut.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.Communities;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Modularity as sᵀ(W − ddᵀ/2m)s/4m, for weights W with degrees d and total m. The matrix stays
 * sparse plus rank one.
 */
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
    requireNonNegative(graph);
    double[] shares = graph.degrees();
    double twiceTotal = Arrays.stream(shares).sum();
    if (!(twiceTotal > 0)) {
      throw new InputException("modularity needs a graph with at least one edge");
    }
    Arrays.setAll(shares, i -> shares[i] / twiceTotal);
    SymmetricMatrix matrix =
        SymmetricMatrix.of(graph).times(0.5 / twiceTotal).plusRankOne(-0.5, shares);
    return Partitioner.solve(
        sdp, matrix, 0, signs -> modularity(graph, shares, twiceTotal, signs), options, settings);
  }

  /** With a share p of the degrees on one side, chance would cut 2p(1 − p) of the weight. */
  private static double modularity(Graph graph, double[] shares, double twiceTotal, byte[] signs) {
    double share =
        IntStream.range(0, signs.length)
            .filter(i -> signs[i] != signs[0])
            .mapToDouble(i -> shares[i])
            .sum();
    return 2 * share * (1 - share) - 2 * MaxCutSolver.cut(graph, signs) / twiceTotal;
  }

  private static void requireNonNegative(Graph graph) {
    SparseMatrix weights = graph.weights();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
        if (weights.value(k) < 0) {
          throw new InputException(
              "modularity needs weights that are not negative, but the edge from "
                  + graph.name(vertex)
                  + " to "
                  + graph.name(weights.column(k))
                  + " has "
                  + weights.value(k));
        }
      }
    }
  }
}
