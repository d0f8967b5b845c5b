package org.greedyfw.core;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.greedyfw.api.data.RigorousSum;

/** An interval for each entry of a point. Either end may be infinite. */
final class Ranges {
  final double[] least;
  final double[] most;

  Ranges(double[] least, double[] most) {
    this.least = least;
    this.most = most;
  }

  /** The smallest box around some points. */
  static Ranges around(List<double[]> points) {
    double[] least = points.get(0).clone();
    double[] most = least.clone();
    for (double[] x : points) {
      Arrays.setAll(least, j -> Math.min(least[j], x[j]));
      Arrays.setAll(most, j -> Math.max(most[j], x[j]));
    }
    return new Ranges(least, most);
  }

  /** The middle of each interval, or the point of an open one that is nearest to zero. */
  double[] centre() {
    return IntStream.range(0, least.length)
        .mapToDouble(
            j ->
                Double.isFinite(most[j] - least[j])
                    ? (least[j] + most[j]) / 2
                    : Math.max(least[j], Math.min(most[j], 0)))
        .toArray();
  }

  Ranges copy() {
    return new Ranges(least.clone(), most.clone());
  }

  /**
   * Rounds the slopes of a linear function, and adds to its offset what that may lose in the box.
   */
  double[] round(RigorousSum[] slopes, RigorousSum offset) {
    double[] direction = new double[slopes.length];
    for (int j = 0; j < slopes.length; j++) {
      direction[j] = slopes[j].value();
      offset.addProduct(slopes[j].error(), magnitude(j));
    }
    return direction;
  }

  private double magnitude(int j) {
    return Math.max(Math.abs(least[j]), Math.abs(most[j]));
  }

  /** A random value in an interval. An open side ends {@code reach} beyond {@code near}. */
  double draw(int j, double near, double reach, RandomGenerator random) {
    double from = Double.isFinite(least[j]) ? least[j] : near - reach;
    double to = Double.isFinite(most[j]) ? most[j] : near + reach;
    return from + random.nextDouble() * (to - from);
  }
}
