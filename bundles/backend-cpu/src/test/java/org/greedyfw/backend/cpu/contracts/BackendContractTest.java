package org.greedyfw.backend.cpu.contracts;

import static org.greedyfw.api.compute.Precision.DOUBLE;
import static org.greedyfw.api.compute.Precision.SINGLE;
import static org.greedyfw.backend.cpu.contracts.KnownSet.vector;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.LinearMap;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.contracts.Tampering.Call;
import org.greedyfw.backend.cpu.contracts.Tampering.Replacement;
import org.greedyfw.testkit.BackendContract;
import org.greedyfw.testkit.Samples.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault fails a case of the contract which the same backend passes without the fault. */
class BackendContractTest {
  private static final Case SINGLES = new Case("blockArithmetic", SINGLE);
  private static final Case DOUBLES = new Case("blockArithmetic", DOUBLE);
  private static final Case PRODUCTS = new Case("products", Kind.SPARSE_PLUS_RANK_ONE);
  private static final Case SHIFTED = new Case("productsWithALargeShiftedMatrix", Kind.DENSE);
  private static final Case RECTANGLES = new Case("rectangularProducts", SINGLE);
  private static final Case SWEEPS =
      new Case("aSweepIsTheRowByRowUpdate", Kind.SPARSE_PLUS_RANK_ONE);

  record Case(String test, Object argument) {
    void run(Backend backend) {
      BackendContract contract =
          new BackendContract() {
            @Override
            protected Backend backend() {
              return backend;
            }
          };
      Contracts.run(contract, test, argument);
    }

    Fault catches(String method, String description, Replacement replacement) {
      return new Fault(this, method, description, replacement);
    }
  }

  record Fault(Case caughtBy, String method, String description, Replacement replacement) {
    @Override
    public String toString() {
      return method + " " + description;
    }
  }

  static Stream<Case> cases() {
    return faults().map(Fault::caughtBy).distinct();
  }

  static Stream<Fault> faults() {
    return Stream.of(blockFaults(), productFaults(), sweepFaults()).flatMap(List::stream);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theWrappedBackendPassesWithoutAFault(Case control) {
    assertDoesNotThrow(() -> control.run(Tampering.backend("apply", Call::proceed)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsCaught(Fault fault) {
    Backend faulty = Tampering.backend(fault.method(), fault.replacement());
    assertThrows(AssertionError.class, () -> fault.caughtBy().run(faulty));
  }

  private static List<Fault> blockFaults() {
    return List.of(
        DOUBLES.catches("dot", "in single precision", call -> (double) (float) call.number()),
        DOUBLES.catches("combine", "in single precision", after(call -> round(call.self()))),
        DOUBLES.catches("combine", "rounds a coefficient", before(call -> round(call, 0))),
        DOUBLES.catches("addScaledRows", "rounds its coefficient", before(call -> round(call, 1))),
        DOUBLES.catches("setRowNorms", "in single precision", after(call -> round(call.self()))),
        DOUBLES.catches("copyFrom", "in single precision", after(call -> round(call.self()))),
        DOUBLES.catches("fill", "does nothing", call -> null),
        SINGLES.catches(
            "swap", "goes one way", instead(call -> call.block(0).copyFrom(call.self()))),
        SINGLES.catches(
            "swap", "goes the other way", instead(call -> call.self().copyFrom(call.block(0)))),
        SINGLES.catches(
            "transposeTimes", "is transposed", call -> call.block(0).transposeTimes(call.self())),
        SINGLES.catches("combine", "skips the last row", skippingLastRow(Call::self)),
        SINGLES.catches("setProduct", "skips the last row", skippingLastRow(Call::self)),
        SINGLES.catches("setRowDots", "skips the last row", skippingLastRow(Call::self)),
        SINGLES.catches(
            "normaliseRows",
            "ignores the fallback",
            before(call -> call.arguments()[1] = call.block(0))),
        DOUBLES.catches(
            "distance",
            "expands the square",
            call -> {
              Block x = call.self();
              Block y = call.block(0);
              return Math.sqrt(Math.max(0, x.dot(x) - 2 * x.dot(y) + y.dot(y)));
            }));
  }

  private static List<Fault> productFaults() {
    return List.of(
        PRODUCTS.catches("apply", "in single precision", after(call -> round(call.block(1)))),
        PRODUCTS.catches("apply", "skips the last row", skippingLastRow(call -> call.block(1))),
        PRODUCTS.catches(
            "apply", "clears its operand first", before(call -> call.block(0).fill(() -> 0))),
        PRODUCTS.catches(
            "load", "drops the rank-one terms", loading(BackendContractTest::withoutTerms)),
        PRODUCTS.catches("load", "drops the diagonal", loading(SymmetricMatrix::withoutDiagonal)),
        SHIFTED.catches(
            "load",
            "takes the diagonal of the base",
            loading(a -> SymmetricMatrix.of(a.base()).times(a.scale()))),
        RECTANGLES.catches(
            "applyTransposed", "skips the last row", skippingLastRow(call -> call.block(1))),
        RECTANGLES.catches(
            "applyTransposed",
            "does not transpose a square matrix",
            instead(
                call -> {
                  if (call.block(0).rows() == call.block(1).rows()) {
                    ((LinearMap) call.target()).apply(call.block(0), call.block(1));
                  } else {
                    call.proceed();
                  }
                })));
  }

  private static List<Fault> sweepFaults() {
    return List.of(
        SWEEPS.catches("sweep", "skips the last row", skippingLastRow(call -> call.block(0))),
        SWEEPS.catches("sweep", "in single precision", after(call -> round(call.block(0)))),
        SWEEPS.catches("sweep", "has a fixed β", before(call -> call.arguments()[1] = 0.6)),
        SWEEPS.catches(
            "load", "drops the rank-one terms", loading(BackendContractTest::withoutTerms)),
        SWEEPS.catches("gain", "is off by a millionth", call -> 1.000001 * call.number()),
        SWEEPS.catches("gap", "is halved", call -> call.number() / 2),
        SWEEPS.catches("step", "is squared", call -> Math.pow(call.number(), 2)),
        SWEEPS.catches("step", "is infinite", call -> Double.POSITIVE_INFINITY));
  }

  private static Replacement before(Consumer<Call> change) {
    return call -> {
      change.accept(call);
      return call.proceed();
    };
  }

  private static Replacement after(Consumer<Call> change) {
    return instead(((Consumer<Call>) Call::proceed).andThen(change));
  }

  private static Replacement instead(Consumer<Call> action) {
    return call -> {
      action.accept(call);
      return null;
    };
  }

  private static Replacement loading(UnaryOperator<SymmetricMatrix> change) {
    return before(
        call -> call.arguments()[0] = change.apply((SymmetricMatrix) call.arguments()[0]));
  }

  private static SymmetricMatrix withoutTerms(SymmetricMatrix a) {
    return SymmetricMatrix.of(a.base())
        .times(a.scale())
        .withoutDiagonal()
        .plusDiagonal(vector(a.size(), a::diagonalPart));
  }

  /** A block of one row is spared, since a fault there would be too plain. */
  private static Replacement skippingLastRow(Function<Call, Block> resultOf) {
    return instead(
        call -> {
          Block result = resultOf.apply(call);
          double[] last = new double[result.columns()];
          result.readRows(result.rows() - 1, 1, last);
          call.proceed();
          result.writeRows(result.rows() - 1, result.rows() > 1 ? 1 : 0, last);
        });
  }

  private static void round(Block block) {
    block.write(Arrays.stream(block.read()).map(entry -> (float) entry).toArray());
  }

  private static void round(Call call, int index) {
    call.arguments()[index] = (double) ((Double) call.arguments()[index]).floatValue();
  }
}
