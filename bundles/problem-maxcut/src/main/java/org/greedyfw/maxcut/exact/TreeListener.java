package org.greedyfw.maxcut.exact;

import java.util.function.DoubleUnaryOperator;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;

/** Passes on the news of a tree search, with its value and its bound in other terms. */
record TreeListener(Listener outer, DoubleUnaryOperator ofValue, DoubleUnaryOperator ofBound)
    implements Listener {
  @Override
  public void onIterate(Progress progress) {}

  @Override
  public void onTree(double best, double bound, long open) {
    outer.onTree(ofValue.applyAsDouble(best), ofBound.applyAsDouble(bound), open);
  }
}
