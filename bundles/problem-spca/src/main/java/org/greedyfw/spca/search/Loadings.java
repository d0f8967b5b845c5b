package org.greedyfw.spca.search;

import java.util.Arrays;
import org.greedyfw.spca.SparseComponent;

/** A finished component. */
final class Loadings implements SparseComponent {
  private static final double OPTIMAL = 1e-6;

  private final Direction direction;
  private final double sign;
  private final double variance;
  private final double adjusted;
  private final double bound;

  Loadings(Direction direction, double variance, double adjusted, double bound) {
    this.bound = Math.max(bound, adjusted);
    this.direction = direction;
    this.variance = variance;
    this.adjusted = adjusted;
    sign =
        Math.signum(
            Arrays.stream(direction.values).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
  }

  @Override
  public int[] support() {
    return direction.support.clone();
  }

  @Override
  public double[] loadings() {
    return Arrays.stream(direction.values).map(value -> sign * value).toArray();
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double adjustedVariance() {
    return adjusted;
  }

  @Override
  public double upperBound() {
    return bound;
  }

  @Override
  public boolean isOptimal() {
    return bound - adjusted <= OPTIMAL * adjusted;
  }
}
