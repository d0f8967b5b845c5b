package org.greedyfw.spark.panels;

import java.util.Arrays;
import java.util.function.Consumer;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.RemoteMatrix;

/** The symmetric part of a square table, with its diagonal on the driver and the rest in panels. */
public final class SparkMatrix implements RemoteMatrix {
  /** The diagonal entry, the sum of magnitudes, and a number for the fingerprint. */
  private static final int READINGS = 3;

  private static final long MIXER = 0x9e3779b97f4a7c15L;

  /** A double holds this many bits of a fingerprint exactly. */
  private static final long FINGERPRINT = (1L << 53) - 1;

  private final double[] diagonal;
  private final double[] radii;
  private Panels panels;

  private SparkMatrix(Panels panels) {
    this.panels = panels;
    diagonal = new double[panels.layout().rows()];
    radii = new double[diagonal.length];
  }

  /** Has the executors read it and keep it. */
  public static SparkMatrix of(ClusterTable table, Consumer<String> notes) {
    Layout layout = table.layout();
    if (layout.rows() != layout.columns()) {
      throw new InputException(
          table.name()
              + ": the matrix must be square, not "
              + layout.rows()
              + " x "
              + layout.columns());
    }
    // A matrix and its transpose have the same symmetric part.
    SparkMatrix matrix =
        new SparkMatrix(
            (table.flipped() ? table.transposed() : table)
                .byRows()
                .kept(SparkMatrix::withoutDiagonal));
    try {
      matrix.measure(table, notes);
    } catch (RuntimeException failure) {
      matrix.close();
      throw failure;
    }
    return matrix;
  }

  @Override
  public String backend() {
    return SparkBackend.NAME;
  }

  @Override
  public int size() {
    return diagonal.length;
  }

  @Override
  public double[] diagonal() {
    return diagonal.clone();
  }

  @Override
  public double[] radii() {
    return radii.clone();
  }

  @Override
  public Operator offDiagonal() {
    return panels::apply;
  }

  @Override
  public void close() {
    panels.close();
  }

  /** The radii come from both rows and columns, so they hold whatever the fingerprint says. */
  private void measure(ClusterTable table, Consumer<String> notes) {
    double[] readings = panels.join(READINGS, SparkMatrix::readRows);
    table.requireFinite(readings);
    double[] columnSums = panels.sum(size(), SparkMatrix::columnMagnitudes);
    long fingerprint = 0;
    for (int i = 0; i < size(); i++) {
      diagonal[i] = readings[READINGS * i];
      radii[i] =
          (readings[READINGS * i + 1] + columnSums[i]) * (1 + (size() + 8) * Math.ulp(1.0)) / 2;
      fingerprint += (long) readings[READINGS * i + 2];
    }
    if ((fingerprint & FINGERPRINT) != 0) {
      notes.accept(table.name() + ": the matrix is not symmetric; its symmetric part is used");
      try (Panels given = panels) {
        panels = Regrouping.symmetricPart(given).kept(panel -> panel);
        panels.each(panel -> new double[0]);
      }
    }
  }

  private static Panel withoutDiagonal(Panel panel) {
    return panel.edited(
        (row, values) -> {
          double entry = values[panel.top() + row];
          values[panel.top() + row] = 0;
          return entry;
        });
  }

  /**
   * An entry adds a hash of its value and place, which its mirror image takes away if it is equal.
   */
  private static double[] readRows(Panel panel) {
    double[] readings = new double[READINGS * panel.matrix().rows()];
    panel.forEachRow(
        (row, values) -> {
          int i = panel.top() + row;
          double magnitude = 0;
          long fingerprint = 0;
          for (int j = 0; j < values.length; j++) {
            magnitude += Math.abs(values[j]);
            long place = (long) Math.min(i, j) << Integer.SIZE | Math.max(i, j);
            fingerprint +=
                Integer.signum(j - i)
                    * mix(mix(place) ^ Double.doubleToRawLongBits(values[j] + 0.0));
          }
          readings[READINGS * row] = panel.removed(row);
          readings[READINGS * row + 1] = magnitude;
          readings[READINGS * row + 2] = (double) (fingerprint & FINGERPRINT);
        });
    return readings;
  }

  private static long mix(long bits) {
    long once = (bits ^ bits >>> 32) * MIXER;
    long twice = (once ^ once >>> 29) * MIXER;
    return twice ^ twice >>> 32;
  }

  private static double[] columnMagnitudes(Panel panel) {
    double[] sums = new double[panel.matrix().columns()];
    panel.forEachRow((row, values) -> Arrays.setAll(sums, j -> sums[j] + Math.abs(values[j])));
    return sums;
  }
}
