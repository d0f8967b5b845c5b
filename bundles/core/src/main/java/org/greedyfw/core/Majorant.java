package org.greedyfw.core;

import java.util.Arrays;
import java.util.List;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * A function that is at least ⟨x, Ax⟩: a sum of squares, less ⟨x, Mx⟩. The matrix M is zero, or
 * else Diag(radii) less A's off-diagonal part, and is positive semidefinite.
 */
final class Majorant {
  final List<Square> squares;

  private final SymmetricMatrix matrix;
  private final double[] radii;

  Majorant(SymmetricMatrix matrix, List<Square> squares, double[] radii) {
    this.matrix = matrix;
    this.squares = squares;
    this.radii = radii;
  }

  boolean isSumOfSquares() {
    return Arrays.stream(radii).allMatch(radius -> radius == 0);
  }

  /** Adds to a linear function the tangent at z, which −⟨x, Mx⟩ does not exceed. */
  void addTangent(double[] z, RigorousSum[] slopes, RigorousSum offset) {
    for (int j = 0; j < radii.length; j++) {
      if (radii[j] > 0) {
        RigorousSum neighbours = RigorousSum.of(0);
        matrix.forEachOffDiagonal(j, (value, k) -> neighbours.addProduct(value, z[k]));
        RigorousSum product =
            RigorousSum.of(0).addProduct(radii[j], z[j]).addProduct(-matrix.scale(), neighbours);
        slopes[j].addProduct(-2, product);
        offset.addProduct(z[j], product);
      }
    }
  }

  /** How far the tangent lies above −⟨x, Mx⟩ after this move from where it touches. */
  double tangentError(double[] move) {
    double[] sum = {0};
    for (int j = 0; j < radii.length; j++) {
      if (radii[j] > 0 && move[j] != 0) {
        double own = matrix.scale() * move[j];
        sum[0] += radii[j] * move[j] * move[j];
        matrix.forEachOffDiagonal(j, (value, k) -> sum[0] -= own * value * move[k]);
      }
    }
    return sum[0];
  }
}
