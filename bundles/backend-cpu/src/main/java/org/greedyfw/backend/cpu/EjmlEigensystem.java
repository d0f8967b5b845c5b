package org.greedyfw.backend.cpu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;

/** EJML's symmetric eigendecomposition, sorted. */
final class EjmlEigensystem implements Factorisations.Eigensystem {
  private final double[] values;
  private final double[][] vectors;

  EjmlEigensystem(DenseMatrix matrix) {
    int size = matrix.rows();
    DMatrixRMaj symmetric = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        symmetric.set(i, j, matrix.get(i, j) / 2 + matrix.get(j, i) / 2);
      }
    }
    SymmetricQRAlgorithmDecomposition_DDRM qr = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    if (size > 0 && !qr.decompose(symmetric)) {
      throw new GfwException("the eigenvalues of a matrix of size " + size + " did not converge");
    }
    Integer[] order = new Integer[size];
    Arrays.setAll(order, k -> k);
    Arrays.sort(order, Comparator.comparingDouble(k -> qr.getEigenvalue(k).real));
    values = new double[size];
    vectors = new double[size][];
    for (int k = 0; k < size; k++) {
      values[k] = qr.getEigenvalue(order[k]).real;
      vectors[k] = Objects.requireNonNull(qr.getEigenVector(order[k])).data;
    }
  }

  @Override
  public double value(int k) {
    return values[k];
  }

  @Override
  public double vector(int k, int i) {
    return vectors[k][i];
  }
}
