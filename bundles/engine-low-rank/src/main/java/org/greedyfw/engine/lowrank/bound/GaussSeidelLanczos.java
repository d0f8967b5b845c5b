package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.engine.lowrank.bound.LanczosBracket.Verdict;

/**
 * Tests whether Diag(y) − A is positive definite, for a sparse A plus rank-one terms, by Lanczos on
 * a matrix that is congruent to it.
 *
 * <p>Scale the sparse part to I − L − Lᵀ, and let C = I − L. Then C⁻¹(I − L − Lᵀ)C⁻ᵀ has a fifth of
 * the condition number, so Lanczos takes under half the steps. Its product with v is t + C⁻¹(v − t)
 * for t = C⁻ᵀv, as Eisenstat noticed, which reads each entry once. The vector operations ride
 * along.
 */
final class GaussSeidelLanczos {
  /** Rounding moves the spectrum by some units of roundoff times the sizes in {@link #margin}. */
  private static final double ROUNDING = 0x1p-42;

  private final ColourClasses classes;
  private final Workers workers;
  private final Triangle lower;
  private final Triangle upper;

  /** The terms' weights, and their vectors times C⁻¹. */
  private final double[] weights;

  private final double[][] vectors;
  private final double margin;
  private final LanczosBracket bracket;

  /** First t, and then C⁻¹(v − t). */
  private final double[] solved;

  /** The last Lanczos vector times its {@link #length}, and the next in the making. */
  private double[] current;

  private double[] next;
  private double length = 1;
  private double lastLength;
  private double diagonal;

  private GaussSeidelLanczos(
      SymmetricMatrix matrix, double[] scales, Workers workers, RandomGenerator random) {
    classes = new ColourClasses((SparseMatrix) matrix.base());
    this.workers = workers;
    int size = matrix.size();
    Triangle[] triangles = new Triangle[2];
    workers.forEach(
        2,
        (side, worker) ->
            triangles[side] =
                new Triangle((SparseMatrix) matrix.base(), matrix.scale(), scales, side == 0));
    lower = triangles[0];
    upper = triangles[1];
    weights = matrix.terms().stream().mapToDouble(SymmetricMatrix.RankOne::weight).toArray();
    vectors = new double[weights.length][size];
    for (int t = 0; t < weights.length; t++) {
      for (int row = 0; row < size; row++) {
        vectors[t][row] = scales[row] * matrix.terms().get(t).get(row) + lower.dot(row, vectors[t]);
      }
    }
    solved = new double[size];
    margin = margin();
    bracket = new LanczosBracket(size);
    current = new double[size];
    next = new double[size];
    Arrays.setAll(next, row -> random.nextGaussian());
    solveBackward();
  }

  /** Starts a test; empty unless the diagonal of the sparse part is positive. */
  static Optional<GaussSeidelLanczos> start(
      SymmetricMatrix matrix, double[] y, Workers workers, RandomGenerator random) {
    double[] scales = new double[y.length];
    for (int row = 0; row < y.length; row++) {
      scales[row] = 1 / Math.sqrt(y[row] - matrix.diagonalPart(row));
      if (!(scales[row] > 0 && scales[row] < Double.POSITIVE_INFINITY)) {
        return Optional.empty();
      }
    }
    return Optional.of(new GaussSeidelLanczos(matrix, scales, workers, random));
  }

  /** Takes steps until there is a verdict, and at most {@code most}. */
  Verdict decide(int most, Clock clock) {
    int nextLook = 0;
    while (bracket.steps() < most && !bracket.isExhausted() && !clock.isOver()) {
      solveForward();
      solveBackward();
      bracket.add(diagonal, length);
      if (bracket.steps() > nextLook) {
        if (bracket.judge(-margin) != Verdict.OPEN) {
          break;
        }
        nextLook = bracket.steps() + bracket.steps() / 64;
      }
    }
    return bracket.judge(-margin);
  }

  /**
   * A solve errs by ‖|C|‖·‖C⁻¹‖ roundoffs. The matrix is I − GGᵀ plus the terms, with G = I − C⁻¹,
   * so ‖C⁻¹‖ is large only if the terms are, or if it has an eigenvalue far below zero.
   */
  private double margin() {
    double rowSum = 0;
    for (int row = 0; row < solved.length; row++) {
      rowSum = Math.max(rowSum, lower.magnitude(row) + upper.magnitude(row));
    }
    double terms = 0;
    for (int t = 0; t < weights.length; t++) {
      terms += Math.abs(weights[t]) * dot(vectors[t], vectors[t], 0, solved.length);
    }
    return ROUNDING * (1 + rowSum) * (1 + terms);
  }

  /** Finishes the next vector, makes it the current one, and solves for its t. */
  private void solveBackward() {
    double[] made = next;
    double[] last = current;
    double along = diagonal / length;
    double squares =
        classes.sumBackward(
            workers, solved, (first, end) -> backward(first, end, made, along, last));
    current = made;
    next = last;
    lastLength = length;
    length = Math.sqrt(squares);
  }

  private double backward(int first, int end, double[] made, double along, double[] last) {
    double squares = 0;
    for (int row = first; row < end; row++) {
      double entry = made[row] - along * last[row];
      made[row] = entry;
      squares += entry * entry;
      solved[row] = entry + upper.dot(row, solved);
    }
    return squares;
  }

  /** Overwrites the vector before the current one with the product, less its part along that. */
  private void solveForward() {
    double[] factors = new double[weights.length];
    for (int t = 0; t < weights.length; t++) {
      double[] vector = vectors[t];
      factors[t] =
          -weights[t]
              / length
              * classes.sum(workers, (first, end) -> dot(vector, current, first, end));
    }
    diagonal =
        classes.sumForward(workers, solved, (first, end) -> forward(first, end, factors)) / length;
  }

  private double forward(int first, int end, double[] factors) {
    double[] v = current;
    double[] product = next;
    double scale = 1 / length;
    double coupling = length / lastLength;
    double sum = 0;
    for (int row = first; row < end; row++) {
      double t = solved[row];
      double rest = v[row] - t + lower.dot(row, solved);
      solved[row] = rest;
      product[row] = scale * (t + rest) - coupling * product[row];
      sum += product[row] * v[row];
    }
    for (int t = 0; t < factors.length; t++) {
      for (int row = first; row < end; row++) {
        double term = factors[t] * vectors[t][row];
        product[row] += term;
        sum += term * v[row];
      }
    }
    return sum;
  }

  private static double dot(double[] x, double[] y, int first, int end) {
    double sum = 0;
    for (int row = first; row < end; row++) {
      sum += x[row] * y[row];
    }
    return sum;
  }
}
