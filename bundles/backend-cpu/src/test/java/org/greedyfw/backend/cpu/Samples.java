package org.greedyfw.backend.cpu;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/** Seeded matrices of every kind that a backend takes. */
final class Samples {
  enum Kind {
    DENSE,
    DENSE_PLUS_RANK_ONE,
    SPARSE,
    SPARSE_PLUS_RANK_ONE,
    BIPARTITE,
    GRID,
    HUB
  }

  private Samples() {}

  static SymmetricMatrix matrix(Kind kind, int size, RandomGenerator random) {
    SymmetricMatrix matrix =
        SymmetricMatrix.of(
                kind.name().startsWith("DENSE") ? dense(size, random) : sparse(kind, size, random))
            .times(0.7);
    return kind.name().endsWith("RANK_ONE")
        ? matrix.plusRankOne(-0.3, random.doubles(size, -1, 1).toArray())
        : matrix;
  }

  static Block block(
      Workspace workspace, int rows, int columns, Precision precision, RandomGenerator random) {
    Block block = workspace.allocate(rows, columns, precision);
    block.fill(random::nextGaussian);
    return block;
  }

  private static Matrix dense(int size, RandomGenerator random) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> random.doubles(size, -1, 1).toArray());
    return DenseMatrix.of(rows);
  }

  private static Matrix sparse(Kind kind, int size, RandomGenerator random) {
    SparseMatrix.Builder builder = SparseMatrix.symmetricBuilder(size);
    int half = size / 2;
    for (int k = 0; k < 2 * size; k++) {
      int i = k / 2;
      int j =
          switch (kind) {
            case BIPARTITE ->
                i < half ? half + random.nextInt(size - half) : random.nextInt(Math.max(1, half));
            case GRID -> (i + (k % 2 == 0 ? 1 : 13)) % size;
            case HUB -> k % 2 == 0 ? 0 : random.nextInt(size);
            default -> random.nextInt(size);
          };
      if (kind != Kind.SPARSE || (i % 10 != 3 && j % 10 != 3)) {
        builder.add(i, j, random.nextGaussian());
      }
    }
    return builder.build();
  }
}
