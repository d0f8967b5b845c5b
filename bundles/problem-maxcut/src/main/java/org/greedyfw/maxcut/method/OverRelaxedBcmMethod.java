package org.greedyfw.maxcut.method;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/** Block-coordinate maximisation that overshoots each row, by an amount that adapts. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + OverRelaxedBcmMethod.NAME)
public final class OverRelaxedBcmMethod implements Method {
  /** The name that selects this method. */
  public static final String NAME = "bcm-sor";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Block-coordinate maximisation with adaptive over-relaxation";
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return SweepStepper.objection(objective, oracle);
  }

  @Override
  public Stepper start(Run run) {
    return new SweepStepper(run, new OverRelaxation(run.resumedAt().isPresent())::next);
  }
}
