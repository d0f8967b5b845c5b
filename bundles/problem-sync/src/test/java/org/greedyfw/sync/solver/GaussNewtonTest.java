package org.greedyfw.sync.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.sync.Graphs;
import org.greedyfw.sync.PoseGraph;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussNewtonTest {
  /**
   * At an exact fit the matrix is Q on the tangents, so the solve undoes a product, apart from the
   * spring on the anchor.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void itInvertsTheCostOnTangents(int d) {
    PoseGraph graph = Graphs.of(Graphs.noisy(d, 12, 8, 0, 1));
    Part part = Part.of(graph, new SpanningForest(graph)).get(0);
    Factoriser factoriser =
        new Factoriser(new CpuFactorisations(), new Workers(1), Settings.defaults().startClock());
    Workspace workspace = new CpuBackend().open(factoriser.workers());
    Block y = workspace.allocate(12 * d, d, Precision.DOUBLE);
    y.write(part.rotationsOf(part.chained));
    Block tangent = Samples.block(workspace, 12 * d, d, Precision.DOUBLE, new SplittableRandom(0));
    tangent.writeRows(part.anchor * d, d, new double[d * d]);
    Block product = y.like();
    StiefelBlocks.of(d).setMultipliers(tangent, y, product);
    StiefelBlocks.of(d).addProducts(tangent, -1, product, y, tangent);
    new ReducedCost(part, Translations.of(part, factoriser, 1e9), factoriser)
        .load(workspace)
        .apply(tangent, product);
    product.combine(-1, product, 0, product);
    assertArrayEquals(
        tangent.read(),
        GaussNewton.at(y.read(), part, factoriser).orElseThrow().solve(y.read(), product.read()),
        1e-8);
  }
}
