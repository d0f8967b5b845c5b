package org.greedyfw.maxcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.greedyfw.maxcut.command.MaxCutCommand;
import org.junit.jupiter.api.Test;

/** What a run on a large graph aims at, and says that it did. */
class DefaultEffortTest {
  private static final Graph SMALL = Instances.randomGraph(300, 1500, Weights.UNIT, 1);

  @Test
  void aLargeGraphStopsEarlyAndSaysHowToGetMore() {
    Answer answer = run(padded(400_000), Fixture.SETTINGS);
    double gap = (Double) answer.fields().get("gap");
    assertTrue(gap > 1e-5 && gap <= 1e-3, "gap " + gap);
    assertEquals(1e-3, answer.fields().get("tolerance"));
    assertEquals(
        "1e-03, the default for a graph of this size", CommandRun.line(answer, "Tolerance"));
    assertTrue(answer.advice().orElseThrow().startsWith("--tol "));
  }

  @Test
  void aGivenToleranceHoldsAtAnySizeAndAnOrdinaryGraphKeepsTheUsual() {
    for (Answer answer :
        List.of(
            run(padded(400_000), Fixture.SETTINGS.withTolerance(1e-5)),
            run(padded(20_000), Fixture.SETTINGS))) {
      assertTrue((Double) answer.fields().get("gap") <= 1e-5);
      assertEquals(1e-5, answer.fields().get("tolerance"));
      assertTrue(answer.advice().isEmpty());
      assertTrue(answer.lines().stream().noneMatch(line -> line.getKey().equals("Tolerance")));
    }
  }

  /** On a clock that gains ten seconds at each iteration. */
  @Test
  void onlyALargeGraphWithNoLimitOfItsOwnRunsOutOfTime() {
    long[] nanos = new long[1];
    Settings slow =
        Fixture.SETTINGS
            .withTimeSource(() -> nanos[0])
            .withListener(at -> nanos[0] += 10_000_000_000L);
    Graph large = padded(400_000);
    Answer answer = run(large, slow);
    assertEquals(Status.TIME_LIMIT, answer.outcome().orElseThrow().status());
    assertTrue(answer.advice().orElseThrow().contains("--time-limit"));
    for (Answer other :
        List.of(
            run(SMALL, slow),
            run(large, slow.withTolerance(1e-3)),
            run(large, slow.withTimeLimit(1e6)))) {
      assertEquals(Status.CONVERGED, other.outcome().orElseThrow().status());
    }
  }

  private static Answer run(Graph graph, Settings settings) {
    MaxCutCommand command = new MaxCutCommand(Fixture.MAX_CUT);
    return command.run(new CommandRun(graph, Arguments.none().with("search-time", 0.0), settings));
  }

  private static Graph padded(int vertices) {
    Graph.Builder graph = Graph.builder(vertices);
    SparseMatrix weights = SMALL.weights();
    for (int i = 0; i < weights.rows(); i++) {
      for (int k = weights.rowStart(i); k < weights.rowStart(i + 1); k++) {
        graph.addEdge(i, weights.column(k), 0.5);
      }
    }
    return graph.build();
  }
}
