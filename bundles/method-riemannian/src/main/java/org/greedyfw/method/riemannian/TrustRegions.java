package org.greedyfw.method.riemannian;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/** The Riemannian trust-region method. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=rtr")
public final class TrustRegions implements Method {
  @Override
  public String name() {
    return "rtr";
  }

  @Override
  public String summary() {
    return "Riemannian trust regions with truncated conjugate gradients";
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return SphereIterate.objection(objective, oracle);
  }

  @Override
  public Stepper start(Run run) {
    return new TrustRegionStepper(run);
  }
}
