package org.greedyfw.core;

import java.util.Set;
import org.greedyfw.api.Named;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/** The greedy Frank-Wolfe method: x ← argmax ⟨∇g(x), y⟩ over the set. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + GfwMethod.NAME)
public final class GfwMethod implements Method {
  static final String NAME = "gfw";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Greedy Frank-Wolfe: gradient, linear oracle, unit step";
  }

  /** The diagonal acts as a shift, and the paper keeps it. */
  @Override
  public Set<Preference> preferences() {
    return Set.of(Preference.DIAGONAL);
  }

  @Override
  public Stepper start(Run run) {
    return new Steps(run);
  }

  private static final class Steps extends GradientStepper {
    private final Shift shift;
    private final Block direction;

    Steps(Run run) {
      super(run);
      shift = Shift.of(run);
      direction = allocate();
      consultOracle();
    }

    @Override
    public boolean step() {
      while (true) {
        double gain = jump();
        boolean raised = shift.raiseIfOscillating(gain, gap, stepLength, noise());
        if (!fell(gain) || run.shift().isPresent()) {
          consultOracle();
          return true;
        }
        retreat();
        if (!raised) {
          return false;
        }
        consultOracle();
      }
    }

    @Override
    public double shift() {
      return shift.sigma();
    }

    private void consultOracle() {
      direction.combine(1, gradient, 2 * shift.sigma(), point);
      aim(direction);
    }
  }
}
