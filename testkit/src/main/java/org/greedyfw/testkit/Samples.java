package org.greedyfw.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/** Seeded matrices of every kind that a backend takes. */
public final class Samples {
  /** The patterns of entries. */
  public enum Kind {
    DENSE,
    DENSE_PLUS_RANK_ONE,
    SPARSE,
    SPARSE_PLUS_RANK_ONE,
    BIPARTITE,
    GRID,
    HUB,
    /** No stored entry: a diagonal and several rank-one terms. */
    LOW_RANK
  }

  private Samples() {}

  /** A symmetric matrix with entries of about unit size. */
  public static SymmetricMatrix matrix(Kind kind, int size, RandomGenerator random) {
    if (kind == Kind.LOW_RANK) {
      return lowRank(size, random);
    }
    SymmetricMatrix matrix =
        SymmetricMatrix.of(
                kind.name().startsWith("DENSE") ? dense(size, random) : sparse(kind, size, random))
            .times(0.7);
    return kind.name().endsWith("RANK_ONE")
        ? matrix.plusRankOne(-0.3, random.doubles(size, -1, 1).toArray())
        : matrix;
  }

  /** The modularity matrix of a graph with weights that are not negative. */
  public static SymmetricMatrix modularity(Graph graph) {
    double total = Arrays.stream(graph.degrees()).sum();
    return SymmetricMatrix.of(graph)
        .times(0.5 / total)
        .plusRankOne(-0.5, Arrays.stream(graph.degrees()).map(degree -> degree / total).toArray());
  }

  /** A graph with hubs, leaves and lone vertices, whose log-weights have the given spread. */
  public static Graph network(int size, int edges, double spread, RandomGenerator random) {
    Graph.Builder graph = Graph.builder(size);
    for (int k = 0; k < edges; k++) {
      int from = (int) (size * Math.pow(random.nextDouble(), 3));
      graph.addEdge(
          from, (from + random.nextInt(1, size)) % size, Math.exp(spread * random.nextGaussian()));
    }
    return graph.build();
  }

  /** A block of Gaussian entries. */
  public static Block block(
      Workspace workspace, int rows, int columns, Precision precision, RandomGenerator random) {
    Block block = workspace.allocate(rows, columns, precision);
    block.fill(random::nextGaussian);
    return block;
  }

  /** Gaussian numbers that a block of this precision stores exactly. */
  static double[] entries(int count, Precision precision, RandomGenerator random) {
    return PlainLoops.rounded(PlainLoops.map(count, k -> random.nextGaussian()), precision);
  }

  /** A dense, a sparse and an empty matrix of this shape, and a symmetric one if it is square. */
  static List<Matrix> rectangles(int rows, int columns, RandomGenerator random) {
    SparseMatrix.Builder sparse = SparseMatrix.builder(rows, columns);
    for (int k = 0; k < rows + columns; k++) {
      sparse.add(random.nextInt(rows), random.nextInt(columns), random.nextGaussian());
    }
    Matrix dense =
        DenseMatrix.ofRows(rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
    return List.of(
        dense,
        sparse.build(),
        rows == columns
            ? SymmetricMatrix.of(dense).base()
            : SparseMatrix.builder(rows, columns).build());
  }

  private static SymmetricMatrix lowRank(int size, RandomGenerator random) {
    SymmetricMatrix matrix =
        SymmetricMatrix.of(SparseMatrix.builder(size, size).build())
            .plusDiagonal(random.doubles(size, -1, 1).toArray());
    for (double weight : new double[] {0.9, -0.4, 0.2}) {
      matrix = matrix.plusRankOne(weight, random.doubles(size, -1, 1).toArray());
    }
    return matrix;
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
