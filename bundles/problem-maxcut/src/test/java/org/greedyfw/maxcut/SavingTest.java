package org.greedyfw.maxcut;

import static org.greedyfw.maxcut.Fixture.MAX_CUT;
import static org.greedyfw.maxcut.Fixture.OPTIONS;
import static org.greedyfw.maxcut.Fixture.SDP;
import static org.greedyfw.maxcut.Fixture.SETTINGS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Checkpoint;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.greedyfw.maxcut.partition.QuboSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a run hands out on its way, and what it leaves when it is stopped. */
class SavingTest {
  private static final Graph GRAPH = Instances.randomGraph(60, 240, Weights.GAUSSIAN, 1);
  private static final SymmetricMatrix MATRIX = Fixture.quarterLaplacian(GRAPH);

  private final List<DenseMatrix> saved = new ArrayList<>();
  private final CutOptions saving =
      OPTIONS.withCheckpoint((seconds, factor) -> saved.add(factor.get()));

  @ParameterizedTest
  @MethodSource("methods")
  void aSavedFactorIsTheIterateInTheUsersOrder(String method) {
    AtomicReference<Double> latest = new AtomicReference<>();
    List<Double> objectives = new ArrayList<>();
    Settings settings = SETTINGS.withMethod(method).withMaxIterations(4);
    CutOptions options =
        OPTIONS.withCheckpoint(
            (seconds, factor) -> {
              saved.add(factor.get());
              objectives.add(latest.get());
            });
    Relaxation watched =
        SDP.solve(MATRIX, options, settings.withListener(at -> latest.set(at.objective())));
    assertEquals(SDP.solve(MATRIX, OPTIONS, settings).objective(), watched.objective());
    assertTrue(saved.size() >= 3);
    for (int k = 0; k < saved.size(); k++) {
      Relaxation resumed =
          SDP.solve(MATRIX, OPTIONS.withStart(saved.get(k)), settings.withMaxIterations(0));
      assertEquals(objectives.get(k), resumed.objective(), 1e-3, "save " + k);
    }
  }

  @Test
  void resumingFromACheckpointIsTheSameAsAnUnbrokenRun() {
    Settings gfw = SETTINGS.withMethod("gfw");
    double unbroken = SDP.solve(MATRIX, saving.withShift(3), gfw.withMaxIterations(9)).objective();
    CutOptions resuming = OPTIONS.withShift(3).withStart(saved.get(3));
    assertEquals(
        unbroken, SDP.solve(MATRIX, resuming, gfw.withMaxIterations(5)).objective(), 1e-12);
  }

  @Test
  void theFinalFactorIsSavedBeforeALongSearch() {
    AtomicInteger savedByThen = new AtomicInteger(-1);
    CutOptions options =
        OPTIONS
            .withSearchTime(7200)
            .withCheckpoint(Checkpoint.every(3600, saved::add))
            .withSearchListener(value -> savedByThen.set(saved.size()));
    Partition cut =
        MAX_CUT.solve(GRAPH, options, SETTINGS.withCancellation(() -> savedByThen.get() >= 0));
    assertEquals(List.of(1, Status.INTERRUPTED), List.of(savedByThen.get(), cut.status()));
    assertEquals(cut.relaxation().factor().get(7, 2), saved.get(0).get(7, 2));
  }

  @Test
  void theSearchIsHeardFromItsRoundingToItsAnswer() {
    List<Double> heard = new ArrayList<>();
    Qubo qubo = new QuboSolver(MAX_CUT);
    SymmetricMatrix q = SymmetricMatrix.of(Instances.dense(40, 3));
    Partition x = qubo.solve(q, OPTIONS.withSearchListener(heard::add), SETTINGS);
    assertEquals(qubo.solve(q, OPTIONS.withSearchTime(0), SETTINGS).value(), heard.get(0), 1e-9);
    assertEquals(x.value(), heard.get(heard.size() - 1), 1e-9);
    assertEquals(heard.stream().sorted(Comparator.reverseOrder()).toList(), heard);
  }

  /** The signal comes at one poll after another, from before the start to well into the search. */
  @Test
  void aCancellationAtAnyStageLeavesATrueCutAndBound() {
    double optimum = SDP.solve(MATRIX, OPTIONS, SETTINGS).objective();
    boolean reachedSearch = false;
    for (int polls = 0; polls < 2000; polls += 1 + polls / 3) {
      AtomicInteger left = new AtomicInteger(polls);
      Partition cut =
          MAX_CUT.solve(
              GRAPH,
              OPTIONS.withSearchTime(3600),
              SETTINGS.withCancellation(() -> left.decrementAndGet() < 0));
      double recount = 0;
      for (int i = 0; i < 60; i++) {
        for (int j = 0; j < 60; j++) {
          recount += (cut.side(i) == cut.side(j) ? 1 : -1) * MATRIX.get(i, j);
        }
      }
      assertEquals(Status.INTERRUPTED, cut.status());
      assertEquals(recount, cut.value(), 1e-9);
      assertTrue(cut.bound() >= optimum, polls + " polls");
      reachedSearch |= cut.relaxation().status() == Status.CONVERGED;
    }
    assertTrue(reachedSearch);
  }

  @Test
  void anInterruptJustAfterTheRankGrewReturnsTheBetterFactorFromBefore() {
    CutOptions narrow =
        OPTIONS.withStart(SDP.solve(MATRIX, OPTIONS.withRank(2), SETTINGS).factor());
    double[] best = {Double.NEGATIVE_INFINITY};
    AtomicBoolean fell = new AtomicBoolean();
    Listener watcher =
        at -> {
          best[0] = Math.max(best[0], at.objective());
          fell.compareAndSet(false, at.objective() < 0.999 * best[0]);
        };
    Relaxation stopped =
        SDP.solve(
            MATRIX,
            narrow,
            SETTINGS.withMethod("gfw").withListener(watcher).withCancellation(fell::get));
    assertEquals(List.of(Status.INTERRUPTED, 2), List.of(stopped.status(), stopped.rank()));
    assertEquals(best[0], stopped.objective(), 1e-9);
    Fixture.assertCertified(MATRIX, stopped, "the earlier factor");
  }

  @Test
  void aCancelledInstanceIsGivenUp() {
    assertThrows(CancellationException.class, () -> Instances.dense(10, 0, () -> true));
  }

  static List<String> methods() {
    return Fixture.METHODS;
  }
}
