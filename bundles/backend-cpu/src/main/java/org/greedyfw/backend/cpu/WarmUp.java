package org.greedyfw.backend.cpu;

import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Runs the vector kernels on tiny arrays until the JIT has compiled them.
 *
 * <p>Before that, vector code is hundreds of times slower than after. The JIT counts calls, so tiny
 * calls get it there soonest; and they take every branch, so that no real call sends it back.
 */
final class WarmUp implements Runnable {
  private static final int ROWS = Kernels.ROW_GROUP;

  /** Enough under the launcher's flags; elsewhere it is a head start. */
  private static final int ROUNDS = 3000;

  private final boolean singleToo;

  WarmUp(boolean singleToo) {
    this.singleToo = singleToo;
  }

  /** In the order in which a run first needs them. */
  @Override
  public void run() {
    KernelSet kernels = KernelSet.fastest();
    if (kernels.doubles().lanes() == 1) {
      return;
    }
    if (singleToo) {
      rowKernels(kernels.floats());
      sweepKernels(kernels.floats());
      productKernel(kernels.floats());
    }
    rowKernels(kernels.doubles());
    if (singleToo) {
      squareKernel(kernels.doubles());
      link();
    }
    productKernel(kernels.doubles());
  }

  /** Loads and links the code around the sweeps, which are what runs in single precision. */
  private static void link() {
    SymmetricMatrix matrix = SymmetricMatrix.of(Graph.builder(3).addEdge(0, 1, 1).build());
    Clock clock = Settings.defaults().startClock();
    try (Workers workers = new Workers(1);
        Workspace workspace = new CpuBackend().open(workers)) {
      Block x = workspace.allocate(3, 1, Precision.DOUBLE);
      Block y = x.like();
      Operator operator = workspace.load(matrix);
      x.write(1, 2, 3);
      x.normaliseRows(x, x);
      operator.sweeper().orElseThrow().sweep(x, 0);
      operator.apply(x, y);
      y.setRowDots(x, y);
      y.addScaledRows(y, x.dot(y), y, x);
      y.combine(1, x, 1, y);
      Factorisations factorisations = new CpuFactorisations();
      factorisations.eigensystem(x.transposeTimes(y));
      factorisations
          .planProof(matrix, 1e9, clock)
          .orElseThrow()
          .prove(new double[] {2, 2, 2}, workers, clock);
    }
  }

  private static <A> void rowKernels(Kernels<A> kernels) {
    int stride = 2 * kernels.lanes();
    A x = kernels.allocate(2 * stride + 1);
    A out = kernels.allocate(2 * stride + 1);
    int[] start = {0, 0, 2};
    int[] column = {0, 1};
    for (int round = 0; round < ROUNDS; round++) {
      kernels.dot(x, 0, x, 0, stride + round % 2);
      kernels.combine(1, x, 0, 1, x, 0, out, 0, stride + round % 2);
      kernels.gather(start, column, x, 0, 2, x, 0, stride, out, 0);
    }
  }

  private static <A> void sweepKernels(Kernels<A> kernels) {
    int stride = 2 * kernels.lanes();
    A g = kernels.allocate(2 * stride);
    A b = kernels.allocate(2 * stride);
    A work = kernels.allocate(kernels.origin() + 2 * stride);
    RowUpdates updates = new RowUpdates();
    updates.reset(0.5);
    for (int round = 0; round < ROUNDS; round++) {
      kernels.set(g, 0, 1);
      kernels.set(b, 0, round % 2 == 0 ? 1 : -1);
      kernels.relax(g, 0, b, 0, 2, stride, work, updates);
    }
  }

  private static <A> void squareKernel(Kernels<A> kernels) {
    A x = kernels.allocate(kernels.origin() + DenseMatrix.TILE * DenseMatrix.TILE);
    A y = kernels.allocate(kernels.origin() + DenseMatrix.TILE * DenseMatrix.TILE);
    for (int round = 0; round < ROUNDS / 5; round++) {
      kernels.addTransposedProduct(x, round % 2 == 0 ? x : y, y, 0, 12, round % 3);
    }
  }

  private static <A> void productKernel(Kernels<A> kernels) {
    A x = kernels.allocate(ROWS * 3 * kernels.lanes());
    for (int round = 0; round < 2 * ROUNDS; round++) {
      int stride = (2 + round / ROUNDS) * kernels.lanes();
      kernels.multiplyAdd(x, 0, 1, ROWS, x, 0, x, 0, ROWS, stride, round % 3);
    }
  }
}
