package org.greedyfw.sync.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.io.Formats;
import org.greedyfw.io.FileFormats;
import org.greedyfw.sync.Graphs;
import org.greedyfw.sync.Measurement;
import org.greedyfw.sync.Pose;
import org.greedyfw.sync.PoseEstimate;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.sync.SyncOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class G2oTest {
  private static final String EDGE = "EDGE_SE2 0 1 1 0 0 1 0 0 1 0 1\n";

  private final Formats formats = new FileFormats(List.of(new G2oFormat()));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    EDGE_SE2 1 2 1 0 0 -1 0 0 1 0 1        | not positive definite
    EDGE_SE2 1 2 1 0 0 1 0 2 1 0 1         | not positive definite
    EDGE_SE2 1 2 1 0 0 1 0 0 1 0 0         | not positive definite
    EDGE_SE2 1 2 1 0 0 1e99 0 0 1e99 0 1   | weights outside
    EDGE_SE2 1 2 1e99 0 0 1 0 0 1 0 1      | longer than
    EDGE_SE2_XY 1 2 1 0 1 0 1              | unknown type 'EDGE_SE2_XY'
    VERTEX_SE3:QUAT 0 0 0 0 0 0 0 1        | mixed dimensions
    VERTEX_SE3:QUAT 0 0 0 0 0 0 0 0        | quaternion is zero
    EDGE_SE2 1 2 1 0 0 1 0 0 1 0           | needs 11 numbers, not 10
    EDGE_SE2 1.5 2 1 0 0 1 0 0 1 0 1       | not a whole number
    VERTEX_SE2 1 NaN 0 0                   | not a finite number
    VERTEX_SE2 1 1d 0 0                    | not a finite number
    VERTEX_SE2 1 1,5 0 0                   | not a finite number
    VERTEX_SE2 5 0 0 0                     | pose 5 is given twice
    """)
  void aBadLineIsNamedWithItsCause(String line, String cause) throws IOException {
    Path file =
        Files.writeString(folder.resolve("bad.g2o"), "VERTEX_SE2 5 0 0 0\n\n" + EDGE + line);
    String message =
        assertThrows(InputException.class, () -> formats.read(file, PoseGraph.class)).getMessage();
    assertTrue(message.contains("bad.g2o: line 4: ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsCommentsAndFixedPosesAreRead(String encoding) throws IOException {
    Path file =
        Files.write(
            folder.resolve("poses.txt"),
            ("\ufeff# Höhe\r\nFIX 0\r\n\t" + EDGE.replace("\n", " # odometry\r\n") + EDGE)
                .getBytes(encoding));
    List<String> notes = new ArrayList<>();
    PoseGraph graph = formats.read(file, PoseGraph.class, Arguments.none(), notes::add);
    assertEquals(
        List.of(2, 2, 1), List.of(graph.size(), graph.measurements().size(), notes.size()));
  }

  @Test
  void theWeightsFollowFromTheDiagonalBlocks() {
    Measurement planar = Measurement.of(0, 1, Pose.origin(2), new double[] {2, 1, 0.5, 2, 0.5, 7});
    assertEquals(1.5, planar.translationWeight(), 1e-15);
    assertEquals(7, planar.rotationWeight());
    Measurement spatial =
        Measurement.of(
            0,
            1,
            Pose.origin(3),
            new double[] {1, 0, 0, 0.1, 0, 0, 2, 0, 0, 0, 0, 4, 0, 0, 0, 2, 1, 0, 2, 0, 3});
    assertEquals(3 / 1.75, spatial.translationWeight(), 1e-15);
    assertEquals(0.9, spatial.rotationWeight(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aGeneratedWalkIsWrittenToTheBitAndSolvedCloserToTheTruth(int dimension) {
    RandomWalk walk = new RandomWalk(dimension, 300, 1, 4);
    PoseGraph graph = walk.measure(0.02, 0.02);
    formats.write(folder.resolve("walk.g2o"), graph);
    PoseGraph read = formats.read(folder.resolve("walk.g2o"), PoseGraph.class);
    assertEquals(numbers(graph), numbers(read));
    PoseEstimate estimate = Graphs.SYNC.solve(read, SyncOptions.defaults(), Settings.defaults());
    assertEquals(Status.CONVERGED, estimate.status());
    // The cost is about χ², with a degree of freedom for each number that a loop closure adds.
    assertEquals(
        1, estimate.objective() / (graph.measurements().size() - 299) / (3 * dimension - 3), 0.3);
    assertTrue(error(estimate.graph(), walk.truth()) < error(graph, walk.truth()) / 2);
  }

  @Test
  @EnabledIfSystemProperty(
      named = "gfw.data",
      matches = ".+",
      disabledReason = "the property gfw.data names no folder of public instances")
  void thePublicGraphsReachTheirPublishedOptima() throws IOException {
    Path data = Path.of(System.getProperty("gfw.data"), "sync");
    for (String line :
        Files.readAllLines(data.resolve("reference.tsv")).stream().skip(1).toList()) {
      String[] cells = line.split("\t");
      PoseGraph graph = formats.read(data.resolve(cells[0]), PoseGraph.class);
      for (int column = 1; column <= 2; column++) {
        double optimum = Double.parseDouble(cells[column]);
        PoseEstimate estimate =
            Graphs.SYNC.solve(
                graph, SyncOptions.defaults().withRotationsOnly(column == 2), Settings.defaults());
        assertEquals(optimum, estimate.objective(), 1e-7 * optimum, line);
        assertTrue(
            estimate.status() == Status.CONVERGED
                && estimate.isProved()
                && estimate.lowerBound() <= optimum * (1 + 1e-8),
            line);
      }
    }
  }

  private static List<String> numbers(PoseGraph graph) {
    return graph.measurements().stream()
        .map(
            edge ->
                edge.from()
                    + " "
                    + edge.relative()
                    + graph.pose(edge.to())
                    + Arrays.toString(edge.information()))
        .toList();
  }

  private static double error(PoseGraph graph, PoseGraph truth) {
    return LongStream.range(0, graph.size())
        .mapToObj(id -> graph.pose(id).orElseThrow().between(truth.pose(id).orElseThrow()))
        .mapToDouble(miss -> Math.hypot(miss.translation(0), miss.translation(1)))
        .sum();
  }
}
