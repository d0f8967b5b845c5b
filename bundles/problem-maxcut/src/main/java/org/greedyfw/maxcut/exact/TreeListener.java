package org.greedyfw.maxcut.exact;

import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;

/** A listener to a tree search alone. */
@FunctionalInterface
interface TreeListener extends Listener {
  @Override
  default void onIterate(Progress progress) {}

  @Override
  void onTree(double best, double bound, long open);
}
