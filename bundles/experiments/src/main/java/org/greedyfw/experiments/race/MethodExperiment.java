package org.greedyfw.experiments.race;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.Invocation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code experiment maxcut}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + MethodExperiment.NAME)
public final class MethodExperiment implements Command {
  static final String NAME = "experiment maxcut";

  private static final double PAPER_SHIFT = 25e-4;
  private static final Parameter<Double> SHIFT =
      Parameter.real("shift", "GFW's shift. Default: the paper's 0.0025, times sqrt(20000/n).")
          .labelled("SIGMA");

  private final Race race;

  /** Takes what runs the entrants. */
  @Activate
  public MethodExperiment(@Reference Race race) {
    this.race = race;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Compare the paper's five methods on its dense instance";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(Race.PARAMETERS.stream(), Stream.of(SHIFT)).toList();
  }

  @Override
  public Answer run(Invocation invocation) {
    double shift =
        invocation.arguments().find(SHIFT).orElse(PAPER_SHIFT * Race.shiftScale(invocation));
    List<Entrant> entrants = new ArrayList<>();
    for (String method : List.of("gfw", "bcm", "rgd", "rtr", "gfw-rtr")) {
      entrants.add(
          new Entrant(
              method,
              method,
              method.startsWith("gfw") ? OptionalDouble.of(shift) : OptionalDouble.empty()));
    }
    return race.run(entrants, invocation);
  }
}
