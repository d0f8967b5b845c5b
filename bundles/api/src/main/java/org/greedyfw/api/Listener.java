package org.greedyfw.api;

import org.greedyfw.api.data.RigorousSum;
import org.osgi.annotation.versioning.ConsumerType;

/** Sees every iterate of a run, the start included, on the run's own thread. */
@ConsumerType
@FunctionalInterface
public interface Listener {
  /** Called once for each iterate. */
  void onIterate(Progress progress);

  /**
   * Says in a few words how work goes that has no iterates to show, such as "start 3 of 64". It may
   * come from any thread.
   */
  default void onActivity(String text) {}

  /**
   * Says how a tree search goes: the best value so far, the bound on the optimum, and the number of
   * open subproblems. The calls come often, one at a time, and from any thread.
   */
  default void onTree(double best, double bound, long open) {}

  /**
   * Adapts this listener to a run on a reformulated problem, whose objective f stands for {@code
   * factor} · f + {@code offset} in the user's.
   */
  default Listener rescaled(double factor, double offset) {
    Listener outer = this;
    return new Listener() {
      @Override
      public void onIterate(Progress at) {
        outer.onIterate(
            new Reading(
                at.iteration(),
                at.seconds(),
                factor * at.objective() + offset,
                Math.abs(factor) * at.gap(),
                at.step()));
      }

      @Override
      public void onActivity(String text) {
        outer.onActivity(text);
      }

      @Override
      public void onTree(double best, double bound, long open) {
        RigorousSum moved = RigorousSum.of(offset).addProduct(factor, bound);
        boolean upper = (bound >= best) == (factor > 0);
        outer.onTree(factor * best + offset, upper ? moved.upper() : moved.lower(), open);
      }
    };
  }
}
