package org.greedyfw.spca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.oracle.sparsesphere.SparseSphere;
import org.greedyfw.spca.search.GreedySparsePca;

/** The service wired by hand, and seeded samples with their covariance. */
abstract class PcaFixture {
  final Factorisations factorisations = new CpuFactorisations();
  final SparsePca pca = pca(new BestFirstSearch());
  final List<String> notes = new ArrayList<>();
  final Settings settings = Settings.defaults().withNotes(notes::add);
  final SplittableRandom random = new SplittableRandom(6);

  SparsePca pca(TreeSearch trees) {
    return new GreedySparsePca(
        new CoreSolver(List.of(new GfwMethod()), List.of(new CpuBackend())),
        new SparseSphere(),
        factorisations,
        trees);
  }

  /** Noise with two common factors, so that supports compete. */
  double[][] samples(int count, int variables) {
    double[] one = random.doubles(variables, -1, 1).toArray();
    double[] other = random.doubles(variables, -1, 1).toArray();
    double[][] samples = new double[count][variables];
    for (double[] row : samples) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      Arrays.setAll(row, j -> 5 + a * one[j] + b * other[j] + random.nextGaussian());
    }
    return samples;
  }

  static NamedMatrix sheet(double[][] rows) {
    return NamedMatrix.of(DenseMatrix.of(rows));
  }

  static double[][] covariance(double[][] samples) {
    int size = samples[0].length;
    double[] means =
        IntStream.range(0, size)
            .mapToDouble(
                j -> Arrays.stream(samples).mapToDouble(row -> row[j]).sum() / samples.length)
            .toArray();
    double[][] c = new double[size][size];
    IntStream.range(0, size)
        .forEach(
            i ->
                Arrays.setAll(
                    c[i],
                    j ->
                        Arrays.stream(samples)
                                .mapToDouble(row -> (row[i] - means[i]) * (row[j] - means[j]))
                                .sum()
                            / (samples.length - 1)));
    return c;
  }
}
