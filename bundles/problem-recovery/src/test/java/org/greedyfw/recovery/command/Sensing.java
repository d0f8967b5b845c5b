package org.greedyfw.recovery.command;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.Shape;

/**
 * Measurements of known sparse signals through a Gaussian matrix with unit columns.
 *
 * @param noise the greatest length of the error in one signal's measurements
 */
record Sensing(DenseMatrix matrix, DenseMatrix signals, DenseMatrix measurements, double noise) {
  static Sensing of(
      Shape shape, int nonzeros, int count, double deviation, RandomGenerator random) {
    double[][] columns = new double[shape.columns()][];
    for (int j = 0; j < columns.length; j++) {
      double[] column = gaussian(shape.rows(), 1, random);
      double length = length(column);
      columns[j] = Arrays.stream(column).map(entry -> entry / length).toArray();
    }
    double[][] x = new double[count][columns.length];
    double[][] b = new double[count][];
    double noise = 0;
    for (int s = 0; s < count; s++) {
      for (int j : random.ints(0, columns.length).distinct().limit(nonzeros).toArray()) {
        x[s][j] = random.nextGaussian();
      }
      b[s] = gaussian(shape.rows(), deviation, random);
      noise = Math.max(noise, length(b[s]));
      for (int k = 0; k < columns.length * shape.rows(); k++) {
        b[s][k % shape.rows()] +=
            x[s][k / shape.rows()] * columns[k / shape.rows()][k % shape.rows()];
      }
    }
    return new Sensing(ofColumns(columns), ofColumns(x), ofColumns(b), noise);
  }

  private static double[] gaussian(int size, double deviation, RandomGenerator random) {
    return DoubleStream.generate(() -> deviation * random.nextGaussian()).limit(size).toArray();
  }

  private static double length(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(entry -> entry * entry).sum());
  }

  private static DenseMatrix ofColumns(double[][] columns) {
    int count = columns.length;
    return DenseMatrix.ofRows(
        columns[0].length,
        count,
        IntStream.range(0, count * columns[0].length)
            .mapToDouble(k -> columns[k % count][k / count])
            .toArray());
  }
}
