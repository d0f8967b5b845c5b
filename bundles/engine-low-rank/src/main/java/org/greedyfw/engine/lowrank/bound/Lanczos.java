package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;

/**
 * Brackets the least eigenvalue of S = BlockDiag(Λ) − A from both sides.
 *
 * <p>A Ritz value lies above it, so that side alone would give a bound that is too low. The other
 * side comes from the Lanczos polynomials pⱼ: for x below all Ritz values, the start vector's
 * squared component in the eigenvectors at or below x is at most 1/Σpⱼ(x)². A random start has so
 * small a component in a given eigenvector only with a known probability. Clusters of eigenvalues
 * make the sum grow more slowly, but cannot make it wrong.
 */
final class Lanczos implements AutoCloseable {
  private static final double FAILURE_PROBABILITY = 1e-9;

  /** Rounding moves the spectrum that the recurrence sees by a few units of roundoff times ‖S‖. */
  private static final double ROUNDING = 0x1p-44;

  private static final int BISECTIONS = 70;

  private final DualSlack matrix;
  private final Block previous;
  private final Block current;
  private final Block next;
  private final double normBound;
  private final double requiredSum;
  private double[] alpha = new double[64];
  private double[] beta = new double[64];
  private int steps;

  /** What the steps so far say about S + tI. */
  enum Verdict {
    INDEFINITE,
    OPEN,
    DEFINITE
  }

  /** Takes over the operator. */
  Lanczos(DualSlack matrix, double normBound, RandomGenerator random) {
    this.matrix = matrix;
    this.normBound = normBound;
    previous = matrix.vector();
    current = matrix.vector();
    next = matrix.vector();
    current.fill(random::nextGaussian);
    current.combine(1 / Math.sqrt(current.dot(current)), current, 0, current);
    // A component of a random unit vector is below δ with probability at most δ√(2n/π).
    requiredSum = 2.0 * current.rows() / (Math.PI * FAILURE_PROBABILITY * FAILURE_PROBABILITY);
  }

  int steps() {
    return steps;
  }

  /** Takes {@code count} more steps; false if the clock or an invariant subspace ended them. */
  boolean advance(int count, Clock clock) {
    for (int k = 0; k < count; k++) {
      if (clock.isOver() || (steps > 0 && beta[steps - 1] == 0)) {
        return false;
      }
      step();
    }
    return true;
  }

  Verdict judge(double slack) {
    double shift = slack - ROUNDING * normBound;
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

  /** The least slack in [0, {@code most}] whose verdict is at least {@code wanted}, else most. */
  double leastSlack(Verdict wanted, double most) {
    double low = 0;
    double high = most;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      if (judge(middle).compareTo(wanted) >= 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  @Override
  public void close() {
    matrix.close();
    List.of(previous, current, next).forEach(Block::close);
  }

  private void step() {
    if (steps == alpha.length) {
      alpha = Arrays.copyOf(alpha, 2 * steps);
      beta = Arrays.copyOf(beta, 2 * steps);
    }
    // Until the last line, next holds the negative of the new vector.
    matrix.apply(current, next);

    next.combine(1, next, steps == 0 ? 0 : beta[steps - 1], previous);
    alpha[steps] = -next.dot(current);
    next.combine(1, next, alpha[steps], current);
    beta[steps] = Math.sqrt(next.dot(next));
    previous.swap(current);
    current.combine(-1 / beta[steps], next, 0, next);
    steps++;
  }
}
