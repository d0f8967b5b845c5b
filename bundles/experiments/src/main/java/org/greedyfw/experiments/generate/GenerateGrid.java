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

/** The command {@code generate grid}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GenerateGrid.NAME)
public final class GenerateGrid implements Command {
  static final String NAME = "generate grid";

  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", "The number of rows.").atLeast(1).atMost(40_000).required();
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", "The number of columns.").atLeast(1).atMost(40_000).required();
  private static final Parameter<Boolean> TORUS =
      Parameter.flag("torus", "Join opposite edges of the grid.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Write a two-dimensional grid in the rudy format";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ROWS, COLUMNS, TORUS, Generating.WEIGHTS, CommonParameters.SEED, Generating.OUT);
  }

  @Override
  public Answer run(Invocation invocation) {
    Arguments given = invocation.arguments();
    return Generating.answer(
        Instances.grid(
            given.get(ROWS),
            given.get(COLUMNS),
            given.get(TORUS),
            Generating.weights(given),
            given.get(CommonParameters.SEED)));
  }
}
