package org.greedyfw.maxcut.exact.bound;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.tree.Visit;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.kernel.Kernels;

/**
 * Bounds and splits the subproblems of one graph, on one thread.
 *
 * <p>A round adds violated inequalities and takes a few steps of the method of multipliers. Rounds
 * go on while the relaxation's value falls fast enough to reach the cutoff. A high penalty brings
 * that value down quickly, but leaves the multipliers too restless for a proof. So once the value
 * is below the cutoff, the penalty shrinks from round to round.
 */
public final class CutVisitor implements BiConsumer<Subproblem, Visit<Subproblem, byte[]>> {
  /** The updates of the multipliers in a round, and the steps of the factor before each. */
  private static final int UPDATES = 3;

  private static final int STEPS = 10;

  private final CutGraph whole;
  private final NodeRelaxation relaxation;
  private final NodeBound bound;

  /** With {@code wholeValues}, every cut of the graph weighs a whole number. */
  public CutVisitor(
      CutGraph whole, boolean wholeValues, Kernels kernels, Factorisations factorisations) {
    this.whole = whole;
    relaxation = new NodeRelaxation(whole, kernels);
    bound = new NodeBound(relaxation, whole.size(), wholeValues, factorisations);
  }

  /** Roughly the memory of one. */
  public static double bytes(CutGraph whole) {
    return 100.0 * whole.size() * NodeRelaxation.rank(whole.size()) + 100.0 * whole.ends();
  }

  @Override
  public void accept(Subproblem node, Visit<Subproblem, byte[]> visit) {
    SplittableRandom random = new SplittableRandom(node.seed());
    boolean hasEdges = relaxation.load(node, random);
    bound.begin(visit);
    offerRounding(visit, random);
    if (!hasEdges || visit.isPruned()) {
      return;
    }
    Pace pace = new Pace(node.parent.rounds, relaxation.quotient.graph.size());
    while (pace.goesOn()) {
      if (pace.separates()) {
        relaxation.separate(pace.wantsCliques(), random);
      }
      boolean failed = iterate(pace.penalty(), visit);
      offerRounding(visit, random);
      if (visit.isPruned() || visit.clock().isOver()) {
        return;
      }
      pace.record(relaxation.lagrangian.estimate, bound.target(visit), failed);
    }
    if (bound.proveWhatItCan(visit) && !visit.isPruned()) {
      Subproblem.State state = relaxation.save(random.nextLong(), pace.rounds());
      Merge merge = pace.isPaused() ? Merge.NONE : relaxation.choosePair();
      if (!pace.isPaused()) {
        visit.branch(new Subproblem(state, merge.opposite()), visit.bound());
      }
      visit.branch(new Subproblem(state, merge), visit.bound());
    }
  }

  /** Says whether a proof was tried in vain. */
  private boolean iterate(float penalty, Visit<?, ?> visit) {
    boolean tried = false;
    relaxation.begin(penalty);
    for (int update = 0; update < UPDATES && !visit.isPruned(); update++) {
      if (update > 0) {
        relaxation.resume();
      }
      relaxation.iterate(STEPS, visit.clock());
      tried |= bound.tryToPrune(visit);
    }
    return tried;
  }

  private void offerRounding(Visit<?, byte[]> visit, SplittableRandom random) {
    byte[] signs = relaxation.round(visit.best(), random);
    if (signs != null) {
      visit.offer(signs, whole.cut(signs));
    }
  }
}
