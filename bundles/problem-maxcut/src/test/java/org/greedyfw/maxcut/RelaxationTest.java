package org.greedyfw.maxcut;

import static org.greedyfw.maxcut.Fixture.OPTIONS;
import static org.greedyfw.maxcut.Fixture.SDP;
import static org.greedyfw.maxcut.Fixture.SETTINGS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RelaxationTest {
  private static final SymmetricMatrix DENSE = SymmetricMatrix.of(Instances.dense(101, 5));

  static List<String> methods() {
    return Fixture.METHODS;
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodBracketsClosedFormsAtAnyScale(String method) {
    for (double weight : new double[] {1, 1e-9, 1e9, 1e-150, 1e150}) {
      Relaxation answer =
          SDP.solve(
              Fixture.quarterLaplacian(Fixture.cycle(9, weight)),
              OPTIONS,
              SETTINGS.withMethod(method));
      assertBrackets(weight * Fixture.oddCycleOptimum(9), answer);
    }
    Graph complete = Instances.randomGraph(30, 435, Weights.UNIT, 0);
    assertBrackets(
        225, SDP.solve(Fixture.quarterLaplacian(complete), OPTIONS, SETTINGS.withMethod(method)));
  }

  @Test
  void gfwIsThePapersIteration() {
    DenseMatrix start =
        SDP.solve(DENSE, OPTIONS.withRank(5), SETTINGS.withMethod("gfw").withMaxIterations(0))
            .factor();
    double[][] b = rows(start);
    for (int k = 0; k < 6; k++) {
      double[][] old = b;
      b =
          IntStream.range(0, 101)
              .mapToObj(i -> unit(gradient(i, old, DENSE.get(i, i) + 0.01)))
              .toArray(double[][]::new);
    }
    Relaxation answer =
        SDP.solve(
            DENSE,
            OPTIONS.withStart(start).withShift(0.01),
            SETTINGS.withMethod("gfw").withMaxIterations(6));
    assertClose(b, rows(answer.factor()), 1e-12);
  }

  @Test
  void bcmIsThePapersIteration() {
    DenseMatrix start =
        SDP.solve(DENSE, OPTIONS.withRank(5), SETTINGS.withMethod("bcm").withMaxIterations(0))
            .factor();
    double[][] b = rows(start);
    for (int k = 0; k < 2 * 101; k++) {
      b[k % 101] = unit(gradient(k % 101, b, 0));
    }
    assertClose(
        b,
        rows(
            SDP.solve(
                    DENSE,
                    OPTIONS.withStart(start),
                    SETTINGS.withMethod("bcm").withMaxIterations(2))
                .factor()),
        1e-12);
  }

  @Test
  void aResumedGfwRunEqualsAnUnbrokenOne() {
    Settings gfw = SETTINGS.withMethod("gfw");
    for (SymmetricMatrix matrix :
        List.of(
            DENSE, Fixture.quarterLaplacian(Instances.randomGraph(90, 400, Weights.SIGNS, 1)))) {
      DenseMatrix afterOne = SDP.solve(matrix, OPTIONS, gfw.withMaxIterations(1)).factor();
      Relaxation resumed =
          SDP.solve(matrix, OPTIONS.withStart(afterOne), gfw.withMaxIterations(19));
      assertClose(
          rows(SDP.solve(matrix, OPTIONS, gfw.withMaxIterations(20)).factor()),
          rows(resumed.factor()),
          0);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anOptimalStartStopsAtOnceWithOneRecord(String method) {
    DenseMatrix optimal = SDP.solve(DENSE, OPTIONS, SETTINGS.withTolerance(1e-8)).factor();
    List<Double> seen = new ArrayList<>();
    Relaxation again =
        SDP.solve(
            DENSE,
            OPTIONS.withStart(optimal),
            SETTINGS.withMethod(method).withListener(at -> seen.add(at.objective())));
    assertEquals(
        List.of(Status.CONVERGED, 0L, 1), List.of(again.status(), again.iterations(), seen.size()));
    assertEquals(again.objective(), seen.get(0), 1e-6 * again.objective());
  }

  @Test
  void theFiveCycleAtRankOneDoesNotConverge() {
    Relaxation answer =
        SDP.solve(Fixture.quarterLaplacian(Fixture.cycle(5, 1)), OPTIONS.withRank(1), SETTINGS);
    assertTrue(answer.objective() <= 4 && answer.upperBound() >= 4.52254);
    assertEquals(Status.STALLED, answer.status());
  }

  @ParameterizedTest
  @CsvSource({"auto,1", "auto,2", "auto,16", "gfw,1", "rtr,16"})
  void escapesAStartWhoseRowsAreAllEqual(String method, int columns) {
    DenseMatrix.Builder start = DenseMatrix.builder(101, columns);
    IntStream.range(0, 101).forEach(i -> start.set(i, 0, 1));
    List<Long> iterations = new ArrayList<>();
    Relaxation answer =
        SDP.solve(
            DENSE,
            OPTIONS.withStart(start.build()),
            SETTINGS.withMethod(method).withListener(at -> iterations.add(at.iteration())));
    assertEquals(Status.CONVERGED, answer.status());
    assertTrue(answer.rank() > 2);
    assertEquals(
        Stream.iterate(0L, k -> k + 1).limit(answer.iterations() + 1).toList(), iterations);
  }

  @Test
  void aTightToleranceIsMetInDoublePrecisionAndAnImpossibleOneStalls() {
    assertEquals(
        Status.CONVERGED, SDP.solve(DENSE, OPTIONS, SETTINGS.withTolerance(1e-10)).status());
    Relaxation endless = SDP.solve(DENSE, OPTIONS, SETTINGS.withTolerance(0));
    assertEquals(Status.STALLED, endless.status());
    assertTrue(endless.gap() < 1e-10);
  }

  @Test
  void theScalarKernelsAgree() {
    Relaxation scalar =
        Fixture.sdp(new CpuFactorisations(), CpuBackend.scalar()).solve(DENSE, OPTIONS, SETTINGS);
    assertEquals("scalar", scalar.kernel());
    assertBrackets(SDP.solve(DENSE, OPTIONS, SETTINGS.withTolerance(1e-10)).objective(), scalar);
  }

  /** So large a factor stays in single precision, and its objective is summed in slabs. */
  @Test
  void aLargeFactorReportsItsExactObjective() {
    Graph graph = Instances.grid(300, 300, true, Weights.GAUSSIAN, 0);
    Relaxation answer =
        SDP.solve(
            Fixture.quarterLaplacian(graph), OPTIONS.withRank(100), SETTINGS.withTolerance(1e-2));
    double[] own = new double[100];
    double[] other = new double[100];
    double sum = 0;
    for (int i = 0; i < graph.vertices(); i++) {
      answer.copyFactorRow(i, own);
      for (int k = graph.weights().rowStart(i); k < graph.weights().rowStart(i + 1); k++) {
        answer.copyFactorRow(graph.weights().column(k), other);
        sum +=
            graph.weights().value(k)
                * (1 - IntStream.range(0, 100).mapToDouble(j -> own[j] * other[j]).sum())
                / 4;
      }
    }
    assertEquals(Status.CONVERGED, answer.status());
    assertEquals(sum, answer.objective(), 1e-12 * sum);
  }

  @Test
  void aStartOfTheWrongShapeOrWithAZeroRowIsRefused() {
    assertEquals(
        "the start is 7 x 3, but the factor is 101 x 3",
        refusal(DenseMatrix.builder(7, 3).build()));
    assertEquals(
        "row 1 of the start cannot be scaled to length 1",
        refusal(DenseMatrix.builder(101, 3).build()));
  }

  private static String refusal(Matrix start) {
    return assertThrows(
            InputException.class, () -> SDP.solve(DENSE, OPTIONS.withStart(start), SETTINGS))
        .getMessage();
  }

  private static void assertBrackets(double optimum, Relaxation answer) {
    assertEquals(Status.CONVERGED, answer.status());
    assertTrue(
        answer.objective() <= optimum * (1 + 1e-9) && answer.upperBound() >= optimum * (1 - 1e-14));
    assertTrue(answer.upperBound() - answer.objective() <= 1e-5 * optimum);
  }

  private static double[] gradient(int row, double[][] b, double diagonal) {
    double[] g = new double[b[0].length];
    Arrays.setAll(
        g,
        c ->
            IntStream.range(0, b.length)
                .mapToDouble(j -> (j == row ? diagonal : DENSE.get(row, j)) * b[j][c])
                .sum());
    return g;
  }

  private static double[] unit(double[] vector) {
    double length = Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
    return Arrays.stream(vector).map(x -> x / length).toArray();
  }

  private static double[][] rows(Matrix matrix) {
    double[][] rows = new double[matrix.rows()][matrix.columns()];
    IntStream.range(0, rows.length).forEach(i -> matrix.copyRow(i, rows[i], 0));
    return rows;
  }

  private static void assertClose(double[][] expected, double[][] actual, double tolerance) {
    IntStream.range(0, expected.length)
        .forEach(i -> assertArrayEquals(expected[i], actual[i], tolerance));
  }
}
