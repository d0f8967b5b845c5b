package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;

/**
 * Brackets the least eigenvalue of a symmetric matrix from both sides, by the coefficients of a
 * Lanczos run from a random start.
 *
 * <p>A Ritz value lies above it, so that side alone would give a bound that is too low. The other
 * side comes from the Lanczos polynomials pⱼ: for x below all Ritz values, the start vector's
 * squared component in the eigenvectors at or below x is at most 1/Σpⱼ(x)². A random start has so
 * small a component in a given eigenvector only with a known probability. Clusters of eigenvalues
 * make the sum grow more slowly, but cannot make it wrong.
 */
final class LanczosBracket {
  private static final double FAILURE_PROBABILITY = 1e-9;
  private static final int BISECTIONS = 70;

  private final double requiredSum;
  private double[] alpha = new double[64];
  private double[] beta = new double[64];
  private int steps;

  /** What the steps so far say about the matrix plus tI. */
  enum Verdict {
    INDEFINITE,
    OPEN,
    DEFINITE
  }

  LanczosBracket(int size) {
    this(size, 1);
  }

  /** One of several independent runs, whose verdict is DEFINITE only if all say so. */
  LanczosBracket(int size, int runs) {
    double failure = Math.pow(FAILURE_PROBABILITY, 1.0 / runs);
    // A component of a random unit vector is below δ with probability at most δ√(2n/π).
    requiredSum = 2.0 * size / (Math.PI * failure * failure);
  }

  /** Takes a step's entries of the tridiagonal matrix T. */
  void add(double diagonal, double offDiagonal) {
    if (steps == alpha.length) {
      alpha = Arrays.copyOf(alpha, 2 * steps);
      beta = Arrays.copyOf(beta, 2 * steps);
    }
    alpha[steps] = diagonal;
    beta[steps++] = offDiagonal;
  }

  int steps() {
    return steps;
  }

  /** Whether the run has met an invariant subspace, or has broken down. */
  boolean isExhausted() {
    return steps > 0 && !(beta[steps - 1] > 0);
  }

  Verdict judge(double shift) {
    double coupling = 0;
    double polynomial = 1;
    double sum = 1;
    for (int j = 0; j < steps; j++) {
      // The pivots of T + tI are the ratios of successive polynomials at −t, times β.
      double pivot = alpha[j] + shift - coupling;
      if (!(pivot > 0)) {
        return Verdict.INDEFINITE;
      }
      polynomial *= pivot / beta[j];
      sum += polynomial * polynomial;
      coupling = beta[j] * beta[j] / pivot;
    }
    return sum >= requiredSum ? Verdict.DEFINITE : Verdict.OPEN;
  }

  /**
   * The least t in [0, {@code most}] whose verdict at t − margin is at least {@code wanted}, else
   * most.
   */
  double leastShift(Verdict wanted, double margin, double most) {
    double low = 0;
    double high = most;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      if (judge(middle - margin).compareTo(wanted) >= 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
