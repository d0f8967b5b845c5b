package org.greedyfw.api.tree;

import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs a branch and bound. */
@ProviderType
public interface TreeSearch {
  /**
   * Visits the open subproblem with the highest bound, on all the settings' threads, until none is
   * left or the clock is over. Once the open ones fill a quarter of the heap it goes depth first.
   * The number of threads does not change the result. The listener follows the search through
   * {@link org.greedyfw.api.Listener#onTree}.
   *
   * <p>If a visit throws, the search ends with what it has, as {@link Clock#cancelAfterFault} says.
   */
  <N, S> Verdict<S> maximise(Tree<N, S> tree, Settings settings, Clock clock);
}
