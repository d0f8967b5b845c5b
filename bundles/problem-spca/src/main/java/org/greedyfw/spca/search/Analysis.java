package org.greedyfw.spca.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.spca.SparseComponent;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.covariance.Moments;

/** The result of a sparse PCA. */
record Analysis(
    List<SparseComponent> components,
    double totalVariance,
    SortedMap<Integer, SparseComponent> sweep,
    Optional<Moments> moments,
    OptionalLong nodes,
    Status status,
    String method,
    String backend,
    String kernel,
    long iterations,
    double seconds)
    implements SparseComponents {
  @Override
  public double objective() {
    return components.stream().mapToDouble(SparseComponent::adjustedVariance).sum();
  }

  @Override
  public DenseMatrix scores(Matrix samples) {
    Moments known = momentsOf(samples.columns());
    DenseMatrix.Builder scores = DenseMatrix.builder(samples.rows(), components.size());
    for (int c = 0; c < components.size(); c++) {
      int[] support = components.get(c).support();
      double[] loadings = components.get(c).loadings();
      for (int row = 0; row < samples.rows(); row++) {
        double score = 0;
        for (int a = 0; a < support.length; a++) {
          score += loadings[a] * known.standard(support[a], samples.get(row, support[a]));
        }
        scores.set(row, c, score);
      }
    }
    return scores.build();
  }

  /** Those samples are centred at their own means, whose scores are added back. */
  @Override
  public DenseMatrix scores(RemoteSamples samples) {
    Moments known = momentsOf(samples.columns());
    double[] means = samples.means();
    double[] offsets = new double[components.size()];
    DenseMatrix.Builder weights = DenseMatrix.builder(known.size(), components.size());
    for (int c = 0; c < components.size(); c++) {
      int[] support = components.get(c).support();
      double[] loadings = components.get(c).loadings();
      for (int a = 0; a < support.length; a++) {
        weights.set(support[a], c, loadings[a] * known.scale(support[a]));
        offsets[c] += loadings[a] * known.standard(support[a], means[support[a]]);
      }
    }
    DenseMatrix centred = samples.times(weights.build());
    DenseMatrix.Builder scores = DenseMatrix.builder(samples.rows(), components.size());
    for (int row = 0; row < samples.rows(); row++) {
      for (int c = 0; c < offsets.length; c++) {
        scores.set(row, c, centred.get(row, c) + offsets[c]);
      }
    }
    return scores.build();
  }

  private Moments momentsOf(int variables) {
    Moments known =
        moments.orElseThrow(
            () ->
                new InputException(
                    "scores need an analysis of samples, not of a covariance matrix"));
    if (variables != known.size()) {
      throw new InputException(
          "the samples have " + variables + " variables, but the components have " + known.size());
    }
    return known;
  }
}
