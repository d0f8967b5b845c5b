package org.greedyfw.core;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.greedyfw.api.solve.Rate;

/**
 * Fits the later step lengths to τᵏ and to k⁻ᵖ, and reports the closer fit. Memory is constant:
 * when the samples fill up, every second one is dropped.
 */
final class RateEstimator {
  private static final int CAPACITY = 256;
  private static final int LEAST_SAMPLES = 8;

  private final double[] logSteps = new double[CAPACITY];
  private int samples;
  private long spacing = 1;
  private long steps;
  private boolean ended;

  private record Estimate(Regime regime, double parameter) implements Rate {}

  private record Line(double slope, double squaredError) {}

  void add(double stepLength) {
    ended = stepLength == 0;
    if (ended || ++steps % spacing != 0) {
      return;
    }
    logSteps[samples++] = Math.log(stepLength);
    if (samples == CAPACITY) {
      samples /= 2;
      spacing *= 2;
      for (int i = 0; i < samples; i++) {
        logSteps[i] = logSteps[2 * i + 1];
      }
    }
  }

  /** A gap of exactly zero ends a run finitely, unless the steps had shrunk to rounding level. */
  Rate estimate(boolean gapIsZero) {
    boolean fadedOut = samples >= LEAST_SAMPLES && logSteps[samples - 1] < logSteps[0] - 10;
    if ((ended || gapIsZero) && !fadedOut) {
      return new Estimate(Rate.Regime.FINITE, Double.NaN);
    }
    if (samples >= LEAST_SAMPLES) {
      Line linear = fit(k -> k);
      Line power = fit(Math::log);
      if (linear.slope < 0) {
        return linear.squaredError <= power.squaredError
            ? new Estimate(Rate.Regime.LINEAR, Math.exp(linear.slope))
            : new Estimate(Rate.Regime.SUBLINEAR, -power.slope);
      }
    }
    return new Estimate(Rate.Regime.UNKNOWN, Double.NaN);
  }

  /** Least squares of the log step against {@code abscissa(k)}, over the later half of the run. */
  private Line fit(DoubleUnaryOperator abscissa) {
    int first = samples / 2;
    int count = samples - first;
    double[] xs = new double[count];
    Arrays.setAll(xs, i -> abscissa.applyAsDouble((first + i + 1.0) * spacing));
    double meanX = Arrays.stream(xs).sum() / count;
    double meanY = Arrays.stream(logSteps, first, samples).sum() / count;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < count; i++) {
      double x = xs[i] - meanX;
      double y = logSteps[first + i] - meanY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    return new Line(xy / xx, yy - xy * xy / xx);
  }
}
