package org.greedyfw.maxcut.partition;

import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.solve.Rate;
import org.greedyfw.maxcut.Relaxation;

/** A relaxation with a constant added to its objective and its bound. */
record ShiftedRelaxation(Relaxation inner, double constant) implements Relaxation {
  @Override
  public double objective() {
    return inner.objective() + constant;
  }

  @Override
  public double upperBound() {
    return RigorousSum.of(inner.upperBound()).add(constant).upper();
  }

  @Override
  public double gap() {
    return upperBound() <= objective() ? 0 : (upperBound() - objective()) / Math.abs(objective());
  }

  @Override
  public Status status() {
    return inner.status();
  }

  @Override
  public String method() {
    return inner.method();
  }

  @Override
  public String backend() {
    return inner.backend();
  }

  @Override
  public String kernel() {
    return inner.kernel();
  }

  @Override
  public long iterations() {
    return inner.iterations();
  }

  @Override
  public double seconds() {
    return inner.seconds();
  }

  @Override
  public boolean isProved() {
    return inner.isProved();
  }

  @Override
  public int rank() {
    return inner.rank();
  }

  @Override
  public DenseMatrix factor() {
    return inner.factor();
  }

  @Override
  public double[] dual() {
    return inner.dual();
  }

  @Override
  public double shift() {
    return inner.shift();
  }

  @Override
  public Rate rate() {
    return inner.rate();
  }

  @Override
  public void copyFactorRow(int row, double[] target) {
    inner.copyFactorRow(row, target);
  }
}
