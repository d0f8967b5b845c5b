package org.greedyfw.spark.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.LinearMap;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Ships the large dense matrices that it is given to the executors, and leaves all else to the CPU.
 */
final class SparkWorkspace implements Workspace {
  private final JavaSparkContext context;
  private final Workspace driver;
  private final long leastShipped;
  private final String kernel;
  private final List<Broadcast<Panel>> shipped = new ArrayList<>();

  SparkWorkspace(JavaSparkContext context, Workspace driver, long leastShipped) {
    this.context = context;
    this.driver = driver;
    this.leastShipped = leastShipped;
    // The executors do nearly all the arithmetic, and "scalar" sorts before "vector".
    List<String> kernels =
        Jobs.collect(
            Jobs.indices(context, context.defaultParallelism()).map(task -> Kernels.name()));
    kernel = Collections.min(kernels);
  }

  @Override
  public String kernel() {
    return kernel;
  }

  @Override
  public Block allocate(int rows, int columns, Precision precision) {
    return driver.allocate(rows, columns, precision);
  }

  @Override
  @SuppressWarnings("UnnecessaryMethodReference")
  public Operator load(SymmetricMatrix matrix) {
    if (!isShipped(matrix.base())) {
      // The reference hides the CPU's sweeps, which this workspace does not offer.
      return driver.load(matrix)::apply;
    }
    int size = matrix.size();
    Panels base = ship(matrix.base(), true);
    SymmetricMatrix rest =
        SymmetricMatrix.of(SparseMatrix.builder(size, size).build())
            .plusDiagonal(IntStream.range(0, size).mapToDouble(matrix::diagonalPart).toArray());
    for (SymmetricMatrix.RankOne term : matrix.terms()) {
      rest =
          rest.plusRankOne(
              term.weight(), IntStream.range(0, size).mapToDouble(term::get).toArray());
    }
    Operator onDriver = driver.load(rest);
    return (x, product) -> {
      onDriver.apply(x, product);
      // The base is not yet scaled, and so may exceed single precision.
      try (Block part = driver.allocate(size, x.columns(), Precision.DOUBLE);
          Block sum = part.like()) {
        base.apply(x, part);
        sum.copyFrom(product);
        sum.combine(1, sum, matrix.scale(), part);
        product.copyFrom(sum);
      }
    };
  }

  @Override
  public LinearMap loadMap(Matrix matrix) {
    return isShipped(matrix) ? ship(matrix, false) : driver.loadMap(matrix);
  }

  @Override
  public boolean hasSweeps() {
    return false;
  }

  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      shipped.forEach(panel -> panel.destroy(false));
    }
    shipped.clear();
    driver.close();
  }

  private boolean isShipped(Matrix matrix) {
    return matrix instanceof DenseMatrix && (long) matrix.rows() * matrix.columns() >= leastShipped;
  }

  /** An executor fetches a broadcast when it first needs it, and keeps it. */
  private Panels ship(Matrix matrix, boolean offDiagonal) {
    Layout layout = new Layout(matrix.rows(), matrix.columns());
    List<Broadcast<Panel>> panels = new ArrayList<>();
    double[] values = new double[matrix.columns()];
    for (int index = 0; index < layout.count(); index++) {
      int top = index * layout.stride();
      DenseMatrix.Builder rows = DenseMatrix.builder(layout.height(index), values.length);
      for (int row = 0; row < layout.height(index); row++) {
        matrix.copyRow(top + row, values, 0);
        if (offDiagonal) {
          values[top + row] = 0;
        }
        rows.setRow(row, values, 0);
      }
      panels.add(context.broadcast(new Panel(top, 0, rows.build())));
    }
    shipped.addAll(panels);
    return new Panels(context.parallelize(panels, panels.size()).map(Broadcast::value), layout);
  }
}
