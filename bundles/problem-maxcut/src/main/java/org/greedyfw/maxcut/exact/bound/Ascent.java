package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;

/**
 * Climbs the {@link Lagrangian} by limited-memory BFGS on the spheres. The memory outlasts a step
 * of the multipliers, which changes the curvature little.
 */
final class Ascent {
  private static final int MEMORY = 3;
  private static final int MOST_HALVINGS = 6;

  /** A step may lose this part of the value, which single precision cannot see. */
  private static final double NOISE = 3e-7;

  float[] point;

  private final Panels panels;
  private final Lagrangian lagrangian;
  private float[] trial;
  private float[] gradient;
  private float[] trialGradient;
  private final float[] direction;
  private final float[] compliances;
  private final float[] scales;
  private final float[][] moves = new float[MEMORY][];
  private final float[][] changes = new float[MEMORY][];
  private final float[] curvatures = new float[MEMORY];
  private final float[] shares = new float[MEMORY];
  private int pairs;
  private float scale;
  private double value;

  Ascent(Panels panels, Lagrangian lagrangian) {
    this.panels = panels;
    this.lagrangian = lagrangian;
    point = panels.allocate(2);
    trial = panels.allocate(2);
    gradient = panels.allocate(1);
    trialGradient = panels.allocate(1);
    direction = panels.allocate(1);
    compliances = panels.perRow();
    scales = panels.perRow();
    Arrays.setAll(moves, k -> panels.allocate(1));
    Arrays.setAll(changes, k -> panels.allocate(1));
  }

  /** Starts anew from the point, for another function. */
  void restart() {
    pairs = 0;
    scale = 1;
    refresh();
    lagrangian.compliances(compliances);
  }

  /** Takes note that the multipliers have moved. */
  void refresh() {
    value = lagrangian.evaluate(point, gradient);
  }

  /** Takes one step. The Lagrangian's last point is then the new one. */
  void step() {
    chooseDirection();
    float slope = panels.dot(direction, gradient);
    float length = 1;
    for (int halving = 0; slope > 0 && halving < MOST_HALVINGS; halving++) {
      panels.add(point, length, direction, trial);
      panels.normalise(trial);
      double reached = lagrangian.evaluate(trial, trialGradient);
      if (reached >= value - NOISE * Math.abs(value)) {
        accept(reached);
        return;
      }
      // The top of the parabola through both values, whose slope at the start is twice ours.
      length *= (float) Math.max(0.1, length * slope / (2 * length * slope + value - reached));
    }
    restart();
  }

  private void accept(double reached) {
    int slot = pairs % MEMORY;
    panels.add(trial, -1, point, moves[slot]);
    panels.add(gradient, -1, trialGradient, changes[slot]);
    curvatures[slot] = panels.dot(moves[slot], changes[slot]);
    panels.addRows(0, changes[slot], compliances, changes[slot], direction);
    float ratio = curvatures[slot] / panels.dot(direction, changes[slot]);
    if (ratio > 0 && ratio < Float.MAX_VALUE && curvatures[slot] > 1e-30f) {
      scale = ratio;
      pairs++;
    } else {
      pairs = 0;
    }
    value = reached;
    float[] swap = point;
    point = trial;
    trial = swap;
    swap = gradient;
    gradient = trialGradient;
    trialGradient = swap;
  }

  private void chooseDirection() {
    System.arraycopy(gradient, 0, direction, 0, panels.end());
    int oldest = Math.max(0, pairs - MEMORY);
    for (int k = pairs - 1; k >= oldest; k--) {
      int slot = k % MEMORY;
      shares[slot] = panels.dot(moves[slot], direction) / curvatures[slot];
      panels.add(direction, -shares[slot], changes[slot], direction);
    }
    for (int i = 0; i < panels.rows; i++) {
      scales[i] = scale * compliances[i];
    }
    panels.addRows(0, direction, scales, direction, direction);
    for (int k = oldest; k < pairs; k++) {
      int slot = k % MEMORY;
      float share = shares[slot] - panels.dot(changes[slot], direction) / curvatures[slot];
      panels.add(direction, share, moves[slot], direction);
    }
  }
}
