package org.greedyfw.maxcut.relaxation;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.engine.lowrank.LowRankSolver;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;

/**
 * The relaxation with an engine of its own, for a class path.
 *
 * @deprecated {@code Gfw.start()} of {@code gfw-embedded} wires all components.
 */
@Deprecated
public final class LowRankSdp implements UnitDiagonalSdp {
  private final UnitDiagonalSdp sdp;

  /**
   * The engine has its own objective and set, so {@code trace} and {@code spheres} are not used.
   */
  public LowRankSdp(
      Solver solver, ObjectiveType trace, OracleType spheres, Factorisations factorisations) {
    sdp = new UnitRowsSdp(new LowRankSolver(solver, factorisations));
  }

  @Override
  public Relaxation solve(SymmetricMatrix matrix, CutOptions options, Settings settings) {
    return sdp.solve(matrix, options, settings);
  }

  @Override
  public Relaxation solve(RemoteMatrix matrix, CutOptions options, Settings settings) {
    return sdp.solve(matrix, options, settings);
  }
}
