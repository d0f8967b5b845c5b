package org.greedyfw.itests.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cuda.CudaBackend;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.itests.cuda.CudaDouble.Dial;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** However a run ends, it says why and leaves nothing on the device, which the rig checks. */
class FailureIT {
  private static final Settings ON_DEVICE = Settings.defaults().withBackend("cuda");
  private static final SymmetricMatrix MATRIX =
      Samples.matrix(Samples.Kind.SPARSE_PLUS_RANK_ONE, 80, new SplittableRandom(1));

  @RegisterExtension final Rig rig = Rig.doubleOnly();

  /** From the first call of the probe to the release of the context. */
  @Test
  void theFailureOfAnyOneCallIsReportedAndLeaksNothing() {
    useEveryOperation();
    long calls = Dial.CALLS.get();
    assertTrue(calls > 300);
    for (long call = 1; call <= calls; call++) {
      Dial.CALLS.set(0);
      Dial.FAILING_CALL.set(call);
      String message =
          assertThrows(GfwException.class, FailureIT::useEveryOperation, "call " + call)
              .getMessage();
      assertTrue(message.matches("the GPU failed: cu\\S+ returned CU[A-Z_]+"), message);
      Rig.assertNothingHeld("after " + message);
      assertEquals(0, Dial.RETAINED_CONTEXTS.get(), message);
    }
  }

  @Test
  void aFailureInMidRunEndsThatRunAlone() {
    Settings failing = atIteration(3, () -> Dial.FAILING_CALL.set(Dial.CALLS.get() + 5));
    assertThrows(GfwException.class, () -> solve(failing));
    Rig.assertNothingHeld("after the failure");
    assertEquals(Status.CONVERGED, solve(ON_DEVICE).status());
  }

  @Test
  void aCancelledRunKeepsItsAnswer() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Relaxation answer =
        solve(atIteration(3, () -> cancelled.set(true)).withCancellation(cancelled::get));
    assertEquals(Status.INTERRUPTED, answer.status());
    assertTrue(answer.upperBound() > answer.objective());
  }

  @Test
  void stoppingTheBackendFreesTheDeviceAtOnceAndEndsTheRun() {
    Runnable stop =
        () -> {
          assertTrue(Dial.ALLOCATIONS.get() > 0);
          CompletableFuture.runAsync(rig.backend()::close).join();
          Rig.assertNothingHeld("while the run is still open");
        };
    assertEquals(
        "backend cuda was stopped while it was in use",
        assertThrows(UnavailableException.class, () -> solve(atIteration(3, stop))).getMessage());
    assertThrows(UnavailableException.class, () -> rig.backend().open(new Workers(1)));
  }

  @Test
  void stoppingWaitsForTheOperationsInProgress() throws Exception {
    CountDownLatch running = new CountDownLatch(3);
    List<FutureTask<Relaxation>> runs = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Settings endless = atIteration(1, running::countDown).withMethod("gfw");
      CutOptions crawling = CutOptions.defaults().withShift(1e6);
      runs.add(new FutureTask<>(() -> Rig.sdp(rig.backend()).solve(MATRIX, crawling, endless)));
      new Thread(runs.get(k)).start();
    }
    assertTrue(running.await(2, TimeUnit.MINUTES));
    rig.backend().close();
    Rig.assertNothingHeld("once the backend has stopped");
    for (FutureTask<Relaxation> run : runs) {
      assertEquals(
          UnavailableException.class,
          assertThrows(ExecutionException.class, run::get).getCause().getClass());
    }
  }

  @Test
  void tooLittleMemoryGivesTheNeededAndTheFreeSize() {
    Dial.CAPACITY.set(3 << 20);
    try (Workspace workspace = rig.backend().open(new Workers(1))) {
      Block x = workspace.allocate(1024, 64, Precision.DOUBLE);
      Block product = x.like();
      Operator operator = workspace.load(SymmetricMatrix.of(Instances.dense(1024, 0)));
      assertEquals(
          "a 1024 x 1024 matrix needs 8.0 MiB of memory on Test Double, which has 2.0 MiB free",
          assertThrows(InputException.class, () -> operator.apply(x, product)).getMessage());
      product.close();
      assertEquals(
          "a 1048576 x 512 block needs 2.00 GiB of memory on Test Double, which has 2.5 MiB free",
          assertThrows(
                  InputException.class, () -> workspace.allocate(1 << 20, 512, Precision.SINGLE))
              .getMessage());
    }
  }

  @Test
  void aClosedOrForeignBlockNeverReachesTheDevice() {
    Block kept;
    try (Workspace workspace = rig.backend().open(new Workers(1));
        Workspace other = rig.backend().open(new Workers(1))) {
      kept = workspace.allocate(2, 2, Precision.DOUBLE);
      Block closed = kept.like();
      closed.close();
      closed.close();
      assertThrows(IllegalStateException.class, () -> kept.dot(closed));
      assertThrows(IllegalStateException.class, () -> closed.swap(kept));
      assertThrows(
          IllegalArgumentException.class, () -> kept.dot(other.allocate(2, 2, Precision.DOUBLE)));
    }
    assertThrows(IllegalStateException.class, kept::read);
    kept.close();
  }

  private Relaxation solve(Settings settings) {
    return Rig.sdp(rig.backend()).solve(MATRIX, CutOptions.defaults(), settings);
  }

  private static Settings atIteration(int iteration, Runnable action) {
    return ON_DEVICE.withListener(
        at -> {
          if (at.iteration() == iteration) {
            action.run();
          }
        });
  }

  private static void useEveryOperation() {
    SplittableRandom random = new SplittableRandom(0);
    try (CudaBackend backend = new CudaBackend();
        Workspace workspace = backend.open(new Workers(1))) {
      Block vector = workspace.allocate(5, 1, Precision.DOUBLE);
      for (Precision precision : Precision.values()) {
        Block x = Samples.block(workspace, 5, 2, precision, random);
        Block y = x.like();
        y.normaliseRows(y, x);
        for (Samples.Kind kind : List.of(Samples.Kind.DENSE_PLUS_RANK_ONE, Samples.Kind.GRID)) {
          SymmetricMatrix matrix = Samples.matrix(kind, 5, random);
          workspace.load(matrix).apply(x, y);
          workspace.loadMap(matrix.base()).applyTransposed(x, y);
        }
        y.normaliseRows(y, x);
        vector.setRowDots(x, y);
        vector.setRowNorms(x);
        y.addScaledRows(x, x.distance(y), vector, y);
        y.combine(x.dot(y), y, x.transposeTimes(y).get(0, 1), y);
        workspace.allocate(5, 2, Precision.DOUBLE).copyFrom(y);
        y.close();
      }
    }
  }
}
