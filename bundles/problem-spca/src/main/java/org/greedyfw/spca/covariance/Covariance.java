package org.greedyfw.spca.covariance;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;

/** A covariance matrix C, which need not exist as numbers. */
public interface Covariance {
  /** The variance of each variable. */
  double[] diagonal();

  /** The multiplications in a product with one vector. */
  long entries();

  /** The rows and columns of some variables, as a new array. */
  default double[][] block(int[] variables) {
    return block(variables, () -> false).orElseThrow();
  }

  /** The same, or empty if it takes long and {@code stop} says so. */
  Optional<double[][]> block(int[] variables, BooleanSupplier stop);

  /** C on a backend, for blocks in double precision. */
  Operator load(Workspace workspace);

  /** Numbers σᵢ² with |Cᵢⱼ| ≤ σᵢσⱼ, up to rounding. For samples they are the variances. */
  double[] magnitudes();

  /** How exact it is. */
  Accuracy accuracy();

  /**
   * What is known of the exact matrix.
   *
   * @param entries an entry of a block is within this part of σᵢσⱼ
   * @param products an entry of a product with x is within this part of σᵢ·Σσⱼ|xⱼ|
   * @param isSemidefinite whether it surely is, which a matrix that is given as numbers need not be
   */
  record Accuracy(double entries, double products, boolean isSemidefinite) {
    /** Twice the error of a sum of this many terms, each with a few roundings of its own. */
    static double ofSum(double terms) {
      return (terms + 8) * Math.ulp(1.0);
    }
  }
}
