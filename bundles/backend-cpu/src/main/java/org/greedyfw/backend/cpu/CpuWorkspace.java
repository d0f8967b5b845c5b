package org.greedyfw.backend.cpu;

import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.LinearMap;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/** A run's view of the CPU. Its buffers are arrays, so the garbage collector frees them. */
final class CpuWorkspace implements Workspace {
  private final KernelSet kernels;
  private final Workers workers;
  private final Scratch<double[]> doubles;
  private final Scratch<float[]> floats;

  CpuWorkspace(KernelSet kernels, Workers workers) {
    this.kernels = kernels;
    this.workers = workers;
    doubles = new Scratch<>(kernels.doubles(), workers.count());
    floats = new Scratch<>(kernels.floats(), workers.count());
  }

  @Override
  public String kernel() {
    return kernels.name();
  }

  @Override
  public Block allocate(int rows, int columns, Precision precision) {
    return precision == Precision.DOUBLE
        ? new CpuBlock<>(this, kernels.doubles(), doubles, rows, columns)
        : new CpuBlock<>(this, kernels.floats(), floats, rows, columns);
  }

  @Override
  public Operator load(SymmetricMatrix matrix) {
    return new CpuOperator(matrix, workers);
  }

  @Override
  public LinearMap loadMap(Matrix matrix) {
    return matrix instanceof SparseMatrix sparse
        ? new SparseMap(sparse)
        : new DenseMap((DenseMatrix) matrix, this);
  }

  @Override
  public boolean hasSweeps() {
    return true;
  }

  @Override
  public void close() {
    doubles.release();
    floats.release();
  }

  Workers workers() {
    return workers;
  }
}
