package org.greedyfw.spca.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Limits what rounding hides of an adjusted variance, as a part of (Σσⱼ|yⱼ|)² for a direction y.
 *
 * <p>The computed complement is the exact one of a covariance whose entries are out by a part η of
 * σᵢσⱼ. An adjusted variance is the least variance of y less a mix of the earlier components. That
 * mix has a size Σσⱼ|·| of at most ρ times y's, so the error is at most η(1 + ρ)².
 */
public final class DeflationError {
  private final Covariance.Accuracy accuracy;
  private final double[] magnitudes;
  private final double[] explained;

  /**
   * The size of each component once it is made uncorrelated with those before, at unit variance.
   */
  private final List<Double> sizes = new ArrayList<>();

  DeflationError(Covariance whole) {
    accuracy = whole.accuracy();
    magnitudes = whole.magnitudes();
    explained = new double[magnitudes.length];
  }

  /** The numbers σⱼ². */
  public double[] magnitudes() {
    double[] squares = new double[magnitudes.length];
    Arrays.setAll(squares, j -> Math.max(magnitudes[j], explained[j]));
    return squares;
  }

  /** Whether the exact complement is known to be positive semidefinite. */
  public boolean isSemidefinite() {
    return accuracy.isSemidefinite();
  }

  /** The error of blocks and of the diagonal. */
  public double ofBlocks() {
    return sizes.isEmpty() ? 2 * accuracy.entries() : ofRows();
  }

  /** The error of rows, which may come from products. */
  public double ofRows() {
    double growth = 1 + Math.sqrt(sizes.stream().mapToDouble(size -> size * size).sum());
    return 2 * (accuracy.products() + Covariance.Accuracy.ofSum(sizes.size())) * growth * growth;
  }

  /** Takes note of a component x, its inner products with the earlier terms, and its own term u. */
  void add(double[] x, double adjusted, double[] overlaps, double[] u) {
    double size = 0;
    for (int j = 0; j < x.length; j++) {
      size += Math.sqrt(Math.max(magnitudes[j], explained[j])) * Math.abs(x[j]);
      explained[j] += u[j] * u[j];
    }
    for (int earlier = 0; earlier < overlaps.length; earlier++) {
      size += sizes.get(earlier) * Math.abs(overlaps[earlier]);
    }
    sizes.add(size / Math.sqrt(adjusted));
  }

  void clear() {
    sizes.clear();
    Arrays.fill(explained, 0);
  }
}
