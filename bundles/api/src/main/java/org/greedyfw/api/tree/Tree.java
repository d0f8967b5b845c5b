package org.greedyfw.api.tree;

import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A problem to maximise by splitting it into subproblems. The search's bound is as rigorous as the
 * bounds that it is given.
 *
 * @param <N> a subproblem, which no visit may change if another subproblem shares it
 * @param <S> a solution
 */
@ConsumerType
public interface Tree<N, S> {
  /** Offers the solutions that are known, and branches to the whole problem. */
  void begin(Visit<N, S> visit);

  /**
   * Makes what bounds and splits subproblems on one thread. It may keep buffers, but what it does
   * with a subproblem must not depend on those before.
   */
  BiConsumer<N, Visit<N, S>> visitor();

  /** Roughly the memory of a subproblem. */
  long bytes(N subproblem);

  /**
   * The highest bound at which a subproblem is not worth searching, given the best value so far. It
   * must not fall as that value grows.
   */
  default double cutoff(double best) {
    return best;
  }
}
