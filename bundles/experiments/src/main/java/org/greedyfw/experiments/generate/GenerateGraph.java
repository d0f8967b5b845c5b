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

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write a uniformly random graph in the rudy format";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VERTICES, EDGES, Generating.WEIGHTS, CommonParameters.SEED, Generating.OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments given = invocation.arguments();
    return Generating.answer(
        Instances.randomGraph(
            given.get(VERTICES),
            given.get(EDGES),
            Generating.weights(given),
            given.get(CommonParameters.SEED),
            invocation.settings().startClock()::isCancelled));
  }
}
