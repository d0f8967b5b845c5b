package org.greedyfw.method.block;

/**
 * Chooses the over-relaxation β from the rate at which the gap falls.
 *
 * <p>β acts as a momentum with a <em>memory</em> of 1/(1 − β) sweeps. By Young's theory every mode
 * that is fast enough shrinks by exactly β a sweep, and slower ones gain from a longer memory. The
 * slowest mode changes as the iterate settles, so the memory grows steadily, as in Nesterov's
 * method: quickly while the gap falls far slower than β allows, and not at all once it keeps up.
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
  private static final double FAR_SLOWER = 0.4;

  private double memory;
  private double pace = FIRST_PACE;
  private double gapAtWindowStart;
  private int sweeps;

  /** A later stage of a run is past the first phase, in which little over-relaxation is best. */
  OverRelaxation(boolean laterStage) {
    memory = laterStage ? 3 * LEAST_MEMORY : LEAST_MEMORY;
  }

  /** The β for the next sweep, given the gap of the last. */
  double next(double gap) {
    if (sweeps >= 4 + memory) {
      // The gap is quadratic in the error.
      adapt(gap < gapAtWindowStart ? Math.pow(gap / gapAtWindowStart, 0.5 / sweeps) : 1);
      sweeps = 0;
    }
    if (sweeps++ == 0) {
      gapAtWindowStart = gap;
    }
    memory = Math.max(LEAST_MEMORY, Math.min(MOST_MEMORY, memory + pace));
    return 1 - 1 / memory;
  }

  private void adapt(double rate) {
    double keepingUp = (1 - rate) * memory / FAR_SLOWER - 1;
    pace =
        Math.min(
            between(FASTEST_PACE, SLOWEST_PACE, keepingUp),
            between(FIRST_PACE, FASTEST_PACE, memory / SETTLED_MEMORY));
  }

  private static double between(double from, double to, double part) {
    return from + (to - from) * Math.max(0, Math.min(1, part));
  }
}
