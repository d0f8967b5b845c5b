package org.greedyfw.sync.solver;

import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * The sparse matrix M of the cost before the translations are eliminated. A pose has d rows for its
 * rotation and then, unless only rotations count, one for its translation. The anchor's translation
 * is held at zero, so its row keeps only the diagonal.
 */
final class CostMatrix {
  private CostMatrix() {}

  static SymmetricMatrix of(Part part, boolean rotationsOnly) {
    int d = part.dimension;
    int side = rotationsOnly ? d : d + 1;
    SparseMatrix.Builder matrix =
        SparseMatrix.symmetricBuilder(part.size() * side)
            .reserve((long) part.edges() * (rotationsOnly ? d * (d + 2) : 2 * side * side));
    for (int e = 0; e < part.edges(); e++) {
      int i = part.from[e] * side;
      int j = part.to[e] * side;
      for (int a = 0; a < d; a++) {
        matrix.add(i + a, i + a, part.kappa[e]).add(j + a, j + a, part.kappa[e]);
        for (int b = 0; b < d; b++) {
          // The builder mirrors an entry, except on the diagonal, where that of a loop may fall.
          matrix.add(
              i + a,
              j + b,
              (i + a == j + b ? -2 : -1) * part.kappa[e] * part.turns[(e * d + a) * d + b]);
        }
      }
      if (!rotationsOnly) {
        addShift(part, e, matrix);
      }
    }
    if (!rotationsOnly) {
      addLaplacian(part, side, matrix);
    }
    return SymmetricMatrix.of(matrix.build());
  }

  /** The part of M on the translations. */
  static SymmetricMatrix laplacian(Part part) {
    SparseMatrix.Builder matrix = SparseMatrix.symmetricBuilder(part.size());
    addLaplacian(part, 1, matrix);
    return SymmetricMatrix.of(matrix.build());
  }

  /** Adds the terms in the translations alone, to the last of each pose's {@code side} rows. */
  private static void addLaplacian(Part part, int side, SparseMatrix.Builder matrix) {
    int anchor = (part.anchor + 1) * side - 1;

    for (int e = 0; e < part.edges(); e++) {
      int i = (part.from[e] + 1) * side - 1;
      int j = (part.to[e] + 1) * side - 1;
      if (i != j || i == anchor) {
        matrix.add(i, i, part.tau[e]);
      }
      if (i != j) {
        matrix.add(j, j, part.tau[e]);
      }
      if (i != j && i != anchor && j != anchor) {
        matrix.add(i, j, -part.tau[e]);
      }
    }
  }

  private static void addShift(Part part, int e, SparseMatrix.Builder matrix) {
    int d = part.dimension;
    int i = part.from[e] * (d + 1);
    int j = part.to[e] * (d + 1);
    for (int a = 0; a < d; a++) {
      double pull = part.tau[e] * part.shifts[e * d + a];
      for (int b = a; b < d; b++) {
        matrix.add(i + a, i + b, pull * part.shifts[e * d + b]);
      }
      if (i != j && part.from[e] != part.anchor) {
        matrix.add(i + a, i + d, pull);
      }
      if (i != j && part.to[e] != part.anchor) {
        matrix.add(i + a, j + d, -pull);
      }
    }
  }
}
