package org.greedyfw.experiments.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Command;
import org.greedyfw.api.command.Invocation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code experiment shift}. */
@Component(service = Command.class, property = Named.NAME_PROPERTY + "=" + ShiftExperiment.NAME)
public final class ShiftExperiment implements Command {
  static final String NAME = "experiment shift";

  /** The last is −λmin + 0.1, with λmin at the edge of the semicircle, −2√(2/n) = −0.02. */
  private static final double[] PAPER_SHIFTS = {0, 1e-3, 25e-4, 0.12};

  private final Race race;

  /** Takes what runs the entrants. */
  @Activate
  public ShiftExperiment(@Reference Race race) {
    this.race = race;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Compare GFW with the paper's four shifts on its dense instance";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Race.PARAMETERS;
  }

  @Override
  public Answer run(Invocation invocation) {
    List<Entrant> entrants = new ArrayList<>();
    for (double paperShift : PAPER_SHIFTS) {
      double shift = paperShift * Race.shiftScale(invocation);
      entrants.add(
          new Entrant(
              String.format(Locale.ROOT, "shift %.4f", shift), "gfw", OptionalDouble.of(shift)));
    }
    return race.run(entrants, invocation);
  }
}
