package org.greedyfw.itests.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.Workers;
import org.greedyfw.api.command.Outcome;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.search.Pairing;
import org.greedyfw.api.search.Starts;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.ParallelMultistart;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.itests.cuda.CudaDouble.Dial;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.objectives.TraceObjective;
import org.greedyfw.oracle.sparsesphere.SparseSphere;
import org.greedyfw.oracle.sphere.Sphere;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.search.GreedySparsePca;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the device is taken, and why it is not. */
class ChoiceIT {
  private static final long PAPER_ENTRIES = 30_000L * 30_000;
  private static final SymmetricMatrix MATRIX = SymmetricMatrix.of(Instances.dense(120, 0));

  @RegisterExtension final Rig rig = Rig.doubleOnly();

  @Test
  void aSmallProblemTakesTheCpuWithoutOneCallToTheDriver() {
    assertEquals("cpu", chosen(2000L * 2000, 64));
    assertEquals(0, Dial.CALLS.get());
  }

  @Test
  void aLargeProblemTakesTheDeviceWhileItFits() {
    assertEquals("cuda", chosen(PAPER_ENTRIES, 245));
    Dial.CAPACITY.set(6L << 30);
    assertEquals("cpu", chosen(PAPER_ENTRIES, 245));
    assertEquals("cuda", chosen(10_000L * 10_000, 48));
  }

  @ParameterizedTest
  @CsvSource({
    "DEVICES, 0, the NVIDIA driver shows no GPU (CUDA_ERROR_NO_DEVICE)",
    "DRIVER_VERSION, 11080, 'the NVIDIA driver supports CUDA 11.8, and 12.0 or later is needed'",
    "MISCALCULATES, 1, Test Double gave a wrong answer to a test product",
    "CAPACITY, 8, 'a 3 x 2 block needs 48 bytes of memory on Test Double, which has 8 bytes free'"
  })
  void aDeviceThatDoesNotWorkSaysWhyUntilItDoes(Dial dial, long value, String reason) {
    long sound = dial.get();
    dial.set(value);
    assertEquals(Optional.of(reason), rig.backend().unavailableReason());
    assertEquals("cpu", chosen(PAPER_ENTRIES, 245));
    assertEquals(0, Dial.RETAINED_CONTEXTS.get());
    dial.set(sound);
    assertEquals(Optional.empty(), rig.backend().unavailableReason());
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 50000, 'of memory on Test Double, which has'",
    "bcm, 9000000, one row at a time"
  })
  void aRunThatTheDeviceRefusesMovesToTheCpuUnlessItWasNamed(
      String method, long capacity, String why) {
    Dial.CAPACITY.set(capacity);
    List<String> notes = new ArrayList<>();
    Settings settings = Settings.defaults().withMethod(method).withNotes(notes::add);
    UnitDiagonalSdp sdp = Rig.sdp(new Eager(rig.backend()));
    Relaxation answer = sdp.solve(MATRIX, CutOptions.defaults(), settings);
    assertEquals(List.of("cpu", Status.CONVERGED), List.of(answer.backend(), answer.status()));
    assertTrue(notes.size() == 1 && notes.get(0).contains(why), notes.toString());
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> sdp.solve(MATRIX, CutOptions.defaults(), settings.withBackend("cuda")));
    assertTrue(refusal.getMessage().contains(why));
  }

  @Test
  void sparsePcaAndMultistartMoveToTheCpuToo() {
    Dial.CAPACITY.set(50_000);
    List<String> notes = new ArrayList<>();
    Settings settings = Settings.defaults().withNotes(notes::add);
    Solver solver = Rig.solver(new Eager(rig.backend()));
    Outcome components =
        new GreedySparsePca(
                solver, new SparseSphere(), new CpuFactorisations(), new BestFirstSearch())
            .ofSamples(NamedMatrix.of(MATRIX.base()), SpcaOptions.ofCardinality(3), settings);
    Outcome eigenvector =
        new ParallelMultistart(solver, new CpuFactorisations(), new BestFirstSearch())
            .maximise(
                Pairing.of(
                    new TraceObjective(),
                    Arguments.none().with("matrix", MATRIX),
                    new Sphere(),
                    Arguments.none().with("dimension", 120)),
                Starts.defaults(),
                settings);
    assertEquals(List.of("cpu", "cpu"), List.of(components.backend(), eigenvector.backend()));
    assertEquals(2, notes.stream().filter(note -> note.contains("as cuda refused")).count());
  }

  private String chosen(long entries, int columns) {
    return Rig.solver(rig.backend()).backend(Settings.defaults(), entries, columns).name();
  }

  /** The backend, but keen on problems that are small enough for a test. */
  private record Eager(Backend device) implements Backend {
    @Override
    public String name() {
      return device.name();
    }

    @Override
    public int rating(long entries, int columns) {
      return entries > 1000 ? 1 : -1;
    }

    @Override
    public Workspace open(Workers workers) {
      return device.open(workers);
    }
  }
}
