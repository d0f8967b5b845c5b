package org.greedyfw.itests.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.solve.Method;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.backend.cuda.CudaBackend;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.core.MomentumMethod;
import org.greedyfw.engine.lowrank.LowRankSolver;
import org.greedyfw.itests.cuda.CudaDouble.Dial;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.maxcut.relaxation.UnitRowsSdp;
import org.greedyfw.method.block.BcmMethod;
import org.greedyfw.method.block.OverRelaxedBcmMethod;
import org.greedyfw.method.riemannian.GfwThenTrustRegions;
import org.greedyfw.method.riemannian.GradientAscent;
import org.greedyfw.method.riemannian.TrustRegions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a fresh backend, on the double or, with the profile {@code gpu}, on a GPU. On the
 * double, a test fails if it leaks anything or breaks a rule of the libraries.
 */
final class Rig implements BeforeEachCallback, AfterEachCallback {
  static final boolean ON_GPU = Boolean.getBoolean("gfw.gpu");
  static final Path RUNTIME =
      Path.of(System.getProperty("gfw.root"), "distribution/target/gfw").normalize();

  private final boolean needsDouble;
  private boolean watching;
  private CudaBackend backend = new CudaBackend();

  private Rig(boolean needsDouble) {
    this.needsDouble = needsDouble;
  }

  static Rig anyDevice() {
    return new Rig(false);
  }

  static Rig doubleOnly() {
    return new Rig(true);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    watching = false;
    assumeFalse(ON_GPU && needsDouble, "this test needs the double");
    backend = new CudaBackend();
    if (!ON_GPU) {
      CudaDouble.require();
      Stream.of(Dial.values()).forEach(dial -> dial.set(0));
      Dial.CAPACITY.set(16L << 30);
      Dial.DRIVER_VERSION.set(12_060);
      Dial.DEVICES.set(1);
      watching = true;
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    try {
      if (watching) {
        assertNothingHeld("after the test");
      }
    } finally {
      backend.close();
    }
    if (watching) {
      assertEquals(0, Dial.RETAINED_CONTEXTS.get(), "contexts");
    }
  }

  CudaBackend backend() {
    return backend;
  }

  /** The relaxation's solver, wired by hand, with the CPU and the given backend. */
  static UnitDiagonalSdp sdp(Backend device) {
    return new UnitRowsSdp(new LowRankSolver(solver(device), new CpuFactorisations()));
  }

  static Solver solver(Backend device) {
    List<Method> methods =
        List.of(
            new GfwMethod(),
            new MomentumMethod(),
            new BcmMethod(),
            new OverRelaxedBcmMethod(),
            new GradientAscent(),
            new TrustRegions(),
            new GfwThenTrustRegions(new GfwMethod()));
    return new CoreSolver(methods, List.of(new CpuBackend(), device));
  }

  static void assertNothingHeld(String when) {
    for (Dial dial :
        List.of(Dial.VIOLATIONS, Dial.ALLOCATIONS, Dial.HANDLES, Dial.PUSHED_CONTEXTS)) {
      assertEquals(0, dial.get(), dial + " " + when);
    }
  }
}
