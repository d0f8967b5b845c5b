package org.greedyfw.method.riemannian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Result;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.api.solve.Stop;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.objectives.TraceObjective;
import org.greedyfw.oracle.productspheres.ProductOfSpheres;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiemannianMethodsTest {
  private final Solver solver =
      new CoreSolver(
          List.of(
              new GradientAscent(), new TrustRegions(), new GfwThenTrustRegions(new GfwMethod())),
          List.of());
  private final Workspace workspace = new CpuBackend().open(new Workers(1));
  private final Oracle spheres = new ProductOfSpheres().create(Arguments.none(), workspace);

  @ParameterizedTest
  @CsvSource({"rgd,2000", "rtr,40", "gfw-rtr,100"})
  void climbsToTheOptimumOfAnOddCycleBesideAnIsolatedVertex(String method, int mostSteps) {
    Graph.Builder graph = Graph.builder(42);
    IntStream.range(0, 41).forEach(i -> graph.addEdge(i, (i + 1) % 41, -1));
    Objective trace =
        new TraceObjective()
            .create(
                Arguments.none().with("matrix", SymmetricMatrix.of(graph.build())),
                new Shape(42, 4),
                workspace);
    for (int seed = 0; seed < 5; seed++) {
      Block point = workspace.allocate(42, 4, Precision.DOUBLE);
      spheres.sample(new SplittableRandom(seed), point);
      List<Double> values = new ArrayList<>();
      Settings settings =
          Settings.defaults()
              .withMethod(method)
              .withTolerance(1e-12)
              .withMaxIterations(mostSteps)
              .withListener(at -> values.add(at.objective()));
      Result result = solver.solve(Run.of(trace, spheres, point, settings));
      assertEquals(Stop.GAP, result.stop());
      assertEquals(82 * Math.cos(Math.PI / 41), result.objective(), 1e-7);
      assertEquals(42, point.dot(point), 1e-12);
      assertTrue(
          IntStream.range(1, values.size())
              .allMatch(k -> values.get(k) >= values.get(k - 1) - 1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rgd", "rtr", "gfw-rtr"})
  void refusesAnObjectiveThatIsNoQuadraticForm(String method) {
    Run run =
        Run.of(
            (point, gradient) -> 0,
            spheres,
            workspace.allocate(2, 2, Precision.DOUBLE),
            Settings.defaults().withMethod(method));
    assertTrue(
        assertThrows(InputException.class, () -> solver.solve(run))
            .getMessage()
            .contains("quadratic form"));
  }
}
