package org.greedyfw.spca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.command.Invocation;
import org.greedyfw.api.search.Starts;
import org.greedyfw.spca.command.SpcaCommand;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;

/** However a run is cut short, by a deadline or a fault, it has an answer. */
class DeadlineTest extends PcaFixture {
  private final double[][] samples = samples(10, 34);
  private final double[][] covariance = covariance(samples);

  @Test
  void everyDeadlineLeavesUnitComponentsWithTheirVariances() {
    for (SpcaOptions options :
        List.of(
            SpcaOptions.ofCardinality(3)
                .withComponents(2)
                .withSweep(true)
                .withStarts(Starts.defaults().withCount(3)),
            SpcaOptions.ofCardinality(1),
            SpcaOptions.ofL1Bound(1.5).withNonnegative(true))) {
      assertTrue(
          20
              < Deadlines.atEachReading(
                  settings, own -> assertValid(pca.ofSamples(sheet(samples), options, own))));
    }
  }

  @Test
  void aFaultInTheSecondComponentLeavesTheFirst() {
    SpcaOptions options = SpcaOptions.ofCardinality(3);
    AtomicInteger iterates = new AtomicInteger();
    SparseComponents first =
        pca.ofSamples(
            sheet(samples), options, settings.withListener(at -> iterates.incrementAndGet()));
    SparseComponents found =
        pca.ofSamples(
            sheet(samples),
            options.withComponents(2),
            settings.withListener(
                at -> {
                  if (iterates.decrementAndGet() < 0) {
                    throw new IllegalStateException("broken");
                  }
                }));
    assertEquals(
        List.of(first.objective(), Status.INTERRUPTED), List.of(found.objective(), found.status()));
    assertTrue(notes.get(0).startsWith("component 2 failed"), notes.toString());
  }

  @Test
  void anUnfinishedSearchSaysHowFarItMayBeFromTheBest() {
    record Call(Object input, Arguments arguments, Settings settings) implements Invocation {
      @Override
      public <T> T read(Parameter<Path> file, Class<T> type) {
        return type.cast(input);
      }

      @Override
      public <T> T read(Path file, Class<T> type) {
        return type.cast(input);
      }
    }
    Answer answer =
        new SpcaCommand(pca)
            .run(
                new Call(
                    sheet(samples), Arguments.none().with("k", 3), settings.withMaxIterations(0)));
    assertTrue(
        answer.lines().stream()
            .anyMatch(line -> line.getValue().matches("at most .*% below the best possible, .*")));
  }

  private void assertValid(SparseComponents found) {
    assertFalse(found.components().isEmpty());
    for (SparseComponent component : found.components()) {
      int[] support = component.support();
      double[] x = component.loadings();
      int k = x.length;
      assertEquals(1, Arrays.stream(x).map(entry -> entry * entry).sum(), 1e-9);
      assertEquals(
          IntStream.range(0, k * k)
              .mapToDouble(a -> x[a / k] * x[a % k] * covariance[support[a / k]][support[a % k]])
              .sum(),
          component.variance(),
          1e-9);
    }
  }
}
