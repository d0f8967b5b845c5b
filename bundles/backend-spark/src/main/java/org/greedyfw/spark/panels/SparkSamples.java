package org.greedyfw.spark.panels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;

/** Samples that the executors keep centred, in panels along the longer side of their table. */
public abstract sealed class SparkSamples implements RemoteSamples
    permits TallSamples, WideSamples {
  /**
   * With more variables than this, a panel of samples has so few that its share of a product is
   * nearly as large as itself. Below it, such panels save a job in each product.
   */
  private static final int MOST_TALL_COLUMNS = 1 << 14;

  final Panels centred;
  final double[] means;
  final double[] squares;
  private final ClusterTable table;
  private final List<String> columnNames;

  SparkSamples(ClusterTable table, Panels centred, double[] means) {
    this.table = table;
    this.centred = centred;
    this.means = means;
    squares = new double[means.length];
    columnNames = List.copyOf(table.columnNames().get());
  }

  /** Has the executors read a table with one sample to a row, and keep it. */
  public static SparkSamples of(ClusterTable table) {
    Layout layout = table.layout();
    SparkSamples samples =
        layout.columns() > Math.max(layout.rows(), MOST_TALL_COLUMNS)
            ? new WideSamples(table)
            : TallSamples.centre(table);
    try {
      samples.measure();
      table.requireFinite(samples.squares);
    } catch (RuntimeException failure) {
      samples.close();
      throw failure;
    }
    return samples;
  }

  /** Fills in the sums of squares, and the means if they are not yet known. */
  abstract void measure();

  abstract double[] times(Operand loadings);

  /** XᵀX among some variables, row by row. */
  abstract double[] gram(int[] variables);

  @Override
  public DenseMatrix times(DenseMatrix loadings) {
    int width = loadings.columns();
    if ((long) rows() * width > Integer.MAX_VALUE / 2) {
      throw new InputException("the scores of " + rows() + " samples are too many for the driver");
    }
    double[] entries = new double[loadings.rows() * width];
    IntStream.range(0, loadings.rows()).forEach(row -> loadings.copyRow(row, entries, row * width));
    return DenseMatrix.ofRows(rows(), width, times(new Operand(columns(), width, entries)));
  }

  @Override
  public double[][] scatterAmong(int[] variables) {
    int size = variables.length;
    double[] entries = gram(variables);
    return IntStream.range(0, size)
        .mapToObj(a -> Arrays.copyOfRange(entries, a * size, (a + 1) * size))
        .toArray(double[][]::new);
  }

  @Override
  public String backend() {
    return SparkBackend.NAME;
  }

  @Override
  public int rows() {
    return table.layout().rows();
  }

  @Override
  public int columns() {
    return means.length;
  }

  @Override
  public List<String> columnNames() {
    return columnNames;
  }

  @Override
  public List<String> rowNames() {
    return table.rowNames().get();
  }

  @Override
  public double[] means() {
    return means.clone();
  }

  @Override
  public double[] sumsOfSquares() {
    return squares.clone();
  }

  @Override
  public void close() {
    centred.close();
  }
}
