package org.greedyfw.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.solve.Rate;
import org.greedyfw.api.solve.Run;
import org.junit.jupiter.api.Test;

class RateTest {
  private final Fixture fixture = new Fixture();

  @Test
  void thePowerMethodIsLinearWithTheRatioOfEigenvalues() {
    Rate rate =
        fixture
            .solver
            .solve(fixture.onSphere(Settings.defaults(), 1, 0.9, 0.2).withShift(0))
            .rate();
    assertEquals(Rate.Regime.LINEAR, rate.regime());
    assertEquals(0.9, rate.parameter(), 1e-3);
  }

  @Test
  void aPolytopeIsFinite() {
    Run run =
        Run.of(Fixture.diagonal(1, 2), Fixture.BOX, fixture.vector(0.1, -0.2), Settings.defaults());
    assertEquals(Rate.Regime.FINITE, fixture.solver.solve(run).rate().regime());
  }

  @Test
  void aPowerLawIsSublinearHoweverLongTheRun() {
    RateEstimator estimator = new RateEstimator();
    IntStream.rangeClosed(1, 100_000).forEach(k -> estimator.add(Math.pow(k, -1.5)));
    assertEquals(Rate.Regime.SUBLINEAR, estimator.estimate(false).regime());
    assertEquals(1.5, estimator.estimate(false).parameter(), 1e-9);
  }

  @Test
  void aFewStepsSayNothing() {
    Run run = fixture.onSphere(Settings.defaults().withMaxIterations(3), 1, 0.9);
    assertEquals(Rate.Regime.UNKNOWN, fixture.solver.solve(run).rate().regime());
  }
}
