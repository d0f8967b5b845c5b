package org.greedyfw.spca.covariance;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.compute.Workspace;

/**
 * The covariance D·XᵀX·D/(n − 1) of centred samples X on other machines, where D scales the
 * columns.
 */
public final class RemoteCovariance implements Covariance {
  private final RemoteSamples samples;
  private final Moments moments;

  private RemoteCovariance(RemoteSamples samples, Moments moments) {
    this.samples = samples;
    this.moments = moments;
  }

  /** The covariance in whichever form makes products cheaper. */
  public static Covariance of(RemoteSamples samples, Moments moments) {
    return StoredCovariance.ifCheaper(new RemoteCovariance(samples, moments), samples.rows());
  }

  @Override
  public double[] diagonal() {
    return moments.scaledVariances();
  }

  @Override
  public double[] magnitudes() {
    return diagonal();
  }

  @Override
  public Accuracy accuracy() {
    double entries = moments.centredError(samples.rows());
    return new Accuracy(
        entries, entries + 2 * Accuracy.ofSum((double) samples.rows() + moments.size()), true);
  }

  @Override
  public long entries() {
    return 2L * samples.rows() * samples.columns();
  }

  @Override
  public Optional<double[][]> block(int[] variables, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Optional.empty();
    }
    double[][] block = samples.scatterAmong(variables);
    for (int a = 0; a < block.length; a++) {
      for (int b = 0; b <= a; b++) {
        block[a][b] =
            block[a][b]
                * moments.scales[variables[a]]
                / (samples.rows() - 1)
                * moments.scales[variables[b]];
        block[b][a] = block[a][b];
      }
    }
    return Optional.of(block);
  }

  @Override
  public Operator load(Workspace workspace) {
    Operator scatter = samples.scatter();
    Block scales = workspace.allocate(moments.size(), 1, Precision.DOUBLE);
    scales.write(moments.scales);
    Spare zeros = new Spare(moments.size());
    Spare scaled = new Spare(moments.size());
    return (x, product) -> {
      scaled.fitting(x).addScaledRows(zeros.fitting(x), 1, scales, x);
      scatter.apply(scaled.fitting(x), product);
      product.addScaledRows(zeros.fitting(x), 1.0 / (samples.rows() - 1), scales, product);
    };
  }
}
