package org.greedyfw.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GfwTest {
  private final Fixture fixture = new Fixture();

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void eachStepGainsItsGapPlusTheCurvatureTerm(long seed) {
    double alpha = 0.5;
    List<double[]> records = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withSeed(seed)
            .withMaxIterations(50)
            .withListener(at -> records.add(new double[] {at.objective(), at.gap(), at.step()}));
    fixture.solver.solve(fixture.onUnitRows(Fixture.cycle(31), 4, settings).withShift(2 + alpha));
    assertEquals(51, records.size());
    for (int k = 1; k < records.size(); k++) {
      double[] before = records.get(k - 1);
      double[] after = records.get(k);
      assertTrue(
          after[0] - before[0] >= before[1] + alpha * after[2] * after[2] - 1e-12, "step " + k);
    }
  }

  /** The dominant eigenvalue is negative, so the first shift is too low and has to rise. */
  @ParameterizedTest
  @ValueSource(strings = {"gfw", "gfw-momentum"})
  void theShiftRisesUntilTheObjectiveStopsFalling(String method) {
    double[] eigenvalues = new double[200];
    Arrays.setAll(eigenvalues, i -> i == 0 ? 1 : i == 1 ? -50 : i / 400.0);
    List<Double> objectives = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withMethod(method)
            .withTolerance(1e-12)
            .withListener(at -> objectives.add(at.objective()));
    Result result = fixture.solver.solve(fixture.onSphere(settings, eigenvalues));
    assertEquals(1, result.objective(), 1e-8);
    assertTrue(result.shift() > 24 && result.shift() < 100, "shift " + result.shift());
    assertTrue(
        IntStream.range(1, objectives.size())
            .allMatch(k -> objectives.get(k) >= objectives.get(k - 1) - 1e-12));
  }

  @Test
  void momentumReachesTheClosedFormInFarFewerSteps() {
    double optimum = 2 * 61 * Math.cos(Math.PI / 61);
    Settings settings = Settings.defaults().withTolerance(1e-11);
    Result plain = fixture.solver.solve(fixture.onUnitRows(Fixture.cycle(61), 4, settings));
    Result fast =
        fixture.solver.solve(
            fixture.onUnitRows(Fixture.cycle(61), 4, settings.withMethod("gfw-momentum")));
    assertEquals(optimum, plain.objective(), 1e-5);
    assertEquals(optimum, fast.objective(), 1e-5);
    assertTrue(
        4 * fast.iteration() < plain.iteration(),
        fast.iteration() + " against " + plain.iteration());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gfw", "gfw-momentum"})
  void aConcaveObjectiveOnAGeneralSetStallsAtTheBetterPoint(String method) {
    Block point = fixture.vector(0.5);
    Result result =
        fixture.solver.solve(
            Run.of(
                Fixture.diagonal(-1), Fixture.BOX, point, Settings.defaults().withMethod(method)));
    assertEquals(
        List.of(Stop.NO_PROGRESS, -0.25, 0.5),
        List.of(result.stop(), result.objective(), point.read()[0]));
  }

  @Test
  void aShiftIsRefusedWhereItWouldChangeTheProblem() {
    Run run =
        Run.of(Fixture.diagonal(1), Fixture.BOX, fixture.vector(0.5), Settings.defaults())
            .withShift(1);
    assertThrows(InputException.class, () -> fixture.solver.solve(run));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gfw", "gfw-momentum"})
  void theLoopAllocatesNoBuffers(String method) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] allocated = new long[61];

    Settings settings =
        Settings.defaults()
            .withMethod(method)
            .withMaxIterations(60)
            .withListener(
                at -> allocated[(int) at.iteration()] = threads.getCurrentThreadAllocatedBytes());
    fixture.solver.solve(fixture.onUnitRows(Fixture.cycle(5001), 8, settings));
    long eachStep = (allocated[60] - allocated[10]) / 50;
    assertTrue(
        eachStep >= 0 && eachStep < 2000, eachStep + " bytes a step, where a block has 320,000");
  }
}
