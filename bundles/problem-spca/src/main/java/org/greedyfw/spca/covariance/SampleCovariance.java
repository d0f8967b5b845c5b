package org.greedyfw.spca.covariance;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.LinearMap;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;

/**
 * The covariance of samples X as a product, D·Xᵀ·H·X·D/(n − 1), where D scales the columns and H
 * centres them. Neither it nor a centred copy of X is ever formed.
 */
public final class SampleCovariance implements Covariance {
  private final Matrix samples;
  private final Moments moments;
  private final Gram gram;

  private SampleCovariance(Matrix samples, Moments moments, Workers workers) {
    this.samples = samples;
    this.moments = moments;
    gram = new Gram(samples, moments, workers);
  }

  /** The covariance in whichever form makes products cheaper. */
  public static Covariance of(Matrix samples, Moments moments, Workers workers) {
    Covariance unformed = new SampleCovariance(samples, moments, workers);
    return samples instanceof SparseMatrix
        ? unformed
        : StoredCovariance.ifCheaper(unformed, samples.rows());
  }

  @Override
  public double[] diagonal() {
    return moments.scaledVariances();
  }

  @Override
  public double[] magnitudes() {
    return diagonal();
  }

  /**
   * A product works on the samples as they are, and so loses as many digits as a mean has beyond
   * its column's spread. So does a sparse block.
   */
  @Override
  public Accuracy accuracy() {
    double offset = moments.largestOffset();
    double entries =
        moments.centredError(samples.rows())
            + (samples instanceof SparseMatrix ? 2 * Accuracy.ofSum(samples.rows()) * offset : 0);
    return new Accuracy(
        entries,
        entries + 2 * Accuracy.ofSum(samples.rows() + moments.size()) * (1 + offset),
        true);
  }

  @Override
  public long entries() {
    return 2
        * (samples instanceof SparseMatrix sparse
            ? sparse.entries()
            : (long) samples.rows() * samples.columns());
  }

  @Override
  public Optional<double[][]> block(int[] variables, BooleanSupplier stop) {
    return gram.covariances(variables, stop);
  }

  @Override
  public Operator load(Workspace workspace) {
    int count = samples.rows();
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    Operator centring =
        workspace.load(Deflation.zero(count).plusDiagonal(ones).plusRankOne(-1.0 / count, ones));
    LinearMap data = workspace.loadMap(samples);
    Block scales = workspace.allocate(moments.size(), 1, Precision.DOUBLE);
    scales.write(moments.scales);
    Spare zeros = new Spare(moments.size());
    Spare scores = new Spare(count);
    Spare centred = new Spare(count);
    return (x, product) -> {
      product.addScaledRows(zeros.fitting(x), 1, scales, x);
      data.apply(product, scores.fitting(x));
      // Xᵀ multiplies what is left of the mean by the mean again, so it is taken out twice.
      centring.apply(scores.fitting(x), centred.fitting(x));
      centring.apply(centred.fitting(x), scores.fitting(x));
      data.applyTransposed(scores.fitting(x), product);
      product.addScaledRows(zeros.fitting(x), 1.0 / (count - 1), scales, product);
    };
  }
}
