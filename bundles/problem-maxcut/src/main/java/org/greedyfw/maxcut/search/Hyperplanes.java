package org.greedyfw.maxcut.search;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.greedyfw.api.Workers;
import org.greedyfw.maxcut.Relaxation;

/** Goemans-Williamson rounding: the side of a random hyperplane on which each row lies. */
final class Hyperplanes {
  private static final int PANEL = 256;

  private Hyperplanes() {}

  /** Rounds {@code count} times, best first. */
  static List<Spins> round(
      Relaxation relaxation,
      SpinSystem system,
      int count,
      RandomGenerator random,
      Workers workers) {
    int rank = relaxation.rank();
    double[][] normals = new double[count][rank];
    for (double[] normal : normals) {
      Arrays.setAll(normal, j -> random.nextGaussian());
    }
    byte[][] signs = new byte[count][system.size];
    workers.forEach(
        (system.size + PANEL - 1) / PANEL,
        (panel, worker) -> {
          double[] row = new double[rank];
          int first = panel * PANEL;
          for (int i = first; i < Math.min(system.size, first + PANEL); i++) {
            relaxation.copyFactorRow(i, row);
            for (int plane = 0; plane < count; plane++) {
              signs[plane][i] = side(row, normals[plane]);
            }
          }
        });
    Spins[] roundings = new Spins[count];
    workers.forEach(count, (plane, worker) -> roundings[plane] = system.evaluate(signs[plane]));
    Arrays.sort(roundings, Spins.BEST_FIRST);
    return List.of(roundings);
  }

  private static byte side(double[] row, double[] normal) {
    double dot = 0;
    for (int j = 0; j < row.length; j++) {
      dot += row[j] * normal[j];
    }
    return (byte) (dot < 0 ? -1 : 1);
  }
}
