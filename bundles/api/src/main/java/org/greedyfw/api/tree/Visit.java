package org.greedyfw.api.tree;

import org.greedyfw.api.Clock;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a visit to one subproblem is told, and what it reports.
 *
 * <p>The parts that it branches to or drops must together hold the best solution of the subproblem.
 * If there are none, the subproblem is closed and its own bound counts. So a visit that runs out of
 * time, or cannot split, just returns.
 *
 * @param <N> a subproblem
 * @param <S> a solution
 */
@ProviderType
public interface Visit<N, S> {
  /** No solution of the subproblem is worth more than this. */
  double bound();

  /** The best value that this visit knows of; −∞ if there is none. */
  double best();

  /** The {@link Tree#cutoff} for that value. */
  double cutoff();

  /** Whether the bound is at most the cutoff, so that nothing is left to do. */
  default boolean isPruned() {
    return bound() <= cutoff();
  }

  /** A long visit returns once this is over. */
  Clock clock();

  /** Offers a solution of the whole problem. It is kept if it is the best so far. */
  void offer(S solution, double value);

  /** Lowers the bound to this, if it is lower. NaN lowers nothing. */
  void tighten(double bound);

  /** Adds a part to search later. It has the lower of this bound and the subproblem's. */
  void branch(N part, double bound);

  /** Leaves out a part in which no solution is worth more than this. */
  void drop(double bound);
}
