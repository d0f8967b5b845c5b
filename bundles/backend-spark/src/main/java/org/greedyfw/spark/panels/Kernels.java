package org.greedyfw.spark.panels;

import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.backend.cpu.CpuBackend;

/** The CPU backend's products, on the one thread that a task has. */
public final class Kernels {
  private Kernels() {}

  /** What does the arithmetic in this process. */
  public static String name() {
    return workspace().kernel();
  }

  /** It holds only arrays and starts no thread, so it need not be closed. */
  static Workspace workspace() {
    return new CpuBackend().open(new Workers(1));
  }

  static Block times(DenseMatrix matrix, Block x) {
    Block product = x.workspace().allocate(matrix.rows(), x.columns(), Precision.DOUBLE);
    x.workspace().loadMap(matrix).apply(x, product);
    return product;
  }

  static Block transposeTimes(DenseMatrix matrix, Block y) {
    Block product = y.workspace().allocate(matrix.columns(), y.columns(), Precision.DOUBLE);
    y.workspace().loadMap(matrix).applyTransposed(y, product);
    return product;
  }

  /** MᵀM, row by row. */
  static double[] gram(DenseMatrix matrix) {
    Block copy = workspace().allocate(matrix.rows(), matrix.columns(), Precision.DOUBLE);
    copy.write(matrix);
    return transposeTimes(matrix, copy).read();
  }

  static double[] add(double[] sums, double[] terms) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += terms[k];
    }
    return sums;
  }
}
