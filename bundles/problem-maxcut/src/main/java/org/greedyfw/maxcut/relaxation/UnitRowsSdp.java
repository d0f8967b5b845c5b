package org.greedyfw.maxcut.relaxation;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.api.lowrank.LowRankOptions;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Solves the relaxation as Z = BBᵀ, where B has unit rows. */
@Component(service = UnitDiagonalSdp.class)
public final class UnitRowsSdp implements UnitDiagonalSdp {
  /** About how long the default search takes. */
  private static final double USUAL_SEARCH_SECONDS = 1;

  private final LowRankEngine engine;

  /** Takes the engine. */
  @Activate
  public UnitRowsSdp(@Reference LowRankEngine engine) {
    this.engine = engine;
  }

  @Override
  public Relaxation solve(SymmetricMatrix matrix, CutOptions options, Settings settings) {
    return new EngineRelaxation(engine.maximise(matrix, forEngine(options), settings));
  }

  @Override
  public Relaxation solve(RemoteMatrix matrix, CutOptions options, Settings settings) {
    return new EngineRelaxation(engine.maximise(matrix, forEngine(options), settings));
  }

  private static LowRankOptions forEngine(CutOptions options) {
    double search = options.searchTime().orElse(USUAL_SEARCH_SECONDS);
    LowRankOptions chosen =
        LowRankOptions.defaults()
            .withBounding(
                options.verifies()
                    ? LowRankOptions.Bounding.PROVED
                    : LowRankOptions.Bounding.AFFORDABLE)
            .withCheckpoint(
                (seconds, factor) ->
                    options.checkpoint().offerBefore(Math.min(seconds, search), factor));
    if (options.rank().isPresent()) {
      chosen = chosen.withRank(options.rank().getAsInt());
    }
    if (options.shift().isPresent()) {
      chosen = chosen.withShift(options.shift().getAsDouble());
    }
    return options.start().map(chosen::withStart).orElse(chosen);
  }
}
