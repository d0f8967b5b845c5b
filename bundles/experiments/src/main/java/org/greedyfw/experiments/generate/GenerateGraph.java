package org.greedyfw.experiments.generate;

import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.CommonParameters;
import org.greedyfw.api.command.Invocation;
import org.osgi.service.component.annotations.Component;

/** The command {@code generate graph}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GenerateGraph.NAME)
public final class GenerateGraph implements Command {
  static final String NAME = "generate graph";

  private static final Parameter<Integer> VERTICES =
      Parameter.integer("vertices", "The number of vertices.").atLeast(1).required();
  private static final Parameter<Integer> EDGES =
      Parameter.integer("edges", "The number of edges.").atLeast(0).required();

  private static final Parameter<Double> SKEW =
      Parameter.real("skew", "Give the k-th vertex a degree like k^-S, which makes hubs.")
          .labelled("S")
          .atLeast(0)
          .orElse(0.0);
  private static final Parameter<Double> SPREAD =
      Parameter.real("spread", "Multiply each weight by exp(S*z), for a standard normal z.")
          .labelled("S")
          .atLeast(0)
          .orElse(0.0);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write a random graph in the rudy format";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        VERTICES, EDGES, SKEW, Generating.WEIGHTS, SPREAD, CommonParameters.SEED, Generating.OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments given = invocation.arguments();
    return Generating.answer(
        new RandomGraph(
                given.get(VERTICES),
                given.get(EDGES),
                given.get(SKEW),
                Generating.weights(given),
                given.get(SPREAD))
            .draw(
                given.get(CommonParameters.SEED), invocation.settings().startClock()::isCancelled));
  }
}
