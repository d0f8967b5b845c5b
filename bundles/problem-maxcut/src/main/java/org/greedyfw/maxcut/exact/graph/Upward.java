package org.greedyfw.maxcut.exact.graph;

/**
 * Arithmetic that rounds up. A cut's weight grows with each edge's, so weights that are rounded up
 * keep every bound valid; and sums of whole numbers stay exact.
 */
public final class Upward {
  private Upward() {}

  /** The least double that is not below a + b. */
  public static double sum(double a, double b) {
    double sum = a + b;
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB) > 0 ? Math.nextUp(sum) : sum;
  }

  /** The least double that is not below x·2ᵏ. */
  public static double scaled(double x, int k) {
    double scaled = Math.scalb(x, k);
    return Math.scalb(scaled, -k) < x ? Math.nextUp(scaled) : scaled;
  }
}
