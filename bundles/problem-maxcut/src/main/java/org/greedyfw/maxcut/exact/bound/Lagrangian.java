package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.kernel.Kernels;

/**
 * The augmented Lagrangian of a subproblem, as a function of a factor V with unit rows.
 *
 * <p>With C the negated weights, it is ⟨C, VVᵀ⟩ − Σ (μ² − γ²)/2ρ, where γ is an inequality's
 * multiplier and μ = max(0, γ + ρ(1 − ‖Σ ±vᵢ‖²)). Its gradient is that of the plain relaxation for
 * C + Σ μbbᵀ, with b the inequality's signs.
 */
final class Lagrangian {
  /** From this share of the possible edges on, a dense product is the quicker. */
  private static final double DENSE = 0.25;

  /** Once a heavy edge is gone, the multipliers that balanced it would swamp the rest. */
  private static final float MOST_MULTIPLIER = 2;

  private static final int MOST_RESCALING = 100;

  /** The share of its inequalities' penalties that shows in a row's curvature. */
  private static final float ENGAGED = 0.2f;

  /** The multipliers of the unit rows, and the μ, at the last point. */
  final float[] duals;

  float[] forces = new float[0];

  /** The length of each row of C. */
  final float[] magnitudes;

  /** The weights are scaled by 2 to this power, so that the largest is near 1. */
  int exponent;

  /** Σ duals − Σ μ at the last point: what a proof with these μ could reach at best. */
  double estimate;

  /** ⟨C, VVᵀ⟩ at the last point. */
  double primal;

  private final Panels panels;
  private final CutGraph graph;
  private final Pool pool;
  private final float[] sparse;
  private final float[] pushes;
  private final float[] stiffness;
  private float[] dense = new float[0];
  private boolean isDense;
  private float[] penalties = new float[0];
  private float[] lengths = new float[0];
  private int[] pushing = new int[0];
  private int[] offsets = new int[0];

  Lagrangian(Panels panels, CutGraph graph, Pool pool) {
    this.panels = panels;
    this.graph = graph;
    this.pool = pool;
    sparse = new float[graph.weight.length];
    pushes = panels.allocate(2);
    duals = panels.perRow();
    magnitudes = panels.perRow();
    stiffness = panels.perRow();
  }

  /** Takes note of a new graph. False if all its weights are zero. */
  boolean loadWeights() {
    int size = graph.size();
    double largest = 0;
    for (int k = 0; k < graph.ends(); k++) {
      largest = Math.abs(graph.weight[k]) > largest ? Math.abs(graph.weight[k]) : largest;
    }
    exponent = -Math.getExponent(largest);
    double scale = Math.scalb(1.0, exponent);
    isDense = graph.ends() >= DENSE * size * size;
    if (isDense) {
      dense = dense.length < panels.rows * size ? new float[panels.rows * size] : dense;
      Arrays.fill(dense, 0, panels.rows * size, 0);
    }
    for (int i = 0; i < size; i++) {
      float squares = 1e-20f;
      for (int k = graph.start[i]; k < graph.start[i + 1]; k++) {
        sparse[k] = (float) (-scale * graph.weight[k]);
        squares += sparse[k] * sparse[k];
        if (isDense) {
          dense[i * size + graph.neighbour[k]] = sparse[k];
        }
      }
      magnitudes[i] = (float) Math.sqrt(squares);
    }
    return largest > 0;
  }

  /** Brings multipliers from weights that were scaled by 2 to another power into range. */
  void rescaleMultipliers(int formerExponent) {
    float factor = Math.scalb(1f, Math.min(MOST_RESCALING, exponent - formerExponent));
    for (int t = 0; t < pool.list.count; t++) {
      pool.list.multipliers[t] = Math.min(MOST_MULTIPLIER, factor * pool.list.multipliers[t]);
    }
  }

  /** Takes note of new inequalities. Each one's penalty follows the lightest of its vertices. */
  void loadInequalities(float penalty) {
    Inequalities list = pool.list;
    if (forces.length < list.count) {
      forces = new float[2 * list.count];
      penalties = new float[forces.length];
      lengths = new float[forces.length];
      pushing = new int[forces.length];
    }
    offsets = offsets.length < list.members.length ? new int[list.members.length] : offsets;
    Arrays.fill(stiffness, 0);

    for (int t = 0; t < list.count; t++) {
      float softness = 0;
      for (int m = list.start[t]; m < list.start[t + 1]; m++) {
        int member = list.members[m];
        offsets[m] = (member >> 1) * panels.width + (member & 1) * panels.length();
        softness += 1 / magnitudes[member >> 1];
      }
      penalties[t] = penalty / softness * 3 / list.order(t);
      for (int m = list.start[t]; m < list.start[t + 1]; m++) {
        stiffness[list.members[m] >> 1] += penalties[t];
      }
    }
  }

  /** Sets the reciprocal of a guess at the curvature in each row. */
  void compliances(float[] target) {

    for (int i = 0; i < panels.rows; i++) {
      target[i] =
          i < panels.size
              ? 1 / (magnitudes[i] + Math.max(0, duals[i]) + ENGAGED * stiffness[i])
              : 0;
    }
  }

  /**
   * Returns the value, and sets half the gradient along the spheres.
   *
   * @param point has room for its negative, after it
   */
  double evaluate(float[] point, float[] gradient) {
    Kernels kernels = panels.kernels;
    Inequalities list = pool.list;

    kernels.add(point, -2, point, Panels.ORIGIN, point, panels.end(), panels.length());
    Arrays.fill(lengths, 0, list.count, 0);
    Arrays.fill(pushes, Panels.ORIGIN, panels.end() + panels.length(), 0);
    for (int at = Panels.ORIGIN; at < panels.end(); at += panels.step()) {
      kernels.addLengths(list.start, offsets, list.count, point, at, lengths);
    }
    int count = setForces(list);
    for (int at = Panels.ORIGIN; at < panels.end(); at += panels.step()) {
      kernels.spread(list.start, offsets, pushing, count, forces, point, pushes, at);
    }
    kernels.add(pushes, -1, pushes, panels.end(), gradient, Panels.ORIGIN, panels.length());
    for (int at = Panels.ORIGIN; at < panels.end(); at += panels.step()) {
      if (isDense) {
        kernels.multiplyAdd(
            dense, 0, panels.size, point, at, gradient, at, panels.width, panels.rows);
      } else {
        kernels.gatherAdd(graph.start, graph.neighbour, sparse, panels.size, point, gradient, at);
      }
    }
    panels.project(gradient, point, duals);
    return sumUp(count);
  }

  /** The step of the method of multipliers. */
  void adoptForces() {
    System.arraycopy(forces, 0, pool.list.multipliers, 0, pool.list.count);
  }

  /** Lists those that are positive, with no branch to mispredict, and returns their number. */
  private int setForces(Inequalities list) {
    int count = 0;
    for (int t = 0; t < list.count; t++) {
      int bits = Float.floatToRawIntBits(list.multipliers[t] + penalties[t] * (1 - lengths[t]));
      forces[t] = Float.intBitsToFloat(bits & ~(bits >> 31));
      pushing[count] = t;
      count += ~bits >>> 31;
    }
    return count;
  }

  /** The terms γ²/2ρ are left out, since they do not depend on the point. */
  private double sumUp(int count) {
    double sum = 0;
    for (int i = 0; i < panels.size; i++) {
      sum += duals[i];
    }
    double total = 0;
    double pushed = 0;
    double penalty = 0;
    for (int c = 0; c < count; c++) {
      int t = pushing[c];
      double force = forces[t];
      total += force;
      pushed += force * lengths[t];
      penalty += force * force / penalties[t];
    }
    estimate = sum - total;
    primal = sum - pushed;
    return primal - penalty / 2;
  }
}
