package org.greedyfw.experiments.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstancesTest {
  @ParameterizedTest
  @CsvSource({"1,0", "2,1", "10,45", "50,1000", "100000,50"})
  void aRandomGraphHasExactlyItsEdges(int vertices, int edges) {
    Graph graph = Instances.randomGraph(vertices, edges, Weights.UNIT, 1);
    assertEquals(
        List.of(vertices, edges, 2.0 * edges),
        List.of(graph.vertices(), graph.edges(), Arrays.stream(graph.degrees()).sum()));
  }

  @Test
  void skewSetsTheDegreesAndSpreadTheWeights() {
    Graph graph = new RandomGraph(20_000, 100_000, 0.5, Weights.SIGNS, 3).draw(1);
    SparseMatrix weights = graph.weights();
    assertEquals(100_000, graph.edges());
    // With odds like 1/√k, the first quarter of the vertices has half of the ends.
    assertEquals(0.5, weights.rowStart(5000) / 200_000.0, 0.01);
    assertEquals(
        9,
        IntStream.range(0, 200_000)
            .mapToDouble(k -> Math.pow(Math.log(Math.abs(weights.value(k))), 2))
            .average()
            .orElseThrow(),
        0.2);
  }

  @ParameterizedTest
  @CsvSource({"30, 0, same pairs", "0, 1000, range of a double"})
  void aGraphThatCannotBeDrawnIsRefused(double skew, double spread, String cause) {
    RandomGraph kind = new RandomGraph(100, 500, skew, Weights.UNIT, spread);
    assertTrue(assertThrows(InputException.class, () -> kind.draw(1)).getMessage().contains(cause));
  }

  @Test
  void tooManyEdgesAreRefused() {
    assertThrows(InputException.class, () -> Instances.randomGraph(10, 46, Weights.UNIT, 1));
  }

  @ParameterizedTest
  @CsvSource({"3,4,false,17", "3,4,true,24", "2,3,true,9", "1,1,true,0"})
  void gridsHaveTheirEdges(int rows, int columns, boolean torus, int edges) {
    assertEquals(edges, Instances.grid(rows, columns, torus, Weights.SIGNS, 0).edges());
  }

  @Test
  void theDenseMatrixHasThePapersVariance() {
    DenseMatrix matrix = Instances.dense(300, 0);
    double squares =
        IntStream.range(0, 90_000)
            .mapToDouble(k -> Math.pow(matrix.get(k / 300, k % 300), 2))
            .sum();
    assertEquals(2, squares, 0.05);
    assertEquals(matrix.get(4, 200), Instances.dense(300, 0).get(200, 4));
  }
}
