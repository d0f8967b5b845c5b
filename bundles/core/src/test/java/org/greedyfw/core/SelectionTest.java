package org.greedyfw.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.greedyfw.api.Settings;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.backend.cpu.CpuBackend;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private record Device(Optional<String> unavailableReason) implements Backend {
    @Override
    public String name() {
      return "device";
    }

    @Override
    public Workspace open(Workers workers) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int rating(long entries, int columns) {
      return entries > 1000 ? 1 : -1;
    }
  }

  @Test
  void autoTakesADeviceOnlyIfItWorksAndTheProblemSuitsIt() {
    assertEquals("device", choose(Optional.empty(), "auto", 5000));
    assertEquals("cpu", choose(Optional.empty(), "auto", 10));
    assertEquals("cpu", choose(Optional.of("no driver"), "auto", 5000));
    assertEquals("device", choose(Optional.empty(), "device", 10));
  }

  @Test
  void aMissingOrBrokenServiceSaysWhy() {
    assertEquals(
        "backend device is not available: no driver",
        assertThrows(
                UnavailableException.class, () -> choose(Optional.of("no driver"), "device", 1))
            .getMessage());
    assertEquals(
        "backend tpu is not installed; the choices are auto, cpu, device",
        assertThrows(UnavailableException.class, () -> choose(Optional.empty(), "tpu", 1))
            .getMessage());
  }

  private static String choose(Optional<String> reason, String name, long entries) {
    Solver solver = new CoreSolver(List.of(), List.of(new CpuBackend(), new Device(reason)));
    return solver.backend(Settings.defaults().withBackend(name), entries, 8).name();
  }
}
