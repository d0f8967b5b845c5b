package org.greedyfw.objectives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.solve.Objective;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.backend.cpu.CpuBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticFormTest {
  private static final SymmetricMatrix A =
      SymmetricMatrix.of(DenseMatrix.of(new double[] {1, 3}, new double[] {1, -2}));
  private static final Matrix C = DenseMatrix.of(new double[] {1, 0}, new double[] {0, 5});
  private static final Shape SHAPE = new Shape(2, 2);

  private final Workspace workspace = new CpuBackend().open(new Workers(1));

  @ParameterizedTest
  @CsvSource({"true,false,-1,14,20,-8,-8", "false,true,21,1,0,0,5", "true,true,20,15,20,-8,-3"})
  void valueAndGradientByHand(
      boolean quadratic,
      boolean linear,
      double value,
      double g00,
      double g01,
      double g10,
      double g11) {
    Arguments arguments = quadratic ? Arguments.none().with("matrix", A) : Arguments.none();
    Objective objective =
        new QuadraticObjective()
            .create(linear ? arguments.with("linear", C) : arguments, SHAPE, workspace);
    for (Precision precision : Precision.values()) {
      Block x = workspace.allocate(2, 2, precision);
      Block gradient = x.like();
      x.write(1, 2, 3, 4);
      assertEquals(value, objective.evaluate(x, gradient));
      assertArrayEquals(new double[] {g00, g01, g10, g11}, gradient.read());
    }
    assertEquals(!linear, objective.quadraticForm().isPresent());
  }

  @Test
  void theStatedCurvatureIsAtMostTheLeastEigenvalue() {
    Objective trace =
        new TraceObjective().create(Arguments.none().with("matrix", A), SHAPE, workspace);
    assertTrue(trace.curvature().orElseThrow() <= -3);
  }

  @Test
  void aSizeThatDoesNotMatchIsRefusedWithBothShapes() {
    Arguments arguments = Arguments.none().with("matrix", A);
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> new QuadraticObjective().create(arguments, new Shape(3, 1), workspace));
    assertEquals("the matrix is 2 x 2, but the set's points are 3 x 1", refusal.getMessage());
    assertThrows(
        InputException.class,
        () -> new QuadraticObjective().create(Arguments.none(), SHAPE, workspace));
  }
}
