package org.greedyfw.spca.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SparseMatrix;

/**
 * The mean and the variance of each column of some samples, and the factor that it is scaled by.
 */
public final class Moments {
  private static final int NAMED_IN_NOTE = 5;

  final double[] means;
  final double[] variances;
  final double[] scales;

  private Moments(
      double[] means,
      double[] sumsOfSquares,
      int count,
      List<String> names,
      boolean standardize,
      Settings settings) {
    this.means = means;
    variances = Arrays.stream(sumsOfSquares).map(sum -> sum / (count - 1)).toArray();
    for (int j = 0; j < variances.length; j++) {
      if (!Double.isFinite(variances[j])) {
        throw new InputException(
            "the variance of " + column(names, j) + " is too large for double precision");
      }
    }
    scales =
        standardize
            ? scales(names, variances, settings)
            : Arrays.stream(variances).map(variance -> variance > 0 ? 1 : 0).toArray();
  }

  /** Takes two passes, since one would lose the variance of a column with a large mean. */
  public static Moments of(NamedMatrix sheet, boolean standardize, Settings settings) {
    Matrix samples = sheet.matrix();
    int count = atLeastTwo(samples.rows());
    // Measured from the first sample, a constant column has a mean and a variance without rounding.
    double[] means = new double[samples.columns()];
    samples.copyRow(0, means, 0);
    double[] offsets = sumOfPowers(samples, means, false);
    Arrays.setAll(means, j -> means[j] + offsets[j] / count);
    return new Moments(
        means,
        sumOfPowers(samples, means, true),
        count,
        sheet.columnNames(),
        standardize,
        settings);
  }

  /** Takes the sums that the other machines have made. */
  public static Moments of(RemoteSamples samples, boolean standardize, Settings settings) {
    return new Moments(
        samples.means(),
        samples.sumsOfSquares(),
        atLeastTwo(samples.rows()),
        samples.columnNames(),
        standardize,
        settings);
  }

  /** The number of columns. */
  public int size() {
    return means.length;
  }

  /** A value of a column, centred and scaled. */
  public double standard(int column, double value) {
    return (value - means[column]) * scales[column];
  }

  /** The factor that a column is scaled by. */
  public double scale(int column) {
    return scales[column];
  }

  /** The variances of the scaled columns. */
  double[] scaledVariances() {
    return IntStream.range(0, size())
        .mapToDouble(j -> variances[j] * scales[j] * scales[j])
        .toArray();
  }

  /** The most that a mean is, in magnitude, over its column's spread. */
  double largestOffset() {
    return IntStream.range(0, size())
        .filter(j -> scales[j] > 0)
        .mapToDouble(j -> Math.abs(means[j]) / Math.sqrt(variances[j]))
        .max()
        .orElse(0);
  }

  /**
   * The error of a covariance of columns that are centred first, as a part of σᵢσⱼ: that of its
   * sum, and the square of a mean's.
   */
  double centredError(int count) {
    double sums = 2 * Covariance.Accuracy.ofSum(count);
    double mean = Math.ulp(1.0) * largestOffset() + sums * Math.sqrt(count);
    return sums + 4 * mean * mean;
  }

  /** The factors that give unit variance, with 0 and a note for a constant column. */
  static double[] scales(List<String> names, double[] variances, Settings settings) {
    int[] constant = IntStream.range(0, variances.length).filter(j -> variances[j] == 0).toArray();
    if (constant.length > 0) {
      settings.note(
          "constant, and so left at variance 0: "
              + Arrays.stream(constant)
                  .limit(NAMED_IN_NOTE)
                  .mapToObj(j -> column(names, j))
                  .collect(Collectors.joining(", "))
              + (constant.length > NAMED_IN_NOTE
                  ? " and " + (constant.length - NAMED_IN_NOTE) + " more"
                  : ""));
    }
    return Arrays.stream(variances)
        .map(variance -> variance > 0 ? 1 / Math.sqrt(variance) : 0)
        .toArray();
  }

  static String column(List<String> names, int index) {
    return "column " + (names.isEmpty() ? String.valueOf(index + 1) : "'" + names.get(index) + "'");
  }

  private static int atLeastTwo(int count) {
    if (count < 2) {
      throw new InputException(
          "a variance needs at least 2 samples, and there is " + (count == 0 ? "none" : "only 1"));
    }
    return count;
  }

  /** For each column, the sum of its differences from a centre, or of their squares. */
  private static double[] sumOfPowers(Matrix samples, double[] centres, boolean squared) {
    double[] sums = new double[centres.length];
    if (samples instanceof SparseMatrix sparse) {
      int[] stored = new int[centres.length];
      for (int k = 0; k < sparse.entries(); k++) {
        double difference = sparse.value(k) - centres[sparse.column(k)];
        sums[sparse.column(k)] += squared ? difference * difference : difference;
        stored[sparse.column(k)]++;
      }
      Arrays.setAll(
          sums,
          j ->
              sums[j]
                  + (samples.rows() - stored[j])
                      * (squared ? centres[j] * centres[j] : -centres[j]));
      return sums;
    }
    double[] row = new double[centres.length];
    for (int i = 0; i < samples.rows(); i++) {
      samples.copyRow(i, row, 0);
      addPowers(row, centres, squared, sums);
    }
    return sums;
  }

  private static void addPowers(double[] row, double[] centres, boolean squared, double[] sums) {
    for (int j = 0; j < row.length; j++) {
      double difference = row[j] - centres[j];
      sums[j] += squared ? difference * difference : difference;
    }
  }
}
