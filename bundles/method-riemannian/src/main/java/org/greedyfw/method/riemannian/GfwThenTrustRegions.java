package org.greedyfw.method.riemannian;

import java.util.Optional;
import org.greedyfw.api.Named;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stepper;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Greedy Frank-Wolfe while it makes fast progress, and trust regions from there. */
@Component(service = Method.class, property = Named.NAME_PROPERTY + "=" + GfwThenTrustRegions.NAME)
public final class GfwThenTrustRegions implements Method {
  static final String NAME = "gfw-rtr";

  /**
   * The gap is about the squared length of the Riemannian gradient, so this part of the first gap
   * means a gradient of about a thirtieth of the first.
   */
  private static final double HANDOVER = 1e-3;

  /** A small shift may leave GFW oscillating; it then hands over all the same. */
  private static final int MOST_GFW_STEPS = 200;

  private final Method gfw;

  /** Takes the method for the first phase. */
  @Activate
  public GfwThenTrustRegions(@Reference(target = "(" + Named.NAME_PROPERTY + "=gfw)") Method gfw) {
    this.gfw = gfw;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Greedy Frank-Wolfe, handing over to trust regions once the gradient is small";
  }

  @Override
  public Optional<String> objection(Objective objective, Oracle oracle) {
    return StiefelIterate.objection(objective, oracle);
  }

  @Override
  public Stepper start(Run run) {
    return new Steps(run, gfw.start(run));
  }

  private static final class Steps implements Stepper {
    private final Run run;
    private final double handoverGap;
    private Stepper phase;
    private int gfwStepsLeft = MOST_GFW_STEPS;

    Steps(Run run, Stepper first) {
      this.run = run;
      phase = first;
      handoverGap = HANDOVER * first.gap();
    }

    @Override
    public boolean step() {
      if (!(phase instanceof TrustRegionStepper)) {
        if (gfwStepsLeft-- > 0 && phase.gap() > handoverGap && phase.step()) {
          return true;
        }
        phase.close();
        phase = new TrustRegionStepper(run);
      }
      return phase.step();
    }

    @Override
    public double objective() {
      return phase.objective();
    }

    @Override
    public double gap() {
      return phase.gap();
    }

    @Override
    public double stepLength() {
      return phase.stepLength();
    }

    @Override
    public double shift() {
      return phase.shift();
    }

    @Override
    public void close() {
      phase.close();
    }
  }
}
