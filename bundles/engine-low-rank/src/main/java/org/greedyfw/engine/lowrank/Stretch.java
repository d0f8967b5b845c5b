package org.greedyfw.engine.lowrank;

import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.engine.lowrank.bound.Inspection;

/**
 * By how much φᵢ a rebalancing lengthened the squares of the rows, less what all have in common.
 */
final class Stretch {
  private final double[] excess;
  private final double energy;
  private final double work;

  /** Takes the rows before they are normalised, and the factor that they came from. */
  Stretch(Block rows, Inspection factor) {
    try (Block lengths = rows.workspace().allocate(rows.rows(), 1, Precision.DOUBLE)) {
      lengths.setRowDots(rows, rows);
      excess = lengths.read();
    }
    double sum = 0;
    for (int row = 0; row < excess.length; row++) {
      sum += factor.weight(row) * (excess[row] - 1);
    }
    double squares = 0;
    for (int row = 0; row < excess.length; row++) {
      excess[row] -= 1 + sum / excess.length;
      squares += factor.weight(row) * excess[row] * excess[row];
    }
    energy = factor.meanMultiplier() * squares;
    work = work(factor);
  }

  /** About Σλᵢφᵢ². */
  double energy() {
    return energy;
  }

  /** The c for which the multipliers have since moved by ½c·λᵢφᵢ, in the sense of least squares. */
  double stiffnessAt(Inspection later) {
    return 2 * (work(later) - work) / energy;
  }

  private double work(Inspection factor) {
    double sum = 0;
    for (int row = 0; row < excess.length; row++) {
      sum += factor.multiplier(row) * excess[row];
    }
    return sum;
  }
}
