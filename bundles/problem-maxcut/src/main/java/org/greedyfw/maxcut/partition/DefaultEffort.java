package org.greedyfw.maxcut.partition;

import org.greedyfw.api.Settings;
import org.greedyfw.maxcut.CutOptions;

/**
 * How far a partition's relaxation is solved unless the user names a tolerance. Rounding loses
 * whole percents, so on a large graph the last digits would cost minutes and change no cut.
 */
public final class DefaultEffort {
  /** That of a graph of ordinary size. */
  public static final double USUAL_TOLERANCE = 1e-5;

  private static final double SECONDS_PER_MILLION = 90;

  /** Heavy edges can hold a relaxation up for long, and a tree search does not need it. */
  private static final long ITERATIONS_BEFORE_A_TREE = 2000;

  private DefaultEffort() {}

  /** For a graph of this many vertices. */
  public static double tolerance(int vertices) {
    if (vertices <= 300_000) {
      return USUAL_TOLERANCE;
    }
    if (vertices <= 600_000) {
      return 1e-3;
    }
    return vertices <= 1_500_000 ? 3e-3 : 1e-2;
  }

  /**
   * Fills in the tolerance. A large graph gets a time limit too, since even a loose gap is far off
   * if the objective is small beside the weights.
   */
  static Settings complete(Settings given, CutOptions options, int vertices) {
    if (given.tolerance().isPresent()) {
      return given;
    }
    Settings settings = given.withTolerance(tolerance(vertices));
    if (options.isExact() && given.maxIterations() == Long.MAX_VALUE) {
      settings = settings.withMaxIterations(ITERATIONS_BEFORE_A_TREE);
    }
    boolean unlimited = tolerance(vertices) == USUAL_TOLERANCE || options.verifies();
    return unlimited || given.startClock().limit() < Double.POSITIVE_INFINITY
        ? settings
        : settings.withTimeLimit(SECONDS_PER_MILLION * Math.max(1, vertices / 1e6));
  }
}
