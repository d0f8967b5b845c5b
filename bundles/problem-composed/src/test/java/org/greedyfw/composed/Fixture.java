package org.greedyfw.composed;

import java.util.List;
import java.util.stream.DoubleStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.search.Multistart;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.composed.internal.ProblemFormat;
import org.greedyfw.composed.internal.ProgramSolver;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.core.MomentumMethod;
import org.greedyfw.core.ParallelMultistart;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.io.FileFormats;
import org.greedyfw.io.format.CsvFormat;
import org.greedyfw.io.format.LpFormat;
import org.greedyfw.io.format.MpsFormat;
import org.greedyfw.io.format.NpyFormat;
import org.greedyfw.objectives.QuadraticObjective;
import org.greedyfw.oracle.polytope.Polytope;

/** The services behind {@code solve}, wired by hand. */
abstract class Fixture {
  final Factorisations factorisations = new CpuFactorisations();
  final Multistart multistart = multistart(new BestFirstSearch());
  final ConcavePrograms programs =
      new ProgramSolver(multistart, new QuadraticObjective(), new Polytope());
  final Formats formats =
      new FileFormats(
          List.of(
              new ProblemFormat(),
              new MpsFormat(),
              new LpFormat(),
              new CsvFormat(),
              new NpyFormat()));
  final Settings settings = Settings.defaults();

  Multistart multistart(TreeSearch trees) {
    return new ParallelMultistart(
        new CoreSolver(
            List.of(new GfwMethod(), new MomentumMethod()), List.of(CpuBackend.scalar())),
        factorisations,
        trees);
  }

  static SymmetricMatrix diagonal(double... entries) {
    return SymmetricMatrix.of(SparseMatrix.builder(entries.length, entries.length).build())
        .plusDiagonal(entries);
  }

  static double[] filled(int length, double value) {
    return DoubleStream.generate(() -> value).limit(length).toArray();
  }

  static Polyhedron box(int n, double least, double most) {
    return Polyhedron.of(SparseMatrix.builder(0, n).build(), new double[0], new double[0])
        .withBounds(filled(n, least), filled(n, most));
  }
}
