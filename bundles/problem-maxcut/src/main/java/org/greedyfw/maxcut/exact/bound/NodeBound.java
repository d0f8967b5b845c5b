package org.greedyfw.maxcut.exact.bound;

import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.tree.Visit;
import org.greedyfw.maxcut.exact.graph.Quotient;
import org.greedyfw.maxcut.exact.graph.Upward;

/** Proves bounds for the subproblem at hand, from the last point of its relaxation. */
final class NodeBound {
  /** A proof aims a little below the value that would prune, to leave room for its own margins. */
  private static final double NEARLY = 0.999;

  private static final int ATTEMPTS = 4;

  private final NodeRelaxation relaxation;
  private final Quotient quotient;
  private final Lagrangian lagrangian;
  private final boolean wholeValues;
  private final Proof proof;
  private final float[] shares;

  NodeBound(
      NodeRelaxation relaxation, int vertices, boolean wholeValues, Factorisations factorisations) {
    this.relaxation = relaxation;
    this.wholeValues = wholeValues;
    quotient = relaxation.quotient;
    lagrangian = relaxation.lagrangian;
    proof = new Proof(quotient.graph, vertices, factorisations);
    shares = new float[vertices];
  }

  /** Takes note of a new subproblem, and gives it the bound that needs no relaxation. */
  void begin(Visit<?, ?> visit) {
    proof.loadWeights(lagrangian.exponent);
    tighten(visit, quotient.graph.positiveWeight());
  }

  /** The value of the relaxation that would prune. */
  double target(Visit<?, ?> visit) {
    return proof.toForm(visit.cutoff() + (wholeValues ? NEARLY : 0) - quotient.offset());
  }

  /** Tries one factorisation, with all the slack that the cutoff allows. False if there is none. */
  boolean tryToPrune(Visit<?, ?> visit) {
    if (!(lagrangian.estimate < target(visit))) {
      return false;
    }
    if (load(visit.clock())) {
      attempt(NEARLY * (target(visit) - proof.floor()), visit);
    }
    return true;
  }

  /**
   * Looks for a small slack that suffices, by bisecting its logarithm. False if the matrix is too
   * costly to factorise.
   */
  boolean proveWhatItCan(Visit<?, ?> visit) {
    if (!load(visit.clock())) {
      return false;
    }
    double high = proof.toForm(visit.bound() - quotient.offset()) - proof.floor();
    double low = high / 256;
    for (int attempt = 0; attempt < ATTEMPTS && high > 0; attempt++) {
      double slack = Math.sqrt(low) * Math.sqrt(high);
      if (attempt(slack, visit)) {
        high = slack;
      } else {
        low = slack;
      }
    }

    return true;
  }

  private boolean load(Clock clock) {
    for (int i = 0; i < quotient.graph.size(); i++) {
      shares[i] = Math.abs(lagrangian.duals[i]) + lagrangian.magnitudes[i];
    }
    return proof.load(relaxation.pool.list, lagrangian.forces, lagrangian.duals, clock);
  }

  private boolean attempt(double slack, Visit<?, ?> visit) {
    double bound = proof.attempt(slack, shares, visit.clock());
    tighten(visit, bound);
    return bound < Double.POSITIVE_INFINITY;
  }

  private void tighten(Visit<?, ?> visit, double ofQuotient) {
    double bound = Upward.sum(ofQuotient, quotient.offset());
    visit.tighten(wholeValues ? Math.floor(bound) : bound);
  }
}
