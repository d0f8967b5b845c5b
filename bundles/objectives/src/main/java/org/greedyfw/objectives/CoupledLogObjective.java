package org.greedyfw.objectives;

import java.util.List;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Named;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.ObjectiveType;
import org.greedyfw.api.solve.Shape;
import org.osgi.service.component.annotations.Component;

/** Makes −Σ log(ε + x⁺ + x⁻), on which GFW is reweighted l1. */
@Component(
    service = ObjectiveType.class,
    property = Named.NAME_PROPERTY + "=" + CoupledLogObjective.NAME)
public final class CoupledLogObjective implements ObjectiveType {
  static final String NAME = "coupled-log";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "-sum log(epsilon + x+ + x-), for x+ stacked on x-";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LogPenalty.EPSILON);
  }

  @Override
  public Objective create(Arguments arguments, Shape shape, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    return new LogPenalty(name(), arguments, shape, true);
  }
}
