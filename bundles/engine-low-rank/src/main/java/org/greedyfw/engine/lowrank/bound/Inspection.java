package org.greedyfw.engine.lowrank.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.StiefelBlocks;

/** What a factor B shows, for the price of about one product. */
public final class Inspection {
  /** Directions whose squared strength is below this many roundoffs of the strongest are noise. */
  private static final double NOISE_ROUNDOFFS = 1e3;

  /** In double precision, directions this weak stem from the rounding of a single iterate. */
  private static final double LEAST_NOISE_LEVEL = 1e-9;

  private final double[] multipliers;
  private final int blockRows;
  private final double objective;
  private final double leastSlack;
  private final double weakestDirection;

  /** Inspects a feasible factor, in its own precision. */
  public Inspection(
      Block factor, Operator matrix, StiefelBlocks blocks, Factorisations factorisations) {
    blockRows = blocks.blockRows();
    try (Block product = factor.like();
        Block y = factor.workspace().allocate(factor.rows(), blockRows, Precision.DOUBLE)) {
      matrix.apply(factor, product);
      blocks.setMultipliers(product, factor, y);
      multipliers = y.read();
      objective =
          IntStream.range(0, factor.rows()).mapToDouble(row -> multipliers[diagonal(row)]).sum();
      blocks.addProducts(product, -1, y, factor, product);
      Factorisations.Eigensystem gram = factorisations.eigensystem(factor.transposeTimes(factor));
      weakestDirection = gram.value(0) * factor.columns() / factor.rows();
      double noise = Math.max(LEAST_NOISE_LEVEL, NOISE_ROUNDOFFS * factor.precision().epsilon());
      leastSlack = largestRitzValue(factor.transposeTimes(product), gram, noise, factorisations);
    }
  }

  /** The objective ⟨A, BBᵀ⟩. */
  public double objective() {
    return objective;
  }

  /** No bound from this factor is closer to the objective than this. */
  public double leastGap() {
    return leastSlack * multipliers.length / blockRows;
  }

  /** The least eigenvalue of BᵀB over their mean: near 0 when B has a column to spare. */
  public double weakestDirection() {
    return weakestDirection;
  }

  double leastSlack() {
    return leastSlack;
  }

  /** At least the norm of BlockDiag(Λ). */
  double multiplierNorm() {
    double largest = 0;
    for (double entry : multipliers) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return blockRows * largest;
  }

  /** The blocks Λᵢ + tI. */
  double[] multipliersPlus(double slack) {
    double[] shifted = multipliers.clone();
    for (int row = 0; row * blockRows < shifted.length; row++) {
      shifted[diagonal(row)] += slack;
    }
    return shifted;
  }

  private int diagonal(int row) {
    return row * blockRows + row % blockRows;
  }

  /** The largest Rayleigh quotient of −S on the span of B, given −BᵀSB and the system of BᵀB. */
  private static double largestRitzValue(
      DenseMatrix projected,
      Factorisations.Eigensystem gram,
      double noise,
      Factorisations factorisations) {
    int rank = projected.rows();
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < rank; k++) {
      if (gram.value(k) > noise * gram.value(rank - 1)) {
        double[] vector = new double[rank];
        double length = Math.sqrt(gram.value(k));
        for (int i = 0; i < rank; i++) {
          vector[i] = gram.vector(k, i) / length;
        }
        basis.add(vector);
      }
    }
    double[][] rows = new double[rank][rank];
    for (int i = 0; i < rank; i++) {
      projected.copyRow(i, rows[i], 0);
    }
    double[][] vectors = basis.toArray(new double[0][]);
    DenseMatrix reduced = DenseMatrix.of(timesTranspose(vectors, timesTranspose(vectors, rows)));
    return Math.max(0, factorisations.eigensystem(reduced).value(vectors.length - 1));
  }

  private static double[][] timesTranspose(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right.length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        product[i][j] = dot(left[i], right[j]);
      }
    }
    return product;
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }
}
