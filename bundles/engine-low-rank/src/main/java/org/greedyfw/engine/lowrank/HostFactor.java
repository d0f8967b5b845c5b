package org.greedyfw.engine.lowrank;

import java.util.Arrays;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;

/** The final factor as the user sees it, kept in the precision that it was computed in. */
final class HostFactor {
  /** Rows to an array. Small ones fill the gaps that the run has left in the heap. */
  private static final int PANEL = 1024;

  private final int[] places;
  private final int rank;
  private final float[][] singles;
  private final double[][] doubles;

  HostFactor(Block point, Formulation formulation) {
    places = formulation.places();
    rank = point.columns();
    int panels = (point.rows() + PANEL - 1) / PANEL;
    boolean single = point.precision() == Precision.SINGLE;
    singles = new float[single ? panels : 0][];
    doubles = new double[single ? 0 : panels][];
    double[] values = new double[Math.min(PANEL, point.rows()) * rank];
    for (int panel = 0; panel < panels; panel++) {
      int count = Math.min(PANEL, point.rows() - panel * PANEL);
      point.readRows(panel * PANEL, count, values);
      if (single) {
        singles[panel] = narrowed(values, count * rank);
      } else {
        doubles[panel] = Arrays.copyOf(values, count * rank);
      }
    }
  }

  int rank() {
    return rank;
  }

  /** Copies a row, at unit length in double precision. */
  void copyRow(int row, double[] target) {
    int place = Math.max(places[row], ~places[row]);
    int from = place % PANEL * rank;
    double scale = places[row] < 0 ? -1 : 1;
    if (singles.length > 0) {
      float[] panel = singles[place / PANEL];
      for (int j = 0; j < rank; j++) {
        target[j] = panel[from + j];
      }
      scale /= Factors.length(target, 0, rank);
    } else {
      System.arraycopy(doubles[place / PANEL], from, target, 0, rank);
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

  private static float[] narrowed(double[] values, int length) {
    float[] singles = new float[length];
    for (int k = 0; k < length; k++) {
      singles[k] = (float) values[k];
    }
    return singles;
  }
}
