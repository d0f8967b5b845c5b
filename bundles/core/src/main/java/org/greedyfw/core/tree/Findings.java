package org.greedyfw.core.tree;

import java.util.ArrayList;
import java.util.List;
import org.greedyfw.api.Clock;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.Visit;
import org.jspecify.annotations.Nullable;

/** What one visit found. The search sees none of it until the visit's turn has come. */
final class Findings<N, S> implements Visit<N, S> {
  final List<Node<N>> parts = new ArrayList<>();
  @Nullable S solution;

  private final Tree<N, S> tree;
  private final Clock clock;
  private double bound;
  private double best;
  private double cutoff;
  private double dropped = Double.NEGATIVE_INFINITY;
  private boolean split;

  Findings(Tree<N, S> tree, double bound, double best, Clock clock) {
    this.tree = tree;
    this.bound = bound;
    this.best = best;
    this.clock = clock;
    cutoff = cutoff(tree, best);
  }

  static double cutoff(Tree<?, ?> tree, double best) {
    return best == Double.NEGATIVE_INFINITY ? best : tree.cutoff(best);
  }

  /** The bound on all of the subproblem that is in none of the parts. */
  double leftOut() {
    return split ? within(dropped) : bound;
  }

  /** The lower of this and the subproblem's bound. */
  double within(double other) {
    return other < bound ? other : bound;
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public double best() {
    return best;
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void offer(S offered, double value) {
    if (value > best) {
      solution = offered;
      best = value;
      cutoff = cutoff(tree, value);
    }
  }

  @Override
  public void tighten(double proved) {
    bound = within(proved);
  }

  @Override
  public void branch(N part, double proved) {
    split = true;
    parts.add(new Node<>(part, proved, tree.bytes(part)));
  }

  @Override
  public void drop(double proved) {
    split = true;
    dropped = Math.max(dropped, within(proved));
  }
}
