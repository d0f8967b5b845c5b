package org.greedyfw.method.block;

import java.util.Optional;
import java.util.Set;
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
  static final String NAME = "bcm-sor";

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
  public int rating(Set<Offer> offers) {
    return offers.contains(Offer.SWEEPS) ? 10 : -1;
  }

  /** Rows of one colour are updated on all cores, and over-relaxation works best in that order. */
  @Override
  public Set<Preference> preferences() {
    return Set.of(Preference.COLOURED_ROWS);
  }

  @Override
  public Stepper start(Run run) {
    return new SweepStepper(run, new OverRelaxation(run.resumedAt().isPresent())::next);
  }
}
