package org.greedyfw.sync.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.sync.Pose;

/**
 * The terms of the cost, edge by edge, for factors of any number of columns. Going through the
 * residuals keeps the digits that a product with the assembled matrix would cancel.
 */
final class Residuals {
  /** An error below this part of a radian, or of the shortest step, is rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** So is one below this part of the largest coordinate, which has few more digits. */
  private static final double LAST_PLACES = 1e-14;

  private Residuals() {}

  /**
   * A cost up to this is zero but for rounding. It goes by the lightest and shortest edges, since
   * beside the others any misfit looks small.
   */
  static double exactFit(Part part, boolean rotationsOnly) {
    double turning = Arrays.stream(part.kappa).min().orElseThrow() * NEGLIGIBLE * NEGLIGIBLE;
    if (rotationsOnly) {
      return part.edges() * turning;
    }
    int d = part.dimension;
    double shortest =
        IntStream.range(0, part.edges())
            .mapToDouble(e -> Arrays.stream(part.shifts, e * d, (e + 1) * d).map(Math::abs).sum())
            .filter(step -> step > 0)
            .min()
            .orElse(1);
    double furthest =
        Arrays.stream(part.translationsOf(part.chained)).map(Math::abs).max().orElseThrow();
    double error = Math.max(NEGLIGIBLE * shortest, LAST_PLACES * furthest);
    return part.edges()
        * Math.min(turning, Arrays.stream(part.tau).min().orElseThrow() * error * error);
  }

  /** Returns Σκ‖Yⱼ − RᵢⱼᵀYᵢ‖², and subtracts half its gradient from {@code out}. */
  static double ofRotations(Part part, double[] y, int columns, double[] out) {
    int d = part.dimension;
    double[] turns = part.turns;
    double cost = 0;
    for (int e = 0; e < part.edges(); e++) {
      int from = part.from[e] * d * columns;
      int to = part.to[e] * d * columns;
      for (int a = 0; a < d; a++) {
        double r0 = turns[e * d * d + a];
        double r1 = turns[(e * d + 1) * d + a];
        // In the plane the third term repeats the second row, with no weight.
        double r2 = d == 3 ? turns[(e * d + 2) * d + a] : 0;
        int last = from + (d - 1) * columns;
        for (int j = 0; j < columns; j++) {
          double residual =
              y[to + a * columns + j]
                  - (r0 * y[from + j] + r1 * y[from + columns + j] + r2 * y[last + j]);
          double pull = part.kappa[e] * residual;
          cost += pull * residual;
          out[to + a * columns + j] -= pull;
          out[from + j] += r0 * pull;
          out[from + columns + j] += r1 * pull;
          out[last + j] += r2 * pull;
        }
      }
    }
    return cost;
  }

  /**
   * Returns Στ‖tⱼ − tᵢ − tᵢⱼᵀYᵢ‖², and subtracts half its gradient in Y from {@code out}, and in t
   * from {@code forces}.
   */
  static double ofTranslations(
      Part part, double[] y, double[] t, int columns, double[] out, double[] forces) {
    int d = part.dimension;
    double cost = 0;
    for (int e = 0; e < part.edges(); e++) {
      int from = part.from[e] * columns;
      int to = part.to[e] * columns;
      int first = from * d;
      int last = first + (d - 1) * columns;
      double s0 = part.shifts[e * d];
      double s1 = part.shifts[e * d + 1];
      double s2 = d == 3 ? part.shifts[e * d + 2] : 0;
      for (int j = 0; j < columns; j++) {
        double residual =
            t[to + j]
                - t[from + j]
                - (s0 * y[first + j] + s1 * y[first + columns + j] + s2 * y[last + j]);
        double pull = part.tau[e] * residual;
        cost += pull * residual;
        forces[to + j] -= pull;
        forces[from + j] += pull;
        out[first + j] += s0 * pull;
        out[first + columns + j] += s1 * pull;
        out[last + j] += s2 * pull;
      }
    }
    return cost;
  }

  /** The cost of some poses. */
  static double cost(Part part, List<Pose> poses, boolean rotationsOnly) {
    double[] y = part.rotationsOf(poses);
    double[] t = part.translationsOf(poses);
    double[] unused = new double[y.length];
    return ofRotations(part, y, part.dimension, unused)
        + (rotationsOnly ? 0 : ofTranslations(part, y, t, part.dimension, unused, unused));
  }
}
