package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.lowrank.LowRankEngine;
import org.greedyfw.embedded.Gfw;
import org.junit.jupiter.api.Test;

class AlignmentTest {
  @Test
  void turnedAndMirroredCopiesOfATriangleAgreeAgain() {
    DenseMatrix shapes =
        DenseMatrix.of(
            new double[][] {
              {3, 0, -3}, {0, 1, -1}, {0, -1, 1}, {3, 0, -3}, {-3, 0, 3}, {0, 1, -1}
            });
    try (Gfw gfw = Gfw.start()) {
      Alignment alignment =
          new Alignment(gfw.service(LowRankEngine.class), gfw.service(Factorisations.class));
      Alignment.Result result = alignment.align(shapes, 2, Settings.defaults());

      // Three equal shapes of squared size 20 add up to one of 9 times that.
      assertEquals(180, result.bound(), 2e-3);
      for (int shape = 1; shape < 3; shape++) {
        for (int point = 0; point < 3; point++) {
          assertEquals(
              firstCoordinate(shapes, result, 0, point),
              firstCoordinate(shapes, result, shape, point),
              1e-2);
        }
      }
    }
  }

  private static double firstCoordinate(
      DenseMatrix shapes, Alignment.Result result, int shape, int point) {
    DenseMatrix turn = result.turns().get(shape);
    return turn.get(0, 0) * shapes.get(2 * shape, point)
        + turn.get(1, 0) * shapes.get(2 * shape + 1, point);
  }
}
