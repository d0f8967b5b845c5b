package org.greedyfw.engine.lowrank;

import java.util.function.Supplier;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.api.solve.Rate;

/** The finished relaxation. */
record Solution(
    Status status,
    String method,
    String backend,
    String kernel,
    long iterations,
    double objective,
    double seconds,
    double upperBound,
    double gap,
    boolean isProved,
    HostFactor rows,
    Supplier<double[]> duals,
    double shift,
    Rate rate)
    implements LowRankSolution {
  @Override
  public int rank() {
    return rows.rank();
  }

  @Override
  public DenseMatrix factor() {
    return rows.toMatrix();
  }

  @Override
  public void copyFactorRow(int row, double[] target) {
    rows.copyRow(row, target);
  }

  @Override
  public double[] dual() {
    return duals.get();
  }
}
