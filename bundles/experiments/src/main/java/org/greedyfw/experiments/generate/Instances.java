package org.greedyfw.experiments.generate;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Memory;

/** Seeded graphs and matrices. */
public final class Instances {
  private Instances() {}

  /** A graph drawn uniformly from those with that many vertices and edges. */
  public static Graph randomGraph(int vertices, int edges, Weights weights, long seed) {
    return new RandomGraph(vertices, edges, 0, weights, 0).draw(seed);
  }

  /** A grid, numbered row by row. As a torus, each side longer than 2 wraps around. */
  public static Graph grid(int rows, int columns, boolean torus, Weights weights, long seed) {
    double vertices = (double) rows * columns;
    Memory.require(200 * vertices, "a grid of " + rows + " x " + columns);
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder graph = Graph.builder(Math.multiplyExact(rows, columns));
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int vertex = row * columns + column;
        if (column + 1 < columns || (torus && columns > 2)) {
          graph.addEdge(vertex, row * columns + (column + 1) % columns, weights.draw(random));
        }
        if (row + 1 < rows || (torus && rows > 2)) {
          graph.addEdge(vertex, (row + 1) % rows * columns + column, weights.draw(random));
        }
      }
    }
    return graph.build();
  }

  /** The paper's matrix (G + Gᵀ)/n, where G has standard normal entries. */
  public static DenseMatrix dense(int size, long seed) {
    return dense(size, seed, () -> false);
  }

  /** The same, unless {@code cancelled} turns true: that throws a {@link CancellationException}. */
  public static DenseMatrix dense(int size, long seed, BooleanSupplier cancelled) {
    SplittableRandom random = new SplittableRandom(seed);
    DenseMatrix.SymmetricBuilder matrix = DenseMatrix.symmetricPart(size);
    double[] row = new double[size];
    for (int i = 0; i < size; i++) {
      giveUpIf(cancelled);
      for (int j = 0; j < size; j++) {
        row[j] = 2 * random.nextGaussian() / size;
      }
      matrix.addRow(row);
    }
    return matrix.build();
  }

  /** Half an instance is of no use to anyone. */
  static void giveUpIf(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
