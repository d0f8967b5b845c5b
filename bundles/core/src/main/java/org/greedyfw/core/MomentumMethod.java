package org.greedyfw.core;

import java.util.Optional;
import java.util.Set;
import org.greedyfw.api.Named;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Component;

/**
 * Greedy Frank-Wolfe with Nesterov's momentum, restarted when the objective falls.
 *
 * <p>The direction itself is extrapolated, d + β(d − d′). For a quadratic that is the gradient at
 * the extrapolated point, at no further product; and no objective is evaluated outside its set.
 */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + MomentumMethod.NAME)
public final class MomentumMethod implements Method {
  static final String NAME = "gfw-momentum";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Greedy Frank-Wolfe with momentum, restarted when the objective falls";
  }

  @Override
  public int rating(Set<Offer> offers) {
    return 0;
  }

  @Override
  public Stepper start(Run run) {
    return new Steps(run);
  }

  private static final class Steps extends GradientStepper {
    /**
     * A row's shift, as a part of its gradient's length. It equalises the rows, and moves the
     * iteration's spectrum from [−1, 1] above −1/3, where momentum is stable.
     */
    private static final double ROW_SHIFT = 0.6;

    private final Shift shift;
    private final Optional<Block> rowNorms;
    private final Block direction;
    private final Block previousDirection;
    private int streak;

    Steps(Run run) {
      super(run);
      boolean byRow = run.oracle().geometry() == Geometry.UNIT_ROWS && run.shift().isEmpty();
      shift = byRow ? Shift.fromZero() : Shift.of(run);
      rowNorms =
          byRow
              ? Optional.of(own(point.workspace().allocate(point.rows(), 1, Precision.DOUBLE)))
              : Optional.empty();
      direction = allocate();
      previousDirection = allocate();
      consultOracle();
    }

    @Override
    public boolean step() {
      while (true) {
        boolean plain = streak == 0;
        if (!plain) {
          double beta = streak / (streak + 3.0);
          previousDirection.combine(1 + beta, direction, -beta, previousDirection);
          ask(previousDirection);
        }
        double gain = jump();
        boolean raised = plain && shift.raiseIfOscillating(gain, gap, stepLength, noise());
        if (!fell(gain) || (plain && run.shift().isPresent())) {
          streak = raised || gain <= 0 ? 0 : streak + 1;
          previousDirection.swap(direction);
          consultOracle();
          return true;
        }
        retreat();
        if (plain && !raised) {
          return false;
        }
        streak = 0;
        consultOracle();
      }
    }

    @Override
    public double shift() {
      return shift.sigma();
    }

    private void consultOracle() {
      direction.combine(1, gradient, 2 * shift.sigma(), point);
      if (rowNorms.isPresent()) {
        rowNorms.get().setRowNorms(gradient);
        direction.addScaledRows(direction, ROW_SHIFT, rowNorms.get(), point);
      }
      aim(direction);
    }
  }
}
