package org.greedyfw.itests.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.maxcut.partition.MaxCutSolver;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods run on the device unchanged, and agree with the CPU and with closed forms. */
class SolvingIT {
  private static final Settings ON_DEVICE = Settings.defaults().withBackend("cuda");

  @RegisterExtension final Rig rig = Rig.anyDevice();

  @ParameterizedTest
  @ValueSource(strings = {"auto", "gfw", "gfw-momentum", "rgd", "rtr", "gfw-rtr"})
  void eachMethodClosesTheGapThatTheCpuCloses(String method) {
    UnitDiagonalSdp sdp = Rig.sdp(rig.backend());
    for (Samples.Kind kind :
        List.of(Samples.Kind.DENSE, Samples.Kind.SPARSE, Samples.Kind.SPARSE_PLUS_RANK_ONE)) {
      SymmetricMatrix matrix = Samples.matrix(kind, 61, new SplittableRandom(1));
      Relaxation cpu = sdp.solve(matrix, CutOptions.defaults(), Settings.defaults());
      Relaxation device = sdp.solve(matrix, CutOptions.defaults(), ON_DEVICE.withMethod(method));
      assertEquals(List.of("cpu", "cuda"), List.of(cpu.backend(), device.backend()));
      assertEquals(method.replace("auto", "gfw-momentum"), device.method());
      assertEquals(Status.CONVERGED, device.status(), kind.name());
      assertEquals(cpu.objective(), device.objective(), 1e-5 * cpu.objective());
      assertTrue(device.isProved() && device.upperBound() >= cpu.objective());
    }
  }

  @Test
  void thePapersIterationTakesTheStepsThatItTakesOnTheCpu() {
    SymmetricMatrix matrix = SymmetricMatrix.of(Instances.dense(101, 3));
    CutOptions options = CutOptions.defaults().withRank(15).withShift(50.0 / 101);
    Settings settings = ON_DEVICE.withMethod("gfw").withMaxIterations(20);
    UnitDiagonalSdp sdp = Rig.sdp(rig.backend());
    DenseMatrix device = sdp.solve(matrix, options, settings).factor();
    DenseMatrix cpu = sdp.solve(matrix, options, settings.withBackend("cpu")).factor();
    for (int k = 0; k < 101 * 15; k++) {
      assertEquals(cpu.get(k / 15, k % 15), device.get(k / 15, k % 15), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, 1e9})
  void anOddCycleAmongIsolatedVerticesReachesItsKnownOptimum(double weight) {
    Graph.Builder graph = Graph.builder(12);
    IntStream.range(0, 7).forEach(i -> graph.addEdge(i, (i + 1) % 7, weight));
    Partition cut =
        new MaxCutSolver(Rig.sdp(rig.backend()))
            .solve(graph.build(), CutOptions.defaults(), ON_DEVICE.withTolerance(1e-8));
    assertEquals(6, cut.value() / weight, 1e-12);
    assertEquals(3.5 * (1 + Math.cos(Math.PI / 7)), cut.bound() / weight, 1e-7);
  }

  @Test
  void aGraphWithNoEdgesHasACutOfZero() {
    Partition cut =
        new MaxCutSolver(Rig.sdp(rig.backend()))
            .solve(Graph.builder(3).build(), CutOptions.defaults(), ON_DEVICE);
    assertEquals(0, cut.value());
    assertEquals(Status.CONVERGED, cut.relaxation().status());
  }
}
