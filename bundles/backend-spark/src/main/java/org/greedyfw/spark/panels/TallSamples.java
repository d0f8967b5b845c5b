package org.greedyfw.spark.panels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.data.DenseMatrix;

/** Samples in panels of samples. The driver gets nothing whose size grows with their number. */
final class TallSamples extends SparkSamples {
  private TallSamples(ClusterTable table, Panels centred, double[] means) {
    super(table, centred, means);
  }

  static TallSamples centre(ClusterTable table) {
    Panels raw = table.byRows();
    double[] means = means(raw);
    Broadcast<double[]> shared = raw.share(means);
    return new TallSamples(table, raw.kept(panel -> centre(panel, shared.value())), means);
  }

  @Override
  void measure() {
    double[] sums =
        centred.sum(
            columns(),
            panel -> {
              double[] part = new double[panel.matrix().columns()];
              panel.forEachRow(
                  (row, values) -> Arrays.setAll(part, j -> part[j] + values[j] * values[j]));
              return part;
            });
    System.arraycopy(sums, 0, squares, 0, sums.length);
  }

  @Override
  public Operator scatter() {
    return (x, product) -> product.write(centred.gramTimes(Operand.of(x)));
  }

  @Override
  double[] times(Operand loadings) {
    return centred.times(loadings);
  }

  @Override
  double[] gram(int[] variables) {
    return centred.sum(
        Math.multiplyExact(variables.length, variables.length),
        panel -> {
          DenseMatrix.Builder chosen = DenseMatrix.builder(panel.matrix().rows(), variables.length);
          for (int row = 0; row < panel.matrix().rows(); row++) {
            for (int a = 0; a < variables.length; a++) {
              chosen.set(row, a, panel.matrix().get(row, variables[a]));
            }
          }
          return Kernels.gram(chosen.build());
        });
  }

  private static double[] means(Panels raw) {
    double[] first = raw.firstRow();
    Broadcast<double[]> origin = raw.share(first);
    double[] offsets =
        raw.sum(
            first.length,
            panel -> {
              double[] from = origin.value();
              double[] part = new double[from.length];
              panel.forEachRow(
                  (row, values) -> Arrays.setAll(part, j -> part[j] + (values[j] - from[j])));
              return part;
            });
    return IntStream.range(0, first.length)
        .mapToDouble(j -> first[j] + offsets[j] / raw.layout().rows())
        .toArray();
  }

  private static Panel centre(Panel panel, double[] means) {
    return panel.edited(
        (row, values) -> {
          Arrays.setAll(values, j -> values[j] - means[j]);
          return 0;
        });
  }
}
