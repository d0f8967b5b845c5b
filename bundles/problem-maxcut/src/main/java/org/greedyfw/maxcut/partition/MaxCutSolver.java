package org.greedyfw.maxcut.partition;

import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Max-Cut as sᵀ(L/4)s, where L is the Laplacian. */
@Component(service = MaxCut.class)
public final class MaxCutSolver implements MaxCut {
  /** Whole numbers add up exactly while their total stays below this. */
  private static final double EXACT_TOTAL = 0x1p52;

  private final UnitDiagonalSdp sdp;

  /** Takes the solver of the relaxation. */
  @Activate
  public MaxCutSolver(@Reference UnitDiagonalSdp sdp) {
    this.sdp = sdp;
  }

  @Override
  public Partition solve(Graph graph, CutOptions options, Settings settings) {
    SymmetricMatrix quarterLaplacian =
        SymmetricMatrix.of(graph).times(-1).plusDiagonal(graph.degrees()).times(0.25);
    return Partitioner.solve(
        sdp,
        quarterLaplacian,
        commonDivisor(graph.weights()),
        signs -> cut(graph, signs),
        options,
        settings);
  }

  /** The weight of the edges between different signs. */
  static double cut(Graph graph, byte[] signs) {
    SparseMatrix weights = graph.weights();
    double sum = 0;
    for (int vertex = 0; vertex < signs.length; vertex++) {
      for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
        int other = weights.column(k);
        sum += other > vertex && signs[other] != signs[vertex] ? weights.value(k) : 0;
      }
    }
    return sum;
  }

  /** The greatest common divisor of the weights if they are whole numbers, and otherwise 0. */
  private static double commonDivisor(SparseMatrix weights) {
    long divisor = 0;
    double total = 0;
    for (int k = 0; k < weights.entries(); k++) {
      double weight = Math.abs(weights.value(k));
      total += weight;
      if (weight != Math.rint(weight) || total > EXACT_TOTAL) {
        return 0;
      }
      for (long rest = divisor == 1 ? 0 : (long) weight; rest != 0; ) {
        long remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
      }
    }
    return (double) divisor;
  }
}
