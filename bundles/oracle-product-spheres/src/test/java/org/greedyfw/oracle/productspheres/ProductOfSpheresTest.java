package org.greedyfw.oracle.productspheres;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.backend.cpu.CpuBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductOfSpheresTest {
  private final Workspace workspace = new CpuBackend().open(new Workers(1));
  private final Oracle oracle = new ProductOfSpheres().create(Arguments.none(), workspace);
  private final SplittableRandom random = new SplittableRandom(4);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void theAnswerIsFeasibleAndBeatsSampledPoints(int columns) {
    Block direction = workspace.allocate(4, columns, Precision.DOUBLE);
    Block sample = direction.like();
    Block best = direction.like();
    Block norms = workspace.allocate(4, 1, Precision.DOUBLE);
    direction.fill(random::nextGaussian);
    oracle.maximise(direction, sample, best);
    for (int trial = 0; trial < 200; trial++) {
      oracle.sample(random, sample);
      for (Block point : List.of(best, sample)) {
        norms.setRowNorms(point);
        assertArrayEquals(new double[] {1, 1, 1, 1}, norms.read(), 1e-14);
      }
      assertTrue(direction.dot(best) >= direction.dot(sample) - 1e-14);
    }
  }

  @Test
  void aZeroDirectionKeepsTheCurrentPoint() {
    Block current = workspace.allocate(3, 4, Precision.DOUBLE);
    Block best = current.like();
    oracle.sample(random, current);
    oracle.maximise(current.like(), current, best);
    assertArrayEquals(current.read(), best.read());
  }
}
