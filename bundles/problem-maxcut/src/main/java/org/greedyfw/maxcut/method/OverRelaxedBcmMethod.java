package org.greedyfw.maxcut.method;

import java.util.Optional;
import java.util.Set;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;

/**
 * The method {@code bcm-sor} of the bundle {@code method-block}, for a class path.
 *
 * @deprecated {@code Gfw.start()} of {@code gfw-embedded} wires all components.
 */
@Deprecated
public final class OverRelaxedBcmMethod implements Method {
  private final Method moved = new org.greedyfw.method.block.OverRelaxedBcmMethod();

  @Override
  public String name() {
    return moved.name();
  }

  @Override
  public String summary() {
    return moved.summary();
  }

  @Override
  public int rating(Set<Offer> offers) {
    return moved.rating(offers);
  }

  @Override
  public Set<Preference> preferences() {
    return moved.preferences();
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return moved.objection(objective, oracle);
  }

  @Override
  public Stepper start(Run run) {
    return moved.start(run);
  }
}
