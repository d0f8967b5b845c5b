package org.greedyfw.maxcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Method;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.core.MomentumMethod;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.engine.lowrank.LowRankSolver;
import org.greedyfw.maxcut.partition.MaxCutSolver;
import org.greedyfw.maxcut.relaxation.UnitRowsSdp;
import org.greedyfw.method.block.BcmMethod;
import org.greedyfw.method.block.OverRelaxedBcmMethod;
import org.greedyfw.method.riemannian.GfwThenTrustRegions;
import org.greedyfw.method.riemannian.GradientAscent;
import org.greedyfw.method.riemannian.TrustRegions;

/** The services wired by hand, and the independent checks that the tests share. */
final class Fixture {
  static final List<String> METHODS =
      List.of("auto", "gfw", "gfw-momentum", "bcm", "bcm-sor", "rgd", "rtr", "gfw-rtr");
  static final CutOptions OPTIONS = CutOptions.defaults();
  static final Settings SETTINGS = Settings.defaults();
  static final UnitDiagonalSdp SDP = sdp(new CpuFactorisations(), new CpuBackend());
  static final MaxCut MAX_CUT =
      new MaxCutSolver(SDP, new BestFirstSearch(), new CpuFactorisations(), new CpuBackend());

  /** As for a matrix that is too large to factorise, so that bounds come from Lanczos. */
  static final UnitDiagonalSdp SDP_WITHOUT_PROOFS =
      sdp(withoutProofs(new CpuFactorisations()), new CpuBackend());

  private Fixture() {}

  static UnitDiagonalSdp sdp(Factorisations factorisations, Backend backend) {
    List<Method> methods =
        List.of(
            new GfwMethod(),
            new MomentumMethod(),
            new BcmMethod(),
            new OverRelaxedBcmMethod(),
            new GradientAscent(),
            new TrustRegions(),
            new GfwThenTrustRegions(new GfwMethod()));
    return new UnitRowsSdp(
        new LowRankSolver(new CoreSolver(methods, List.of(backend)), factorisations));
  }

  private static Factorisations withoutProofs(Factorisations real) {
    return (Factorisations)
        Proxy.newProxyInstance(
            Fixture.class.getClassLoader(),
            new Class<?>[] {Factorisations.class},
            (proxy, method, arguments) ->
                method.getName().equals("planProof")
                        && !arguments[1].equals(Double.POSITIVE_INFINITY)
                    ? Optional.empty()
                    : method.invoke(real, arguments));
  }

  static SymmetricMatrix quarterLaplacian(Graph graph) {
    return SymmetricMatrix.of(graph)
        .times(-0.25)
        .plusDiagonal(Arrays.stream(graph.degrees()).map(degree -> degree / 4).toArray());
  }

  static Graph cycle(int size, double weight) {
    Graph.Builder graph = Graph.builder(size);
    IntStream.range(0, size).forEach(i -> graph.addEdge(i, (i + 1) % size, weight));
    return graph.build();
  }

  /** The relaxation's optimum for an odd cycle with unit weights. */
  static double oddCycleOptimum(int size) {
    return size * (1 + Math.cos(Math.PI / size)) / 2;
  }

  /** Checks by exact eigenvalues that the dual is feasible, and by plain sums that B is. */
  static void assertCertified(SymmetricMatrix matrix, Relaxation answer, String label) {
    int size = matrix.size();
    double[] y = answer.dual();
    DenseMatrix factor = answer.factor();
    double[][] rows = new double[size][factor.columns()];
    IntStream.range(0, size).forEach(i -> factor.copyRow(i, rows[i], 0));
    DMatrixRMaj slack = new DMatrixRMaj(size, size);
    double objective = 0;
    double magnitude = 0;
    for (int i = 0; i < size; i++) {
      assertEquals(1, dot(rows[i], rows[i]), 1e-11, label);
      for (int j = 0; j < size; j++) {
        double entry = matrix.get(i, j);
        slack.set(i, j, (i == j ? y[i] : 0) - entry);
        objective += entry * dot(rows[i], rows[j]);
        magnitude += Math.abs(entry);
      }
    }
    assertEquals(objective, answer.objective(), 1e-12 * magnitude, label);
    assertEquals(Arrays.stream(y).sum(), answer.upperBound(), 1e-12 * magnitude, label);
    SymmetricQRAlgorithmDecomposition_DDRM qr = new SymmetricQRAlgorithmDecomposition_DDRM(false);
    assertTrue(qr.decompose(slack));
    double least =
        IntStream.range(0, size).mapToDouble(k -> qr.getEigenvalue(k).real).min().orElseThrow();
    assertTrue(least >= -1e-13 * magnitude / size, label + ": least eigenvalue " + least);
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }
}
