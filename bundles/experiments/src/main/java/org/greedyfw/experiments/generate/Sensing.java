package org.greedyfw.experiments.generate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.Shape;

/**
 * The paper's instance: a Gaussian A with unit columns, signals with Gaussian non-zeros, and B = AX
 * + Z.
 *
 * @param noise the greatest length of a column of Z
 */
public record Sensing(
    DenseMatrix matrix, DenseMatrix signals, DenseMatrix measurements, double noise) {
  /** Draws {@code count} signals, and errors of this standard deviation. */
  public static Sensing of(
      Shape shape, int nonzeros, int count, double deviation, RandomGenerator random) {
    int rows = shape.rows();
    int columns = shape.columns();
    if (nonzeros > columns) {
      throw new InputException(
          "a signal of " + columns + " entries cannot have " + nonzeros + " non-zeros");
    }
    DenseMatrix matrix = unitColumns(rows, columns, random);
    DenseMatrix.Builder signals = DenseMatrix.builder(columns, count);
    DenseMatrix.Builder measurements = DenseMatrix.builder(rows, count);
    double longest = 0;
    for (int s = 0; s < count; s++) {
      double[] b = new double[rows];
      for (int j : random.ints(0, columns).distinct().limit(nonzeros).toArray()) {
        double value = random.nextGaussian();
        signals.set(j, s, value);
        Arrays.setAll(b, i -> b[i] + value * matrix.get(i, j));
      }
      double squares = 0;
      for (int i = 0; i < rows; i++) {
        double error = deviation * random.nextGaussian();
        squares += error * error;
        measurements.set(i, s, b[i] + error);
      }
      longest = Math.max(longest, Math.sqrt(squares));
    }
    return new Sensing(matrix, signals.build(), measurements.build(), longest);
  }

  private static DenseMatrix unitColumns(int rows, int columns, RandomGenerator random) {
    DenseMatrix.Builder matrix = DenseMatrix.builder(rows, columns);
    for (int j = 0; j < columns; j++) {
      double[] column = DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
      double length = Math.sqrt(Arrays.stream(column).map(entry -> entry * entry).sum());
      for (int i = 0; i < rows; i++) {
        matrix.set(i, j, column[i] / length);
      }
    }
    return matrix.build();
  }
}
