package org.greedyfw.recovery.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Shape;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.core.CoreSolver;
import org.greedyfw.core.GfwMethod;
import org.greedyfw.objectives.CoupledLogObjective;
import org.greedyfw.objectives.SplitLogObjective;
import org.greedyfw.oracle.residualball.ResidualBall;
import org.greedyfw.recovery.Recovery;
import org.greedyfw.recovery.RecoveryMethod;
import org.greedyfw.recovery.RecoveryOptions;
import org.greedyfw.recovery.Signal;
import org.greedyfw.recovery.SparseRecovery;
import org.greedyfw.recovery.solver.ReweightedRecovery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Columns whose lengths differ by orders of magnitude. */
class NormalizingTest {
  private static final Shape SHAPE = new Shape(30, 80);
  private final SparseRecovery service =
      new ReweightedRecovery(
          new CoreSolver(List.of(new GfwMethod()), List.of(CpuBackend.scalar())),
          new CoupledLogObjective(),
          new SplitLogObjective(),
          new ResidualBall());
  private final SplittableRandom random = new SplittableRandom(17);
  private final Sensing unit = Sensing.of(SHAPE, 4, 6, 0, random);
  private final double[] lengths =
      random.doubles(SHAPE.columns(), -3, 3).map(x -> Math.pow(10, x)).toArray();

  @ParameterizedTest
  @EnumSource(RecoveryMethod.class)
  void theSignalsComeBackInTheUsersUnits(RecoveryMethod method) {
    RecoveryOptions options = RecoveryOptions.defaults().withNormalizing(true).withMethod(method);
    for (Matrix matrix : List.of(scaled(1), SparseMatrix.of(scaled(1)))) {
      List<Signal> signals =
          service.recover(matrix, unit.measurements(), options, Settings.defaults()).signals();
      for (int s = 0; s < signals.size(); s++) {
        for (int j = 0; j < lengths.length; j++) {
          assertEquals(unit.signals().get(j, s), signals.get(s).values()[j] * lengths[j], 1e-6);
        }
        assertTrue(signals.get(s).residual() < 1e-6);
      }
    }
  }

  @Test
  void hugeAndEmptyColumnsAreMeasuredWithoutOverflow() {
    Matrix matrix = DenseMatrix.of(new double[] {3e200, 0, 1e-200}, new double[] {4e200, 0, 0});
    Signal signal =
        service
            .recover(
                matrix,
                DenseMatrix.column(3, 4),
                RecoveryOptions.defaults().withNormalizing(true),
                Settings.defaults())
            .signals()
            .get(0);
    assertArrayEquals(new double[] {1e-200, 0, 0}, signal.values(), 1e-212);
  }

  @Test
  void theOptionIsSuggestedOnlyWhereItMayHelp() {
    assertTrue(
        advice(scaled(1), unit.measurements(), false).orElseThrow().startsWith("--normalize"));
    assertEquals(Optional.empty(), advice(scaled(1), unit.measurements(), true));
    assertEquals(
        Optional.empty(),
        advice(scaled(0), DenseMatrix.column(random.doubles(SHAPE.rows()).toArray()), false));
  }

  private Optional<String> advice(Matrix matrix, Matrix sides, boolean normalise) {
    Recovery found =
        service.recover(
            matrix,
            sides,
            RecoveryOptions.defaults().withNormalizing(normalise),
            Settings.defaults());
    return new RecoverAnswer(NamedMatrix.of(matrix), NamedMatrix.of(sides), found)
        .build(Arguments.none().with(RecoverAnswer.NORMALIZE, normalise))
        .advice();
  }

  private DenseMatrix scaled(double power) {
    int n = SHAPE.columns();
    return DenseMatrix.ofRows(
        SHAPE.rows(),
        n,
        IntStream.range(0, SHAPE.rows() * n)
            .mapToDouble(k -> unit.matrix().get(k / n, k % n) * Math.pow(lengths[k % n], power))
            .toArray());
  }
}
