package org.greedyfw.maxcut.relaxation;

import java.nio.DoubleBuffer;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.Rate;
import org.greedyfw.maxcut.Relaxation;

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
    DenseMatrix factor,
    DoubleBuffer duals,
    double shift,
    Rate rate)
    implements Relaxation {
  @Override
  public int rank() {
    return factor.columns();
  }

  @Override
  public double[] dual() {
    return duals.array().clone();
  }
}
