package org.greedyfw.backend.cpu;

import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;

/**
 * EJML's singular value decomposition, sorted. It builds U and V from reflections and rotations, so
 * they are orthonormal whatever the rank.
 */
final class EjmlSvd implements Factorisations.SingularValues {
  private final DMatrixRMaj left;
  private final DMatrixRMaj right;
  private final double[] values;
  private final double unit;
  private final Integer[] order;

  EjmlSvd(DenseMatrix matrix) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    DMatrixRMaj scaled = new DMatrixRMaj(rows, columns);
    for (int row = 0; row < rows; row++) {
      matrix.copyRow(row, scaled.data, row * columns);
    }
    unit = Arrays.stream(scaled.data).map(Math::abs).max().orElse(0);
    if (unit > 0) {
      Arrays.setAll(scaled.data, k -> scaled.data[k] / unit);
    }
    SvdImplicitQrDecompose_DDRM svd = new SvdImplicitQrDecompose_DDRM(true, true, true, false);
    if (!svd.decompose(scaled)) {
      throw new GfwException(
          "the singular values of a " + rows + " x " + columns + " matrix did not converge");
    }
    left = svd.getU(null, false);
    right = svd.getV(null, false);
    values = svd.getSingularValues();
    order = new Integer[svd.numberOfSingularValues()];
    Arrays.setAll(order, k -> k);
    Arrays.sort(order, Comparator.comparingDouble(k -> -values[k]));
  }

  @Override
  public double value(int k) {
    return unit * values[order[k]];
  }

  @Override
  public double left(int k, int i) {
    return left.get(i, order[k]);
  }

  @Override
  public double right(int k, int j) {
    return right.get(j, order[k]);
  }

  /** The factor UVᵀ. */
  DenseMatrix polarFactor() {
    DMatrixRMaj factor = new DMatrixRMaj(left.numRows, right.numRows);
    MatrixMatrixMult_DDRM.multTransB(left, right, factor);
    return DenseMatrix.ofRows(factor.numRows, factor.numCols, factor.data);
  }
}
