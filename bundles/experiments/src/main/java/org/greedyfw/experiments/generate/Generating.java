package org.greedyfw.experiments.generate;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Chart;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;

/** What the {@code generate} commands share. */
final class Generating {
  static final Parameter<Path> OUT = Parameter.output("out", "The file to write.").required();
  static final Parameter<String> WEIGHTS =
      Parameter.text("weights", "The weights of the edges.", "unit", "signs", "gaussian")
          .labelled("KIND")
          .orElse("unit");

  private Generating() {}

  static Weights weights(Arguments arguments) {
    return Weights.valueOf(arguments.get(WEIGHTS).toUpperCase(Locale.ROOT));
  }

  static Answer answer(Graph graph) {
    return Answer.empty()
        .field("vertices", graph.vertices())
        .field("edges", graph.edges())
        .line("Graph", "%d vertices, %d edges", graph.vertices(), graph.edges())
        .file(OUT, () -> graph)
        .chart(() -> degrees(graph));
  }

  private static Chart degrees(Graph graph) {
    SparseMatrix weights = graph.weights();
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      counts.merge(weights.rowStart(vertex + 1) - weights.rowStart(vertex), 1, Integer::sum);
    }
    return Chart.of("Degrees", "neighbours", "vertices")
        .stems(
            "",
            counts.keySet().stream().mapToDouble(it -> it).toArray(),
            counts.values().stream().mapToDouble(it -> it).toArray());
  }
}
