package org.greedyfw.backend.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.EigenSearch;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Memory;

/**
 * The block Davidson method with thick restarts. Each step adds the preconditioned residuals to a
 * subspace, and takes the Ritz pairs there. With no preconditioner it is Lanczos's method.
 */
final class Davidson {
  /**
   * A restart keeps this many Ritz vectors beyond twice those wanted, and a full basis has three
   * times as many.
   */
  private static final int SPARE = 8;

  /** A vector that orthogonalising shrinks to this part of its length adds nothing. */
  private static final double DEPENDENT = 1e-10;

  private final EigenSearch search;
  private final Kernels<double[]> kernels;
  private final int size;
  private final int wanted;
  private final int kept;

  /** It looks for the least eigenvalues of this times the matrix. */
  private final int sign;

  private final double[][] projected;
  private List<double[]> basis = new ArrayList<>();
  private List<double[]> products = new ArrayList<>();

  private record Pairs(List<Double> values, List<double[]> vectors, List<Double> residuals)
      implements Factorisations.Eigenpairs {
    @Override
    public double value(int k) {
      return values.get(k);
    }

    @Override
    public double[] vector(int k) {
      return vectors.get(k).clone();
    }

    @Override
    public double residual(int k) {
      return residuals.get(k);
    }
  }

  Davidson(EigenSearch search, Kernels<double[]> kernels) {
    this.search = search;
    this.kernels = kernels;
    size = search.start().rows();
    wanted = search.start().columns();
    kept = 2 * wanted + SPARE;
    sign = search.isForLargest() ? -1 : 1;
    Memory.require(8.0 * 8 * kept * size, "a search for eigenvectors of " + size + " entries");
    projected = new double[3 * kept][3 * kept];
  }

  Factorisations.Eigenpairs run(Clock clock) {
    expand(columns(search.start()));
    if (basis.size() < wanted) {
      throw new IllegalArgumentException("the start's columns are not independent");
    }
    double scale = 0;
    for (int step = 1; ; step++) {
      Factorisations.Eigensystem ritz = ritzPairs();
      scale = Math.max(scale, Math.max(-ritz.value(0), ritz.value(basis.size() - 1)));
      Pairs pairs =
          new Pairs(new ArrayList<>(), combinations(basis, ritz, wanted), new ArrayList<>());
      List<double[]> residuals = combinations(products, ritz, wanted);
      for (int k = 0; k < wanted; k++) {
        add(-ritz.value(k), pairs.vectors.get(k), residuals.get(k));
        pairs.values.add(sign * ritz.value(k));
        pairs.residuals.add(length(residuals.get(k)));
      }
      if (Collections.max(pairs.residuals) <= search.tolerance() * scale
          || step >= search.maxProducts()
          || clock.isOver()) {
        return pairs;
      }
      if (basis.size() + wanted > projected.length) {
        restart(ritz);
      }
      if (!expand(search.preconditioner().map(it -> apply(it, residuals)).orElse(residuals))
          && !expand(residuals)) {
        return pairs;
      }
    }
  }

  /** Adds what is new in some vectors to the basis; false if nothing is. */
  private boolean expand(List<double[]> vectors) {
    int old = basis.size();
    for (double[] vector : vectors) {
      double before = length(vector);
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(known -> add(-dot(known, vector), known, vector));
      }
      double after = length(vector);
      if (after > DEPENDENT * before) {
        kernels.load(1 / after, vector, 0, vector, 0, size);
        basis.add(vector);
      }
    }
    if (basis.size() == old) {
      return false;
    }
    for (double[] product : apply(search.matrix(), basis.subList(old, basis.size()))) {
      kernels.load(sign, product, 0, product, 0, size);
      products.add(product);
      project(products.size() - 1);
    }
    return true;
  }

  private void restart(Factorisations.Eigensystem ritz) {
    basis = combinations(basis, ritz, kept);
    products = combinations(products, ritz, kept);
    for (int k = 0; k < kept; k++) {
      project(k);
    }
  }

  private void project(int k) {
    for (int j = 0; j <= k; j++) {
      projected[j][k] = dot(basis.get(j), products.get(k));
      projected[k][j] = projected[j][k];
    }
  }

  private Factorisations.Eigensystem ritzPairs() {
    DenseMatrix.Builder matrix = DenseMatrix.builder(basis.size(), basis.size());
    for (int k = 0; k < basis.size(); k++) {
      matrix.setRow(k, projected[k], 0);
    }
    return new EjmlEigensystem(matrix.build());
  }

  private List<double[]> combinations(
      List<double[]> vectors, Factorisations.Eigensystem ritz, int count) {
    List<double[]> sums = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      sums.add(new double[size]);
      for (int j = 0; j < vectors.size(); j++) {
        add(ritz.vector(k, j), vectors.get(j), sums.get(k));
      }
    }
    return sums;
  }

  private List<double[]> apply(Operator operator, List<double[]> vectors) {
    int count = vectors.size();
    double[] rows = new double[size * count];
    Arrays.setAll(rows, k -> vectors.get(k % count)[k / count]);
    try (Block x = search.start().workspace().allocate(size, count, Precision.DOUBLE);
        Block product = x.like()) {
      x.write(rows);
      operator.apply(x, product);
      return columns(product);
    }
  }

  private List<double[]> columns(Block block) {
    double[] rows = block.read();
    int count = block.columns();
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      columns.add(new double[size]);
      for (int i = 0; i < size; i++) {
        columns.get(j)[i] = rows[i * count + j];
      }
    }
    return columns;
  }

  private void add(double factor, double[] x, double[] sum) {
    kernels.combine(1, sum, 0, factor, x, 0, sum, 0, size);
  }

  private double dot(double[] x, double[] y) {
    return kernels.dot(x, 0, y, 0, size);
  }

  private double length(double[] x) {
    return Math.sqrt(dot(x, x));
  }
}
