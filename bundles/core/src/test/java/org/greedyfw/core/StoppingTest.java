package org.greedyfw.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingTest {
  private static final Settings ENDLESS = Settings.defaults().withTolerance(0);

  private final Fixture fixture = new Fixture();

  @Test
  void theGapRule() {
    Result result = solve(slow(Settings.defaults().withTolerance(1e-6)));
    assertEquals(Stop.GAP, result.stop());
    assertTrue(result.gap() <= 1e-6 * result.objective());
  }

  @Test
  void theStepRule() {
    Result result = solve(slow(ENDLESS).withStepTolerance(1e-3));
    assertEquals(Stop.STEP, result.stop());
    assertTrue(result.step() <= 1e-3 && result.step() > 0.9e-3);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 7})
  void theIterationLimitAndOneRecordForEachIterate(long limit) {
    List<Long> seen = new ArrayList<>();
    Result result =
        solve(slow(ENDLESS.withMaxIterations(limit).withListener(at -> seen.add(at.iteration()))));
    assertEquals(Status.ITERATION_LIMIT, result.stop().status());
    assertEquals(Stream.iterate(0L, k -> k + 1).limit(limit + 1).toList(), seen);
  }

  @Test
  void theCallersRule() {
    Result result = solve(slow(ENDLESS).withRule(at -> at.iteration() == 4));
    assertEquals(List.of(Stop.RULE, 4L), List.of(result.stop(), result.iteration()));
  }

  @Test
  void cancellation() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Result result =
        solve(
            slow(
                ENDLESS
                    .withCancellation(cancelled::get)
                    .withListener(at -> cancelled.set(at.iteration() == 2))));
    assertEquals(
        List.of(Status.INTERRUPTED, 2L), List.of(result.stop().status(), result.iteration()));
  }

  @Test
  void aSlowOracleMeetsTheTimeLimitWithAFeasiblePoint() {
    Oracle sleepy =
        (direction, current, best) -> {
          LockSupport.parkNanos(20_000_000);
          Fixture.SPHERE.maximise(direction, current, best);
        };
    Block point = fixture.vector(0.6, 0.8);
    Result result =
        solve(Run.of(Fixture.diagonal(1, 0.999), sleepy, point, ENDLESS.withTimeLimit(0.05)));
    assertEquals(Status.TIME_LIMIT, result.stop().status());
    assertEquals(1, point.dot(point), 1e-14);
  }

  @Test
  void anOscillationUnderAFixedShiftStalls() {
    assertEquals(Stop.NO_PROGRESS, solve(fixture.onSphere(ENDLESS, 1, -1).withShift(0)).stop());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gfw", "gfw-momentum"})
  void anOptimalStartStopsAtOnceWithAValidRecord(String method) {
    List<List<Double>> records = new ArrayList<>();
    Settings settings =
        Settings.defaults()
            .withMethod(method)
            .withListener(at -> records.add(List.of(at.objective(), at.gap(), at.step())));
    Result result =
        solve(Run.of(Fixture.diagonal(1, 2), Fixture.BOX, fixture.vector(1, -1), settings));
    assertEquals(Stop.GAP, result.stop());
    assertEquals(List.of(List.of(3.0, 0.0, 0.0)), records);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gfw", "gfw-momentum"})
  void aNanNamesTheObjectiveAndTheStep(String method) {
    Objective broken =
        new Objective() {
          private int calls;

          @Override
          public double evaluate(Block point, Block gradient) {
            double value = Fixture.diagonal(1, 0.9).evaluate(point, gradient);
            return calls++ == 3 ? Double.NaN : value;
          }

          @Override
          public String name() {
            return "broken";
          }
        };
    Run run =
        Run.of(broken, Fixture.SPHERE, fixture.vector(0.6, 0.8), ENDLESS.withMethod(method))
            .withShift(0);
    assertEquals(
        "objective broken returned NaN at step 3",
        assertThrows(GfwException.class, () -> solve(run)).getMessage());
  }

  private Run slow(Settings settings) {
    return fixture.onSphere(settings, 1, 0.95, 0.1);
  }

  private Result solve(Run run) {
    return fixture.solver.solve(run);
  }
}
