package org.greedyfw.engine.lowrank;

import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Says when a value of the objective is as good as zero, where a relative gap has no meaning. The
 * measure is the matrix's light entries, since beside a heavy one every honest value looks small.
 */
final class ZeroScale {
  private static final double NEGLIGIBLE = 1e-6;
  private static final int SAMPLED_ROWS = 256;

  private final SymmetricMatrix matrix;
  private double light = Double.NaN;
  private double lightest = Double.NaN;

  ZeroScale(SymmetricMatrix matrix) {
    this.matrix = matrix;
  }

  /** Whether it is negligible beside a light entry in each row. */
  boolean isNear(double value) {
    if (Double.isNaN(light)) {
      int step = 1 + matrix.size() / SAMPLED_ROWS;
      DoubleStream.Builder sample = DoubleStream.builder();
      forEachMagnitude(step, sample);
      double[] sorted = sample.build().sorted().toArray();
      light = sorted.length == 0 ? lightest() : sorted[sorted.length / 10];
    }
    return Math.abs(value) <= NEGLIGIBLE * matrix.size() * light;
  }

  /** Whether it is negligible beside every entry. */
  boolean isBelowEveryEntry(double value) {
    return Math.abs(value) <= NEGLIGIBLE * lightest();
  }

  private double lightest() {
    if (Double.isNaN(lightest)) {
      lightest = Double.POSITIVE_INFINITY;
      forEachMagnitude(1, magnitude -> lightest = Math.min(lightest, magnitude));
    }
    return lightest;
  }

  private void forEachMagnitude(int step, DoubleConsumer sink) {
    for (int row = 0; row < matrix.size(); row += step) {
      matrix.forEachOffDiagonal(
          row, (value, column) -> sink.accept(Math.abs(matrix.scale() * value)));
    }
  }
}
