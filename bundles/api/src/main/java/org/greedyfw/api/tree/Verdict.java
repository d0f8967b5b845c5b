package org.greedyfw.api.tree;

import java.util.Optional;
import org.greedyfw.api.Status;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How a tree search ended.
 *
 * @param <S> a solution
 */
@ProviderType
public interface Verdict<S> {
  /** The best solution that was offered. */
  Optional<S> solution();

  /** Its value; −∞ if there is none. */
  double value();

  /** No solution is worth more than this, however the search ended. */
  double bound();

  /** The number of subproblems that were visited. */
  long nodes();

  /**
   * Converged if and only if the bound is at most the cutoff. Stalled if a subproblem was closed
   * above it while there was still time.
   */
  Status status();
}
