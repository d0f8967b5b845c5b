package org.greedyfw.spca.covariance;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** Computes the covariances among some variables from the samples. */
final class Gram {
  /**
   * Samples that are taken together, so that they stay in cache while every row of C needs them.
   */
  private static final int BATCH = 64;

  private static final int ROWS_PER_TASK = 16;

  private final Matrix samples;
  private final Moments moments;
  private final Workers workers;
  private @Nullable SparseMatrix byColumn;

  Gram(Matrix samples, Moments moments, Workers workers) {
    this.samples = samples;
    this.moments = moments;
    this.workers = workers;
  }

  /** Empty if it was told to stop. Once {@code stop} is true it must stay so. */
  Optional<double[][]> covariances(int[] variables, BooleanSupplier stop) {
    double[][] sums = new double[variables.length][variables.length];
    if (samples instanceof SparseMatrix sparse) {
      addSparse(sparse, variables, sums, stop);
    } else {
      addDense(variables, sums, stop);
    }
    if (stop.getAsBoolean()) {
      return Optional.empty();
    }
    for (int a = 0; a < sums.length; a++) {
      for (int b = 0; b <= a; b++) {
        sums[a][b] /= samples.rows() - 1;
        sums[b][a] = sums[a][b];
      }
    }
    return Optional.of(sums);
  }

  private void addDense(int[] variables, double[][] sums, BooleanSupplier stop) {
    double[][] batch = new double[BATCH][variables.length];
    for (int first = 0; first < samples.rows() && !stop.getAsBoolean(); first += BATCH) {
      for (int i = 0; i < BATCH; i++) {
        gather(first + i, variables, batch[i]);
      }
      workers.forEach(
          (sums.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
          (task, worker) -> {
            for (int a = task * ROWS_PER_TASK;
                a < Math.min(sums.length, (task + 1) * ROWS_PER_TASK);
                a++) {
              for (int i = 0; i < BATCH; i += 2) {
                addTwo(batch[i], batch[i + 1], a, sums[a]);
              }
            }
          });
    }
  }

  private void gather(int sample, int[] variables, double[] row) {
    for (int a = 0; a < row.length; a++) {
      row[a] =
          sample < samples.rows()
              ? moments.standard(variables[a], samples.get(sample, variables[a]))
              : 0;
    }
  }

  /** Adds to the lower triangle, in a loop that the JIT turns into vector code. */
  private static void addTwo(double[] one, double[] other, int a, double[] sums) {
    double x = one[a];
    double y = other[a];
    for (int b = 0; b <= a; b++) {
      sums[b] += x * one[b] + y * other[b];
    }
  }

  /** With one column centred, Σ(x − x̄)(y − ȳ) needs only the stored entries of the other. */
  private void addSparse(
      SparseMatrix sparse, int[] variables, double[][] sums, BooleanSupplier stop) {
    if (byColumn == null) {
      byColumn = sparse.transposed();
    }
    SparseMatrix columns = byColumn;
    double[] centred = new double[sparse.rows()];
    for (int a = 0; a < variables.length && !stop.getAsBoolean(); a++) {
      columns.copyRow(variables[a], centred, 0);
      double total = 0;
      for (int i = 0; i < centred.length; i++) {
        centred[i] = moments.standard(variables[a], centred[i]);
        total += centred[i];
      }
      for (int b = 0; b <= a; b++) {
        int other = variables[b];
        double unstored = total;
        for (int k = columns.rowStart(other); k < columns.rowStart(other + 1); k++) {
          sums[a][b] += centred[columns.column(k)] * moments.standard(other, columns.value(k));
          unstored -= centred[columns.column(k)];
        }
        boolean full = columns.rowStart(other + 1) - columns.rowStart(other) == centred.length;
        sums[a][b] += full ? 0 : unstored * moments.standard(other, 0);
      }
    }
  }
}
