package org.greedyfw.backend.cpu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Sweeper;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only shows once a colour class has many chunks, or a block is large. */
class LargeSweepTest {
  private static final int SIZE = 12_000;

  /** Bipartite, so that each half is one class. */
  private static Graph graph() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder graph = Graph.builder(SIZE);
    for (int k = 0; k < 3 * SIZE; k++) {
      graph.addEdge(random.nextInt(SIZE / 2), random.nextInt(SIZE / 2, SIZE), 1);
    }
    return graph.build();
  }

  @ParameterizedTest
  @CsvSource({"-20, 0", "-20, 0.9", "0, 0.9", "5, 0.5", "-1e6, 0.5"})
  void chunksWithRankOneTermsGainWhatTheyReportOnAnyThreads(double weight, double beta) {
    SymmetricMatrix matrix =
        Samples.modularity(graph())
            .plusRankOne(weight / SIZE / SIZE, new SplittableRandom(2).doubles(SIZE).toArray());
    assertArrayEquals(
        swept(matrix, beta, 1, 5, Precision.DOUBLE), swept(matrix, beta, 3, 5, Precision.DOUBLE));
  }

  @Test
  void wideRowsInSinglePrecisionAgreeWithDouble() {
    SymmetricMatrix matrix = SymmetricMatrix.of(graph());
    assertArrayEquals(
        swept(matrix, 0.5, 2, 112, Precision.DOUBLE),
        swept(matrix, 0.5, 2, 112, Precision.SINGLE),
        1e-4);
  }

  @Test
  void aBlockThatReusesMemoryIsZeroAndItsOwn() {
    try (Workers workers = new Workers(1);
        Workspace workspace = new CpuBackend().open(workers)) {
      Block first = Samples.block(workspace, SIZE, 16, Precision.SINGLE, new SplittableRandom(1));
      first.close();
      first.close();
      Block second = first.like();
      Block third = first.like();
      assertEquals(0, second.dot(second));
      second.fill(() -> 1);
      assertEquals(0, third.dot(third));
    }
  }

  private static double[] swept(
      SymmetricMatrix matrix, double beta, int threads, int rank, Precision precision) {
    try (Workers workers = new Workers(threads);
        Workspace workspace = new CpuBackend().open(workers)) {
      Operator operator = workspace.load(matrix);
      Sweeper sweeper = operator.sweeper().orElseThrow();
      Block rows = Samples.block(workspace, SIZE, rank, precision, new SplittableRandom(3));
      Block product = rows.like();
      rows.normaliseRows(rows, rows);
      operator.apply(rows, product);
      for (int sweep = 0; sweep < 6; sweep++) {
        double before = product.dot(rows);
        sweeper.sweep(rows, beta);
        operator.apply(rows, product);
        assertTrue(sweeper.gain() > 0);
        assertEquals(
            product.dot(rows) - before,
            sweeper.gain(),
            1e4 * precision.epsilon() * Math.max(1, Math.abs(before)) + 1e-6 * sweeper.gain());
      }
      return rows.read();
    }
  }
}
