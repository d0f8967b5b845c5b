package org.greedyfw.spark.panels;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.data.DenseMatrix;

/**
 * Samples in panels of variables, so that what travels in a product is one block and its scores.
 */
final class WideSamples extends SparkSamples {
  /** The most entries of the data that come to the driver at a time. */
  private static final int MOST_FETCHED = 1 << 21;

  WideSamples(ClusterTable table) {
    super(
        table,
        table.transposed().byRows().kept(WideSamples::centre),
        new double[table.layout().columns()]);
  }

  @Override
  void measure() {
    double[] pairs =
        centred.join(
            2,
            panel -> {
              double[] part = new double[2 * panel.matrix().rows()];
              panel.forEachRow(
                  (row, values) -> {
                    part[2 * row] = panel.removed(row);
                    part[2 * row + 1] = Arrays.stream(values).map(value -> value * value).sum();
                  });
              return part;
            });
    Arrays.setAll(means, j -> pairs[2 * j]);
    Arrays.setAll(squares, j -> pairs[2 * j + 1]);
  }

  @Override
  public Operator scatter() {
    return (x, product) ->
        product.write(centred.times(new Operand(rows(), x.columns(), times(Operand.of(x)))));
  }

  @Override
  double[] times(Operand loadings) {
    return centred.transposeTimes(loadings);
  }

  /** The variables lie in different panels, so they meet on the driver, some samples at a time. */
  @Override
  double[] gram(int[] variables) {
    double[] sums = new double[Math.multiplyExact(variables.length, variables.length)];
    int step = 1 + MOST_FETCHED / variables.length;
    for (int first = 0; first < rows(); first += step) {
      Kernels.add(sums, Kernels.gram(fetch(variables, first, Math.min(step, rows() - first))));
    }
    return sums;
  }

  /**
   * Each panel sends, for each variable that it has, its place in the list and then its entries.
   */
  private DenseMatrix fetch(int[] variables, int first, int count) {
    DenseMatrix.Builder samples = DenseMatrix.builder(count, variables.length);
    for (double[] part : centred.each(panel -> entries(panel, variables, first, count))) {
      for (int at = 0; at < part.length; at += count + 1) {
        for (int i = 0; i < count; i++) {
          samples.set(i, (int) part[at], part[at + 1 + i]);
        }
      }
    }
    return samples.build();
  }

  private static double[] entries(Panel panel, int[] variables, int first, int count) {
    DoubleStream.Builder entries = DoubleStream.builder();
    for (int a = 0; a < variables.length; a++) {
      int row = variables[a] - panel.top();
      if (row >= 0 && row < panel.matrix().rows()) {
        entries.add(a);
        IntStream.range(first, first + count).forEach(i -> entries.add(panel.matrix().get(row, i)));
      }
    }
    return entries.build().toArray();
  }

  private static Panel centre(Panel panel) {
    return panel.edited(
        (row, values) -> {
          double origin = values[0];
          double mean =
              origin + Arrays.stream(values).map(value -> value - origin).sum() / values.length;
          Arrays.setAll(values, i -> values[i] - mean);
          return mean;
        });
  }
}
