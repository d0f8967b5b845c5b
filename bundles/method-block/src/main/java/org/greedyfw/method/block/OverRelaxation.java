package org.greedyfw.method.block;

/**
 * Chooses the over-relaxation β from the rate at which the gap falls.
 *
 * <p>By Young's theory a mode with Jacobi eigenvalue μ shrinks by ρ a sweep, where (ρ + β)² = ρ(1 +
 * β)²μ². Above the best β every mode shrinks by exactly β. So a rate clearly slower than β gives μ,
 * and with it the best β; any other rate says that β is high enough. The slowest mode changes as
 * the iterate settles, which is why this goes on for the whole run.
 *
 * <p>The theory needs a consistently ordered matrix. Others may have modes that a higher β slows
 * down; so when raising β keeps failing, plain sweeps get as long a turn as the run has had so far.
 */
final class OverRelaxation {
  /** The rate counts as slower than β when 1 − ρ is below this part of 1 − β. */
  private static final double CLEARLY_SLOWER = 0.75;

  /** A β slightly too high costs less than one slightly too low. */
  private static final double AIM_HIGH = 0.9;

  /**
   * Raising β has failed if 1 − ρ is below this part of 1 − β, and hardly a larger part than
   * before.
   */
  private static final double FAR_SLOWER = 0.25;

  private static final int MOST_FAILURES = 2;
  private static final double BACK_OFF = 1.25;
  private static final double MOST_DAMPING = 0.5;
  private static final double LEAST_DAMPING = 1e-4;

  /** 1 − β, whose reciprocal is the number of sweeps that a change takes to show. */
  private double damping;

  private double gapAtWindowStart;
  private int sweeps;
  private long total;
  private long plainUntil;
  private double lastYield = Double.POSITIVE_INFINITY;
  private int failures;

  /** A later stage of a run is past the first phase, in which little over-relaxation is best. */
  OverRelaxation(boolean laterStage) {
    damping = laterStage ? MOST_DAMPING / 4 : MOST_DAMPING;
  }

  /** The β for the next sweep, given the gap of the last. */
  double next(double gap) {
    if (total++ < plainUntil) {
      return 0;
    }
    int settling = 1 + (int) (0.5 / damping);
    if (sweeps == settling) {
      gapAtWindowStart = gap;
    } else if (sweeps >= settling + 4 + 1 / damping) {
      // The gap is quadratic in the error.
      adapt(
          gap < gapAtWindowStart ? Math.pow(gap / gapAtWindowStart, 0.5 / (sweeps - settling)) : 1);
      sweeps = 0;
    }
    sweeps++;
    return 1 - damping;
  }

  private void adapt(double rate) {

    double yielded = (1 - rate) / damping;
    failures = yielded < FAR_SLOWER && yielded < 1.5 * lastYield ? failures + 1 : 0;
    lastYield = yielded;
    if (failures >= MOST_FAILURES) {
      plainUntil = 2 * total;
      damping = Math.min(MOST_DAMPING, 2 * damping);
      failures = 0;
      return;
    }
    if (yielded >= CLEARLY_SLOWER) {
      damping = Math.min(MOST_DAMPING, BACK_OFF * damping);
      return;
    }
    double beta = 1 - damping;
    double mu = (rate + beta) / ((1 + beta) * Math.sqrt(rate));
    double root = Math.sqrt(Math.max(0, 1 - mu * mu));
    double best = AIM_HIGH * 2 * root / (1 + root);
    damping = Math.max(LEAST_DAMPING, Math.max(damping / 2, Math.min(damping, best)));
  }
}
