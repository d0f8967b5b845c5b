package org.greedyfw.spark.panels;

import java.io.Serializable;
import org.greedyfw.api.data.DenseMatrix;

/**
 * How a matrix is cut into panels of whole rows, one to a partition. It depends on the shape alone,
 * so the number of executors changes no sum.
 */
public record Layout(int rows, int columns) implements Serializable {
  /**
   * A task costs about 10 ms to schedule, and a panel must fit in a small executor several times.
   */
  private static final double MOST_ENTRIES = 1 << 23;

  private static final double LEAST_ENTRIES = 1 << 18;

  /** Between those sizes there are this many panels. */
  private static final int FEW_PANELS = 8;

  /** The rows of every panel but the last: whole tiles. */
  public int stride() {
    double entries =
        Math.max(LEAST_ENTRIES, Math.min(MOST_ENTRIES, (double) rows * columns / FEW_PANELS));
    return DenseMatrix.TILE * (int) Math.max(1, Math.round(entries / columns / DenseMatrix.TILE));
  }

  /** The number of panels. */
  public int count() {
    return (rows - 1) / stride() + 1;
  }

  /** The rows of a panel. */
  public int height(int panel) {
    return Math.min(stride(), rows - panel * stride());
  }

  Layout transposed() {
    return new Layout(columns, rows);
  }
}
