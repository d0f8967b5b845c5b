package org.greedyfw.engine.lowrank;

import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;

/** The final factor as the user sees it, kept in the precision that it was computed in. */
final class HostFactor {
  private final int[] places;
  private final int rank;
  private final boolean single;
  private final float[] singles;
  private final double[] doubles;

  HostFactor(Block point, Formulation formulation) {
    int rows = point.rows();
    places = formulation.places();
    rank = point.columns();
    single = point.precision() == Precision.SINGLE;
    singles = new float[single ? rows * rank : 0];
    doubles = new double[single ? 0 : rows * rank];
    Factors.forEachRow(point, (row, values, at) -> store(row * rank, values, at));
  }

  int rank() {
    return rank;
  }

  /** Copies a row, at unit length in double precision. */
  void copyRow(int row, double[] target) {
    int from = Math.max(places[row], ~places[row]) * rank;
    double scale = places[row] < 0 ? -1 : 1;
    if (single) {
      for (int j = 0; j < rank; j++) {
        target[j] = singles[from + j];
      }
      scale /= Factors.length(target, 0, rank);
    } else {
      System.arraycopy(doubles, from, target, 0, rank);
    }
    for (int j = 0; j < rank; j++) {
      target[j] *= scale;
    }
  }

  DenseMatrix toMatrix() {
    DenseMatrix.Builder matrix = DenseMatrix.builder(places.length, rank);
    double[] values = new double[rank];
    for (int row = 0; row < places.length; row++) {
      copyRow(row, values);
      matrix.setRow(row, values, 0);
    }
    return matrix.build();
  }

  private void store(int to, double[] values, int at) {
    if (single) {
      for (int j = 0; j < rank; j++) {
        singles[to + j] = (float) values[at + j];
      }
    } else {
      System.arraycopy(values, at, doubles, to, rank);
    }
  }
}
