package org.greedyfw.sync.solver;

import java.util.Arrays;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;

/** Turns a factor of the relaxation into rotations. */
final class Rounding {
  /**
   * A block whose determinant is this near 1 has been through the engine, and is a rotation
   * already.
   */
  private static final double EXACT = 1e-12;

  private final int dimension;
  private final Factorisations factorisations;

  Rounding(int dimension, Factorisations factorisations) {
    this.dimension = dimension;
    this.factorisations = factorisations;
  }

  /**
   * Projects a factor on its d strongest directions, and takes the nearest rotation to each block.
   */
  double[] round(DenseMatrix factor) {
    int d = dimension;
    double[] y = new double[factor.rows() * d];
    if (factor.columns() == d) {
      for (int row = 0; row < factor.rows(); row++) {
        factor.copyRow(row, y, row * d);
      }
    } else {
      Factorisations.SingularValues svd = factorisations.svd(factor);
      Arrays.setAll(y, k -> svd.value(k % d) * svd.left(k % d, k / d));
    }
    orient(y);
    for (int at = 0; at < y.length; at += d * d) {
      if (Math.abs(determinant(y, at) - 1) > EXACT) {
        project(y, at);
      }
    }
    return y;
  }

  /** Makes the nearest orthogonal matrix to each block a rotation. */
  double[] withoutReflections(double[] y) {
    for (int at = 0; at < y.length; at += dimension * dimension) {
      if (!(determinant(y, at) > EXACT)) {
        project(y, at);
      }
    }
    return y;
  }

  /** Mirrors all blocks together if most are reflections, which changes no cost. */
  private void orient(double[] y) {
    double balance = 0;
    for (int at = 0; at < y.length; at += dimension * dimension) {
      balance += Math.signum(determinant(y, at));
    }
    for (int k = 0; balance < 0 && k < y.length; k += dimension) {
      y[k] = -y[k];
    }
  }

  /**
   * With the block UΣVᵀ, the nearest rotation is UVᵀ, with the weakest pair negated if that is a
   * reflection.
   */
  private void project(double[] y, int at) {
    int d = dimension;
    Factorisations.SingularValues svd =
        factorisations.svd(DenseMatrix.ofRows(d, d, Arrays.copyOfRange(y, at, at + d * d)));
    Arrays.fill(y, at, at + d * d, 0);
    for (int k = 0; k < d; k++) {
      addPair(svd, k, 1, y, at);
    }
    if (determinant(y, at) < 0) {
      addPair(svd, d - 1, -2, y, at);
    }
  }

  private void addPair(
      Factorisations.SingularValues svd, int k, double weight, double[] y, int at) {
    for (int entry = 0; entry < dimension * dimension; entry++) {
      y[at + entry] += weight * svd.left(k, entry / dimension) * svd.right(k, entry % dimension);
    }
  }

  private double determinant(double[] y, int at) {
    if (dimension == 2) {
      return y[at] * y[at + 3] - y[at + 1] * y[at + 2];
    }
    return y[at] * (y[at + 4] * y[at + 8] - y[at + 5] * y[at + 7])
        - y[at + 1] * (y[at + 3] * y[at + 8] - y[at + 5] * y[at + 6])
        + y[at + 2] * (y[at + 3] * y[at + 7] - y[at + 4] * y[at + 6]);
  }
}
