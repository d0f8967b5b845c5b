package org.greedyfw.maxcut.relaxation;

import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankSolution;
import org.greedyfw.api.solve.Rate;
import org.greedyfw.maxcut.Relaxation;

/** The engine's solution, under the type that this bundle exports. */
record EngineRelaxation(LowRankSolution solution) implements Relaxation {
  @Override
  public Status status() {
    return solution.status();
  }

  @Override
  public String method() {
    return solution.method();
  }

  @Override
  public String backend() {
    return solution.backend();
  }

  @Override
  public String kernel() {
    return solution.kernel();
  }

  @Override
  public long iterations() {
    return solution.iterations();
  }

  @Override
  public double objective() {
    return solution.objective();
  }

  @Override
  public double seconds() {
    return solution.seconds();
  }

  @Override
  public double upperBound() {
    return solution.upperBound();
  }

  @Override
  public double gap() {
    return solution.gap();
  }

  @Override
  public boolean isProved() {
    return solution.isProved();
  }

  @Override
  public int rank() {
    return solution.rank();
  }

  @Override
  public DenseMatrix factor() {
    return solution.factor();
  }

  @Override
  public double[] dual() {
    return solution.dual();
  }

  @Override
  public double shift() {
    return solution.shift();
  }

  @Override
  public Rate rate() {
    return solution.rate();
  }

  @Override
  public void copyFactorRow(int row, double[] target) {
    solution.copyFactorRow(row, target);
  }
}
