package org.greedyfw.spca.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Status;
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
    Moments known =
        moments.orElseThrow(
            () ->
                new InputException(
                    "scores need an analysis of samples, not of a covariance matrix"));
    if (samples.columns() != known.size()) {
      throw new InputException(
          "the samples have "
              + samples.columns()
              + " variables, but the components have "
              + known.size());
    }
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
}
