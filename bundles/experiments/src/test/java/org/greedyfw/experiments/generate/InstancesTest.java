package org.greedyfw.experiments.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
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
