package org.greedyfw.maxcut;

import static org.greedyfw.maxcut.Fixture.MAX_CUT;
import static org.greedyfw.maxcut.Fixture.OPTIONS;
import static org.greedyfw.maxcut.Fixture.SETTINGS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.maxcut.partition.CommunitySolver;
import org.greedyfw.maxcut.partition.MaxCutSolver;
import org.greedyfw.maxcut.partition.QuboSolver;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run is cut short, by a deadline or a fault, it has an answer. */
class DeadlineTest {
  private static final int SIZE = 5;

  private final Graph graph =
      Graph.builder(SIZE)
          .addEdge(0, 1, 0.7)
          .addEdge(1, 2, 0.9)
          .addEdge(2, 3, 1.1)
          .addEdge(3, 4, 0.8)
          .addEdge(4, 0, 0.6)
          .build();
  private final SymmetricMatrix laplacian = Fixture.quarterLaplacian(graph);
  private final List<Throwable> faults = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Settings watched = SETTINGS.withFaults(faults::add).withNotes(notes::add);

  @ParameterizedTest
  @ValueSource(strings = {"auto", "gfw-momentum", "rtr"})
  void sdp(String method) {
    for (boolean verify : List.of(false, true)) {
      assertTrue(
          20
              < Deadlines.atEachReading(
                  SETTINGS.withMethod(method).withTolerance(1e-3),
                  settings ->
                      Fixture.assertCertified(
                          laplacian,
                          Fixture.SDP_WITHOUT_PROOFS.solve(
                              laplacian, OPTIONS.withVerification(verify), settings),
                          method)));
    }
  }

  @Test
  void maxCut() {
    assertTrue(
        100
            < Deadlines.atEachReading(
                SETTINGS, settings -> assertCut(MAX_CUT.solve(graph, OPTIONS, settings))));
  }

  /** While time stands still a timed search never ends, so its first readings have to do. */
  @Test
  void maxCutWithSearchTime() {
    for (long late : new long[] {1_000_000_000, 5_000_000_000L}) {
      for (int calm = 1; calm < 400; calm++) {
        AtomicInteger left = new AtomicInteger(calm);
        AtomicLong now = new AtomicLong();
        Settings settings =
            watched
                .withThreads(1)
                .withTimeSource(() -> left.decrementAndGet() < 0 ? now.addAndGet(late) : 0);
        assertCut(MAX_CUT.solve(graph, OPTIONS.withSearchTime(1), settings));
        assertEquals(List.of(), faults);
      }
    }
  }

  @Test
  void qubo() {
    SymmetricMatrix q = SymmetricMatrix.of(Instances.dense(4, 2));
    assertTrue(
        100
            < Deadlines.atEachReading(
                SETTINGS,
                settings -> {
                  Partition x = new QuboSolver(MAX_CUT).solve(q, OPTIONS, settings);
                  assertEquals(
                      IntStream.range(0, 16)
                          .mapToDouble(k -> x.side(k / 4) * x.side(k % 4) * q.get(k / 4, k % 4))
                          .sum(),
                      x.value(),
                      1e-12);
                  assertTrue(x.bound() <= x.value());
                }));
  }

  @Test
  void communities() {

    Communities communities = new CommunitySolver(Fixture.SDP);
    double best = communities.solve(graph, OPTIONS, SETTINGS).value();
    assertTrue(
        100
            < Deadlines.atEachReading(
                SETTINGS,
                settings -> {
                  Partition split = communities.solve(graph, OPTIONS, settings);
                  assertTrue(split.value() <= best + 1e-12 && split.bound() >= best);
                }));
  }

  @Test
  void aFaultInTheSearchLeavesItsBestCut() {
    List<Double> seen = new ArrayList<>();
    Error fault = new OutOfMemoryError("Java heap space");
    Partition cut =
        MAX_CUT.solve(
            graph,
            OPTIONS.withSearchListener(
                value -> {
                  seen.add(value);
                  throw fault;
                }),
            watched);
    assertCut(cut);
    assertEquals(seen.get(0), cut.value(), 1e-12);
    assertRecovered(cut, fault, "the search failed");
  }

  @Test
  void aFaultInTheBoundLeavesGershgorins() {
    Error fault = new OutOfMemoryError("Java heap space");
    Factorisations failing =
        (Factorisations)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Factorisations.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("planProof")) {
                    throw fault;
                  }
                  return method.invoke(new CpuFactorisations(), arguments);
                });
    Partition cut =
        new MaxCutSolver(Fixture.sdp(failing, new CpuBackend())).solve(graph, OPTIONS, watched);
    assertCut(cut);
    assertRecovered(cut, fault, "the bound failed");
  }

  @Test
  void aFaultAfterTheRankHasGrownLeavesTheFactorFromBefore() {
    RuntimeException fault = new IllegalStateException("broken");
    List<Double> values = new ArrayList<>();
    DenseMatrix line = DenseMatrix.column(new SplittableRandom(0).doubles(SIZE, -1, 1).toArray());
    // At rank 1 a sweep only turns rows over, so its squared length is a whole number.
    Settings settings =
        watched
            .withListener(
                at -> {
                  if (at.step() > 0
                      && Math.abs(at.step() * at.step() - Math.rint(at.step() * at.step()))
                          > 1e-3) {
                    throw fault;
                  }
                  values.add(at.objective());
                })
            .withMethod("bcm");
    Partition cut = MAX_CUT.solve(graph, OPTIONS.withStart(line), settings);
    assertCut(cut);
    assertEquals(1, cut.relaxation().rank());
    assertEquals(values.get(values.size() - 1), cut.relaxation().objective(), 1e-9);
    assertRecovered(cut, fault, "a later stage of the relaxation failed");
  }

  private void assertRecovered(Partition cut, Throwable fault, String note) {
    assertEquals(Status.INTERRUPTED, cut.status());
    assertEquals(List.of(fault), faults);
    assertTrue(notes.get(0).startsWith(note), notes.toString());
  }

  private void assertCut(Partition cut) {
    Fixture.assertCertified(laplacian, cut.relaxation(), "the relaxation");
    assertEquals(
        IntStream.range(0, SIZE * SIZE)
            .mapToDouble(
                k ->
                    cut.side(k / SIZE) > cut.side(k % SIZE)
                        ? graph.weights().get(k / SIZE, k % SIZE)
                        : 0)
            .sum(),
        cut.value(),
        1e-12);
  }
}
