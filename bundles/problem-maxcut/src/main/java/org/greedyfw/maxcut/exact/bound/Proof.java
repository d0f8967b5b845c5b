package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.graph.Upward;
import org.jspecify.annotations.Nullable;

/**
 * Turns any multipliers into a bound on the cuts of a graph that holds in exact arithmetic.
 *
 * <p>With C the negated weights and W their sum, a cut s weighs W/2 + sᵀCs/4. For μ ≥ 0, sᵀCs is at
 * most sᵀ(C + Σ μbbᵀ)s − Σ μ. If Diag(z) dominates the off-diagonal part M of that matrix, as a
 * Cholesky factorisation shows, then sᵀMs ≤ Σ z.
 */
final class Proof {
  /**
   * A larger matrix goes to the backend's factorisation, which allocates but is sparse and tiled.
   */
  static final int MOST_DENSE = 320;

  /** The most floating-point operations in a factorisation of the backend's. */
  private static final double MOST_COST = 4e11;

  private static final double EPSILON = Math.ulp(1.0);

  private final CutGraph graph;
  private final Factorisations factorisations;
  private final DenseCholesky dense;
  private final double[] diagonal;
  private SparseMatrix.@Nullable Builder builder;
  private Optional<Factorisations.DominanceProver> prover = Optional.empty();
  private int exponent;

  /** What the form sᵀCs may have beyond sᵀMs. */
  private double beyond;

  /** Four times the weight of a cut, less sᵀCs. Like C, it is scaled. */
  private double base;

  Proof(CutGraph graph, int vertices, Factorisations factorisations) {
    this.graph = graph;
    this.factorisations = factorisations;
    dense = new DenseCholesky(Math.min(vertices, MOST_DENSE));
    diagonal = new double[vertices];
  }

  /** Takes note of a new graph, whose weights count as multiplied by 2 to this power. */
  void loadWeights(int power) {
    exponent = power;
    double twice = 0;
    for (int k = 0; k < graph.ends(); k++) {
      twice = Upward.sum(twice, graph.weight[k]);
    }
    base = Upward.scaled(twice, exponent);
  }

  /** The weight of a cut at which the form has this value, rounded up. */
  double toCut(double form) {
    return Upward.scaled(Upward.sum(base, form), -exponent - 2);
  }

  double toForm(double cut) {
    return Math.scalb(cut, exponent + 2) - base;
  }

  /** Forms M. False if it cannot be factorised in reasonable time. */
  boolean load(Inequalities list, float[] forces, float[] duals, Clock clock) {
    int size = graph.size();
    builder = size > MOST_DENSE ? SparseMatrix.symmetricBuilder(size) : null;
    dense.clear(builder == null ? size : 0);
    double scale = Math.scalb(1.0, exponent);
    double magnitudes = 0;
    for (int i = 0; i < size; i++) {
      diagonal[i] = duals[i];
      for (int k = graph.start[i]; k < graph.start[i + 1] && graph.neighbour[k] < i; k++) {
        add(i, graph.neighbour[k], -scale * graph.weight[k]);
        magnitudes += 2 * scale * Math.abs(graph.weight[k]);
      }
    }
    double constant = 0;
    for (int t = 0; t < list.count; t++) {
      if (forces[t] > 0) {
        constant += addInequality(list, t, forces[t]);
        magnitudes += (double) forces[t] * list.order(t) * list.order(t);
      }
    }
    // No entry, nor the constant, has been rounded more often than there are members.
    beyond = Upward.sum(constant, (list.start[list.count] + 2) * EPSILON * magnitudes);
    if (builder != null) {
      prover =
          factorisations
              .planProof(SymmetricMatrix.of(builder.build()), MOST_COST, clock)
              .filter(plan -> plan.bytes() < Memory.limit() / 4);
    }
    return builder == null || prover.isPresent();
  }

  /** The form's bound if the duals were right as they are. */
  double floor() {
    double sum = beyond;
    for (int i = 0; i < graph.size(); i++) {
      sum += diagonal[i];
    }
    return sum;
  }

  /**
   * Adds a slack to the duals, in the given shares, and tries to prove the bound that results.
   *
   * @return the bound on the cuts; infinite if the attempt fails
   */
  double attempt(double slack, float[] shares, Clock clock) {
    int size = graph.size();
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += shares[i];
    }
    double[] z = builder == null ? dense.diagonal : new double[size];
    for (int i = 0; i < size; i++) {
      z[i] = diagonal[i] + slack * shares[i] / total;
    }
    double form = builder == null ? dense.boundForm() : sparseBound(z, clock);
    return toCut(Upward.sum(form, beyond));
  }

  private double sparseBound(double[] z, Clock clock) {
    try (Workers alone = new Workers(1)) {
      return prover
          .flatMap(plan -> plan.prove(z, alone, clock))
          .map(proved -> Arrays.stream(proved).reduce(0, Upward::sum))
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  /** Adds μbbᵀ off the diagonal, and returns μ times the trace of bbᵀ less 1. */
  private double addInequality(Inequalities list, int t, double force) {
    int trace = list.order(t);
    for (int p = list.start[t]; p < list.start[t + 1]; p++) {
      int i = list.members[p] >> 1;
      diagonal[i] -= force;
      for (int q = list.start[t]; q < p; q++) {
        int j = list.members[q] >> 1;
        int sign = 1 - 2 * ((list.members[p] ^ list.members[q]) & 1);
        if (i == j) {
          trace += 2 * sign;
          diagonal[i] -= 2 * sign * force;
        } else {
          add(i, j, sign * force);
        }
      }
    }
    return force * (trace - 1);
  }

  private void add(int i, int j, double value) {
    if (builder == null) {
      dense.add(i, j, value);
    } else {
      builder.add(i, j, value);
    }
  }
}
