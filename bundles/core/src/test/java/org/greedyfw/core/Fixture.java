package org.greedyfw.core;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Geometry;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Oracle;
import org.greedyfw.api.solve.Run;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.objectives.TraceObjective;
import org.greedyfw.oracle.productspheres.ProductOfSpheres;

/** A solver on the CPU, and small problems with known answers. */
final class Fixture {
  final Solver solver =
      new CoreSolver(List.of(new GfwMethod(), new MomentumMethod()), List.of(new CpuBackend()));
  // Vector code allocates until the JIT has compiled it, which would blur what the tests measure.
  final Workspace workspace = CpuBackend.scalar().open(new Workers(1));

  /** The unit sphere, written as a third party would. */
  static final Oracle SPHERE =
      new Oracle() {
        @Override
        public void maximise(Block direction, Block current, Block best) {
          best.combine(1 / Math.sqrt(direction.dot(direction)), direction, 0, direction);
        }

        @Override
        public Geometry geometry() {
          return Geometry.CONSTANT_NORM;
        }
      };

  /** The box [−1, 1]ⁿ, as a lambda. */
  static final Oracle BOX =
      (direction, current, best) ->
          best.write(Arrays.stream(direction.read()).map(d -> d < 0 ? -1 : 1).toArray());

  /** Σ λᵢxᵢ², which says nothing about its curvature. */
  static Objective diagonal(double... eigenvalues) {
    return (point, gradient) -> {
      double[] x = point.read();
      gradient.write(
          IntStream.range(0, x.length).mapToDouble(i -> 2 * eigenvalues[i] * x[i]).toArray());
      return gradient.dot(point) / 2;
    };
  }

  /** A run over the sphere from the point with equal entries. */
  Run onSphere(Settings settings, double... eigenvalues) {
    Block start = workspace.allocate(eigenvalues.length, 1, Precision.DOUBLE);
    start.fill(() -> 1 / Math.sqrt(eigenvalues.length));
    return Run.of(diagonal(eigenvalues), SPHERE, start, settings);
  }

  Block vector(double... entries) {
    Block block = workspace.allocate(entries.length, 1, Precision.DOUBLE);
    block.write(entries);
    return block;
  }

  /** A run of a trace objective over unit rows, from a seeded start. */
  Run onUnitRows(SymmetricMatrix matrix, int rank, Settings settings) {
    Oracle oracle = new ProductOfSpheres().create(Arguments.none(), workspace);
    Objective trace =
        new TraceObjective()
            .create(
                Arguments.none().with("matrix", matrix), new Shape(matrix.size(), rank), workspace);
    Block start = workspace.allocate(matrix.size(), rank, Precision.DOUBLE);
    oracle.sample(new SplittableRandom(settings.seed()), start);
    return Run.of(trace, oracle, start, settings);
  }

  /** Minus the adjacency matrix of a cycle, whose least eigenvalue is −2. */
  static SymmetricMatrix cycle(int size) {
    Graph.Builder graph = Graph.builder(size);
    IntStream.range(0, size).forEach(i -> graph.addEdge(i, (i + 1) % size, -1));
    return SymmetricMatrix.of(graph.build());
  }
}
