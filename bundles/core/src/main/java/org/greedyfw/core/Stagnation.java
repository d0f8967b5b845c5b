package org.greedyfw.core;

import org.greedyfw.api.compute.Precision;

/** Notices when neither the objective nor the gap has set a record for a long time. */
final class Stagnation {
  /** The shortest wait. Longer runs wait longer, as their oscillations are slower. */
  private static final int PATIENCE = 50;

  private final double noise;
  private double bestObjective = Double.NEGATIVE_INFINITY;
  private double leastGap = Double.POSITIVE_INFINITY;
  private long iterates;
  private long lastRecord;

  Stagnation(Precision precision) {
    noise = 8 * precision.epsilon();
  }

  /** Takes the next iterate's readings. */
  boolean persists(double objective, double gap) {
    iterates++;
    if (objective - noise * Math.abs(objective) > bestObjective) {
      bestObjective = objective;
      lastRecord = iterates;
    }
    if (gap < 0.95 * leastGap) {
      leastGap = gap;
      lastRecord = iterates;
    }
    return iterates - lastRecord > PATIENCE + 3 * lastRecord / 2;
  }
}
