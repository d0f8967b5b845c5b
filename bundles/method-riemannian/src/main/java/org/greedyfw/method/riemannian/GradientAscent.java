package org.greedyfw.method.riemannian;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/** Riemannian gradient ascent with Armijo's backtracking. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + GradientAscent.NAME)
public final class GradientAscent implements Method {
  static final String NAME = "rgd";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Riemannian gradient ascent with a line search";
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return StiefelIterate.objection(objective, oracle);
  }

  @Override
  public Stepper start(Run run) {
    return new Steps(run);
  }

  private static final class Steps extends StiefelIterate {
    /** A step must gain this part of what the slope promises. */
    private static final double SUFFICIENT = 1e-4;

    private static final int MOST_BACKTRACKS = 40;

    private double length = 1;

    Steps(Run run) {
      super(run);
    }

    @Override
    public boolean step() {
      double slope = gradient.dot(ascent);
      for (int k = 0; k < MOST_BACKTRACKS && slope > 0; k++) {
        double gain = attempt(length, ascent);
        // The parabola through the slope and this value peaks here. Starting the next search there
        // breaks the zigzag of exact searches, as in Barzilai and Borwein's rule.

        double shortfall = length * slope - gain;
        double peak = shortfall > noise() ? length * length * slope / (2 * shortfall) : 1;
        if (gain >= SUFFICIENT * length * slope - noise()) {
          accept();
          length = peak;
          return true;
        }
        length = Math.max(length / 10, Math.min(length / 2, peak));
      }
      return false;
    }
  }
}
