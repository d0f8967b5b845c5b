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

/** Makes −Σ log(ε + x⁺) − Σ log(ε + x⁻), which is strongly convex on bounded sets. */
@Component(
    service = ObjectiveType.class,
    property = Named.NAME_PROPERTY + "=" + SplitLogObjective.NAME)
public final class SplitLogObjective implements ObjectiveType {
  static final String NAME = "split-log";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "-sum log(epsilon + x), over all entries of a non-negative x";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LogPenalty.EPSILON);
  }

  @Override
  public Objective create(Arguments arguments, Shape shape, Workspace workspace) {
    arguments.requireOnly(this, parameters());
    return new LogPenalty(name(), arguments, shape, false);
  }
}
