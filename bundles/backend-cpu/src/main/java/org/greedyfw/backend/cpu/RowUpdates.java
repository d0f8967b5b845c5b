package org.greedyfw.backend.cpu;

/**
 * The scalar part of over-relaxed row updates, and their running totals.
 *
 * <p>With d = unit(g) − b and ω = 1 + β, the new row is (b + ωd)/√(1 + ωβ‖d‖²). Everything follows
 * from ‖g‖ and ‖d‖², which stays accurate in single precision where 1 − ⟨unit(g), b⟩ would not.
 */
final class RowUpdates {
  /** Below this, four terms of the series for 1/√(1 + x) are exact in double precision. */
  private static final double SERIES_LIMIT = 1e-4;

  private double beta;
  private double gain;
  private double gap;
  private double squaredStep;

  void reset(double overRelaxation) {
    beta = overRelaxation;
    gain = 0;
    gap = 0;
    squaredStep = 0;
  }

  double omega() {
    return 1 + beta;
  }

  /** Counts one row, given ‖g‖ and ‖d‖², and returns the factor that normalises b + ωd. */
  double record(double norm, double squaredResidual) {
    double omega = 1 + beta;
    double half = 0.5 * squaredResidual;
    double x = omega * beta * squaredResidual;
    double excess =
        x < SERIES_LIMIT ? x * (-0.5 + x * (0.375 - x * 0.3125)) : 1 / Math.sqrt(1 + x) - 1;
    double scale = 1 + excess;
    double along = excess - scale * omega * half;
    gap += norm * squaredResidual;
    gain += 2 * norm * (excess + half * (1 + scale * beta));
    squaredStep -= 2 * along;
    return scale;
  }

  void add(RowUpdates other) {
    gain += other.gain;
    gap += other.gap;
    squaredStep += other.squaredStep;
  }

  void addGain(double amount) {
    gain += amount;
  }

  double gain() {
    return gain;
  }

  double gap() {
    return gap;
  }

  double step() {
    return Math.sqrt(Math.max(0, squaredStep));
  }
}
