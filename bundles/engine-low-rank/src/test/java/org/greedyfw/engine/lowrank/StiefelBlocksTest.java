package org.greedyfw.engine.lowrank;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StiefelBlocksTest {
  private final Workspace workspace = new CpuBackend().open(new Workers(1));

  /** The maximum of ⟨G, Y⟩ is the sum of G's singular values, whatever its rank and its scale. */
  @ParameterizedTest
  @CsvSource({"2, 2", "3, 3", "3, 7", "5, 6"})
  void eachBlockGoesToAPolarFactor(int side, int columns) {
    SplittableRandom random = new SplittableRandom(3);
    StiefelBlocks blocks = StiefelBlocks.of(side);
    Block current = workspace.allocate(side, columns, Precision.DOUBLE);
    Block direction = current.like();
    Block best = current.like();
    for (int trial = 0; trial < 300; trial++) {
      blocks.sample(random, current);
      double[] g = new double[side * columns];
      for (int term = 0; term < trial % (side + 1); term++) {
        double[] u = random.ints(side + columns, -2, 3).asDoubleStream().toArray();
        Arrays.setAll(g, k -> g[k] + u[k / columns] * u[side + k % columns]);
      }
      double scale = Math.pow(10, random.nextInt(-250, 250));
      direction.write(Arrays.stream(g).map(entry -> scale * entry).toArray());
      blocks.maximise(direction, current, best);
      double[] y = best.read();
      Factorisations.SingularValues svd =
          new CpuFactorisations().svd(DenseMatrix.ofRows(side, columns, g));
      assertEquals(
          IntStream.range(0, side).mapToDouble(svd::value).sum(),
          IntStream.range(0, g.length).mapToDouble(k -> g[k] * y[k]).sum(),
          1e-12);
      Engines.assertFeasible(DenseMatrix.ofRows(side, columns, y), side);
      if (trial % (side + 1) == 0) {
        assertArrayEquals(current.read(), y, 1e-14);
      }
    }
  }
}
