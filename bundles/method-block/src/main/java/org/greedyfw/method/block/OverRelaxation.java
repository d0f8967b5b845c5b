package org.greedyfw.method.block;

/**
 * Chooses the over-relaxation β from the rate at which the gap falls.
 *
 * <p>β acts as a momentum with a <em>memory</em> of 1/(1 − β) sweeps. By Young's theory every mode
 * that is fast enough shrinks by exactly β a sweep, and slower ones gain from a longer memory. The
 * slowest mode changes as the iterate settles, so the memory grows steadily, as in Nesterov's
 * method: quickly while the gap falls far slower than β allows, and not at all once it keeps up.
 *
 * <p>The theory needs a consistently ordered matrix. Cliques have modes that a long memory slows
 * down, so a gap that hardly falls calls for a trial of a shorter one. Slow modes then lose their
 * speed, which shows at once in the gap; if it does not, the shorter memory stays.
 */
final class OverRelaxation {
  private static final double LEAST_MEMORY = 2.5;
  private static final double MOST_MEMORY = 1e4;

  /** The memory grows by this much in a sweep: at first, at most, and at least. */
  private static final double FIRST_PACE = 1.0 / 12;

  private static final double FASTEST_PACE = 0.25;
  private static final double SLOWEST_PACE = -0.08;

  /** From this memory on the start is over, and the fastest pace is allowed. */
  private static final double SETTLED_MEMORY = 10;

  /**
   * The pace is fastest while 1 − rate is below this part of 1 − β, and slowest from twice that.
   */
  private static final double FAR_SLOWER = 0.32;

  /**
   * A trial is due if 1 − rate is below this part of 1 − β. It divides the memory by SHORTENING.
   */
  private static final double HARDLY_FALLING = 0.25;

  private static final double SHORTENING = 3;

  /** A trial divides the gap of slow modes by 9, and that of cliques by 2 or 3. */
  private static final double SLOW_MODES = 0.2;

  private double memory;
  private double pace = FIRST_PACE;
  private double gapAtWindowStart;
  private int sweeps;
  private long total;
  private long nextTrial;

  /** During a trial, what the gap was falling by in a sweep before it; otherwise 0. */
  private double trend;

  /** A later stage of a run is past the first phase, in which little over-relaxation is best. */
  OverRelaxation(boolean laterStage) {
    memory = laterStage ? 3 * LEAST_MEMORY : LEAST_MEMORY;
  }

  /** The β for the next sweep, given the gap of the last. */
  double next(double gap) {
    total++;
    if (sweeps >= 4 + (trend > 0 ? SHORTENING * memory : memory)) {
      double fall = gap < gapAtWindowStart ? gap / gapAtWindowStart : 1;
      if (trend > 0) {
        endTrial(fall / Math.pow(trend, sweeps));
      } else {
        adapt(Math.pow(fall, 1.0 / sweeps));
      }
      sweeps = 0;
    }
    if (sweeps++ == 0) {
      gapAtWindowStart = gap;
    }
    memory = Math.max(LEAST_MEMORY, Math.min(MOST_MEMORY, memory + pace));
    return 1 - 1 / memory;
  }

  private void adapt(double fall) {
    // The gap is quadratic in the error.
    double yielded = (1 - Math.sqrt(fall)) * memory;
    if (yielded < HARDLY_FALLING && total >= nextTrial && memory >= SHORTENING * LEAST_MEMORY) {
      trend = fall;
      memory /= SHORTENING;
      pace = 0;
    } else {
      pace =
          Math.min(
              between(FASTEST_PACE, SLOWEST_PACE, yielded / FAR_SLOWER - 1),
              between(FIRST_PACE, FASTEST_PACE, memory / SETTLED_MEMORY));
    }
  }

  private void endTrial(double extraFall) {

    if (extraFall < SLOW_MODES) {
      memory *= SHORTENING;
      pace = FASTEST_PACE;
      nextTrial = 2 * total;
    }
    trend = 0;
  }

  private static double between(double from, double to, double part) {
    return from + (to - from) * Math.max(0, Math.min(1, part));
  }
}
