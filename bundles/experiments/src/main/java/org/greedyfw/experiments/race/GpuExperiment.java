package org.greedyfw.experiments.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.Invocation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code experiment gpu}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + GpuExperiment.NAME)
public final class GpuExperiment implements Command {
  static final String NAME = "experiment gpu";

  private static final Parameter<Integer> SIZE =
      Parameter.integer("size", "The size n of the matrix, as in the paper.")
          .atLeast(2)
          .orElse(30_000);

  /** The readings then include the paper's, at 10, 20 and 40 seconds. */
  private static final Parameter<Double> SECONDS =
      Parameter.real("seconds", "The time for each run.").labelled("S").atLeast(0).orElse(40.0);

  private static final double SHIFT_TIMES_SIZE = 50;

  private final Race race;

  /** Takes what runs the entrants. */
  @Activate
  public GpuExperiment(@Reference Race race) {
    this.race = race;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Compare GFW with trust regions at the size of the paper's GPU experiment";
  }

  @Override
  public List<Parameter<?>> parameters() {
    Map<String, Parameter<?>> own = Map.of(SIZE.name(), SIZE, SECONDS.name(), SECONDS);
    List<Parameter<?>> all = new ArrayList<>(Race.PARAMETERS);
    all.replaceAll(shared -> own.getOrDefault(shared.name(), shared));
    return all;
  }

  @Override
  public Answer run(Invocation invocation) {
    int size = invocation.arguments().get(SIZE);
    List<Entrant> entrants =
        List.of(
            new Entrant("gfw", "gfw", OptionalDouble.of(SHIFT_TIMES_SIZE / size)),
            new Entrant("rtr", "rtr", OptionalDouble.empty()));
    return race.run(entrants, size, invocation.arguments().get(SECONDS), invocation);
  }
}
