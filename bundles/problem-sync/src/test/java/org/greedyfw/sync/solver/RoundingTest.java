package org.greedyfw.sync.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  /**
   * Mirroring all of a factor changes nothing in the relaxation, so it must change no relative
   * rotation.
   */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, -1", "3, 1", "3, -1"})
  void aFactorOfRotationsIsRoundedToThemWhicheverWayItFaces(int columns, int mirror) {
    DenseMatrix.Builder factor = DenseMatrix.builder(6, columns);
    for (int i = 0; i < 3; i++) {
      // The weaker row differs from block to block, and with it the nearest rotation to a
      // reflection.
      double length = i == 1 ? 0.9 : 1.1;
      factor.set(2 * i, 0, length * mirror * Math.cos(i));
      factor.set(2 * i, 1, length * Math.sin(i));
      factor.set(2 * i + 1, 0, -mirror * Math.sin(i));
      factor.set(2 * i + 1, 1, Math.cos(i));
    }
    double[] y = new Rounding(2, new CpuFactorisations()).round(factor.build());
    for (int i = 0; i < 3; i++) {
      assertEquals(1, y[4 * i] * y[4 * i + 3] - y[4 * i + 1] * y[4 * i + 2], 1e-12);
      assertEquals(Math.sin(i), y[4 * i] * y[2] + y[4 * i + 1] * y[3], 1e-12);
    }
  }
}
