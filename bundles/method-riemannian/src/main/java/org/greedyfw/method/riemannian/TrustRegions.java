package org.greedyfw.method.riemannian;

import java.util.Optional;
import java.util.Set;
import org.greedyfw.api.Named;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/** The Riemannian trust-region method. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + TrustRegions.NAME)
public final class TrustRegions implements Method {
  static final String NAME = "rtr";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Riemannian trust regions with truncated conjugate gradients";
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return StiefelIterate.objection(objective, oracle);
  }

  @Override
  public int rating(Set<Offer> offers) {
    return offers.contains(Offer.PRECONDITIONER) || offers.contains(Offer.ROUND_TRIPS) ? 20 : -1;
  }

  @Override
  public Stepper start(Run run) {
    return new TrustRegionStepper(run);
  }
}
