package org.greedyfw.maxcut.exact;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.api.tree.Visit;
import org.greedyfw.maxcut.exact.bound.CutVisitor;
import org.greedyfw.maxcut.exact.bound.Subproblem;
import org.greedyfw.maxcut.exact.graph.Piece;
import org.greedyfw.maxcut.exact.kernel.Kernels;

/** The search in one piece of a graph, and what is known of that piece so far. */
final class PieceTree implements Tree<Subproblem, byte[]> {
  /** The rest of the tolerance is left for the rounding of the cut's weight. */
  private static final double SHARE = 0.9;

  final Piece piece;
  byte[] signs;
  double value;
  double bound;

  private final Context context;
  private boolean stalled;

  /**
   * What all the pieces share.
   *
   * @param allowance the part of the rest of the cut that each piece's tolerance may count on
   */
  record Context(
      boolean wholeValues,
      double tolerance,
      double allowance,
      long seed,
      IntFunction<Kernels> kernels,
      Factorisations factorisations) {}

  PieceTree(Piece piece, byte[] start, Context context) {
    this.piece = piece;
    this.context = context;
    signs = piece.restrict(start);
    if (piece.graph.cut(signs) < 0) {
      Arrays.fill(signs, (byte) 1);
    }
    value = piece.graph.cut(signs);
    bound = piece.graph.positiveWeight();
  }

  boolean isOpen() {
    return !stalled && bound > cutoff(value);
  }

  void takeUp(Verdict<byte[]> verdict) {
    signs = verdict.solution().orElseThrow();
    value = verdict.value();
    bound = Math.min(bound, verdict.bound());
    stalled = verdict.status() != Status.TIME_LIMIT;
  }

  @Override
  public void begin(Visit<Subproblem, byte[]> visit) {
    visit.offer(signs, value);
    visit.branch(Subproblem.root(piece.graph.size(), context.seed), bound);
  }

  @Override
  public BiConsumer<Subproblem, Visit<Subproblem, byte[]>> visitor() {
    return new CutVisitor(
        piece.graph,
        context.wholeValues,
        context.kernels.apply(piece.graph.size()),
        context.factorisations);
  }

  @Override
  public long bytes(Subproblem subproblem) {
    return subproblem.bytes();
  }

  @Override
  public double cutoff(double best) {
    return context.wholeValues
        ? best
        : best + SHARE * context.tolerance * (best + context.allowance);
  }
}
