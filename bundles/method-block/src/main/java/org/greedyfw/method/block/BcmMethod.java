package org.greedyfw.method.block;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/** Block-coordinate maximisation: each row in turn jumps to its normalised gradient. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + BcmMethod.NAME)
public final class BcmMethod implements Method {
  static final String NAME = "bcm";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Block-coordinate maximisation, one row after another";
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return SweepStepper.objection(objective, oracle);
  }

  @Override
  public Stepper start(Run run) {
    return new SweepStepper(run, lastGap -> 0);
  }
}
