package org.greedyfw.engine.lowrank;

import java.util.function.Supplier;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankOptions;

/** Offers the factor to the caller's checkpoint as the run goes. */
final class FactorSaver implements Listener {
  /** Seconds that copying and writing are taken to need for each entry of the factor. */
  private static final double SECONDS_PER_ENTRY = 1e-7;

  /** The iterates' objectives, in single precision, may be above the exact one by this part. */
  private static final double SLACK = 1e-5;

  private final LowRankOptions options;
  private final Listener next;
  private final Supplier<Block> point;
  private final Formulation formulation;
  private final Clock clock;
  private double savedObjective = Double.NEGATIVE_INFINITY;

  FactorSaver(
      LowRankOptions options,
      Listener next,
      Supplier<Block> point,
      Formulation formulation,
      Clock clock) {
    this.options = options;
    this.next = next;
    this.point = point;
    this.formulation = formulation;
    this.clock = clock;
  }

  @Override
  public void onIterate(Progress at) {
    next.onIterate(at);
    // The start holds no work yet, and new columns make a factor worse for a while.
    if (at.iteration() > 0 && at.objective() >= savedObjective && hasTime()) {
      options
          .checkpoint()
          .offer(
              () -> {
                savedObjective = at.objective();
                return copy();
              });
    }
  }

  @Override
  public void onActivity(String text) {
    next.onActivity(text);
  }

  /** Offers the final factor, since a long search may follow. */
  void finish(double objective) {
    if (objective >= savedObjective - SLACK * Math.abs(savedObjective) && hasTime()) {
      options.checkpoint().offerBefore(clock.limit() - clock.seconds(), this::copy);
    }
  }

  /** Near its end a run is about to hand over the factor anyway, and a save would make it late. */
  private boolean hasTime() {
    Block factor = point.get();
    double cost = SECONDS_PER_ENTRY * factor.rows() * factor.columns();
    return !clock.isCancelled() && clock.seconds() + 2 * cost < clock.limit();
  }

  private DenseMatrix copy() {
    return new HostFactor(point.get(), formulation).toMatrix();
  }
}
