package org.greedyfw.maxcut.generate;

import java.nio.file.Path;
import java.util.Locale;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.data.Graph;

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
        .file(OUT, () -> graph);
  }
}
