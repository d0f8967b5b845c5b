package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.solve.StiefelBlocks;

/**
 * What a factor B shows, for the price of about one product.
 *
 * <p>Its multipliers Λ become a bound once BlockDiag(Λ) − A + tD ⪰ 0, for a <em>slack</em> t and a
 * diagonal D of <em>weights</em> whose mean is 1. Weights that follow the multipliers make a hub or
 * a heavy edge look like any other row, so that Lanczos needs no more steps for it.
 */
public final class Inspection {

  /**
   * This part of the slack goes to all rows alike. Light rows settle last, and with weights in
   * strict proportion the bound would wait for them.
   */
  private static final double EVEN_SHARE = 0.25;

  /**
   * This part follows the residual AB − ΛB, so that a few unsettled rows do not hold up the rest.
   */
  private static final double RESIDUAL_SHARE = 0.25;

  private final double[] multipliers;
  private final double[] weights;
  private final int blockRows;
  private final double objective;
  private final double meanMultiplier;
  private final Span span;
  private final double leastSlack;

  /** Inspects a feasible factor, in its own precision. Unless {@code weighted}, D is I. */
  public Inspection(
      Block factor,
      Operator matrix,
      StiefelBlocks blocks,
      boolean weighted,
      Factorisations factorisations) {
    blockRows = blocks.blockRows();
    int size = factor.rows();
    try (Block product = factor.like();
        Block y = factor.workspace().allocate(size, blockRows, Precision.DOUBLE);
        Block d = factor.workspace().allocate(size, 1, Precision.DOUBLE)) {
      matrix.apply(factor, product);
      blocks.setMultipliers(product, factor, y);
      multipliers = y.read();
      RigorousSum trace = RigorousSum.of(0);
      double magnitude = 0;
      for (int row = 0; row < size; row++) {
        trace.add(multipliers[diagonal(row)]);
        magnitude += Math.abs(multipliers[diagonal(row)]);
      }
      objective = trace.value();
      meanMultiplier = magnitude / size;
      blocks.addProducts(product, -1, y, factor, product);
      DenseMatrix projected = factor.transposeTimes(product);
      d.setRowNorms(product);
      weights = d.read();
      weigh(weighted);
      d.write(weights);
      product.combine(0, factor, 0, factor);
      product.addScaledRows(product, 1, d, factor);

      span =
          new Span(factor.transposeTimes(product), projected, factor.precision(), factorisations);
      leastSlack = span.largestAscent();
    }
  }

  /** The objective ⟨A, BBᵀ⟩. */
  public double objective() {
    return objective;
  }

  /** No bound from this factor is closer to the objective than this. */
  public double leastGap() {
    return leastSlack * weights.length;
  }

  /** The slack matrix on the factor's own columns. */
  public Span span() {
    return span;
  }

  /** The mean magnitude of the multipliers' diagonal. */
  public double meanMultiplier() {
    return meanMultiplier;
  }

  /** A diagonal entry of Λ. */
  public double multiplier(int row) {
    return multipliers[diagonal(row)];
  }

  /** A row's entry of D. */
  public double weight(int row) {
    return weights[row];
  }

  double leastWeight() {
    return Arrays.stream(weights).min().orElseThrow();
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

  /** The blocks of BlockDiag(Λ) + tD. */
  double[] multipliersPlus(double slack) {
    double[] shifted = multipliers.clone();
    for (int row = 0; row < weights.length; row++) {
      shifted[diagonal(row)] += slack * weights[row];
    }
    return shifted;
  }

  /** Turns the lengths of the residual's rows into the weights. */
  private void weigh(boolean weighted) {

    double meanResidual = Arrays.stream(weights).average().orElseThrow();
    if (!(weighted && Math.min(meanMultiplier, meanResidual) >= Double.MIN_NORMAL)) {
      Arrays.fill(weights, 1);
      return;
    }
    double onMultiplier = (1 - EVEN_SHARE - RESIDUAL_SHARE) / meanMultiplier;
    double onResidual = RESIDUAL_SHARE / meanResidual;
    for (int row = 0; row < weights.length; row++) {
      weights[row] =
          EVEN_SHARE + onMultiplier * Math.abs(multiplier(row)) + onResidual * weights[row];
    }
  }

  private int diagonal(int row) {
    return blockRows == 1 ? row : row * blockRows + row % blockRows;
  }
}
