package org.greedyfw.maxcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.data.Table;
import org.greedyfw.maxcut.command.QuboCommand;
import org.greedyfw.maxcut.partition.QuboSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Spins, offsets and maxima against enumeration in exact arithmetic. */
class BinaryModelTest {
  private static final Qubo QUBO = new QuboSolver(Fixture.MAX_CUT);
  private static final Settings ALONE = Fixture.SETTINGS.withThreads(1);
  private static final CutOptions PLAIN = Fixture.OPTIONS.withSearchTime(0);
  private static final CutOptions EXACT = PLAIN.withExactSearch(true);

  private final SplittableRandom random = new SplittableRandom(17);

  @ParameterizedTest
  @EnumSource(SmallGraphs.Weighing.class)
  void theValueIsRecountedAndTheBoundHolds(SmallGraphs.Weighing weighing) {
    for (int trial = 0; trial < 24; trial++) {
      Graph graph = SmallGraphs.draw(random.nextInt(2, 8), weighing, random);
      double scale =
          IntStream.range(0, graph.weights().entries())
              .mapToDouble(k -> graph.weights().value(k))
              .findFirst()
              .orElse(1);
      SparseMatrix.Builder q = SparseMatrix.symmetricBuilder(graph.vertices());
      List<double[]> terms = new ArrayList<>();
      for (int i = 0; i < graph.vertices(); i++) {
        for (int j = 0; j <= i; j++) {
          terms.add(
              new double[] {
                i, j, i == j ? scale * random.nextInt(-2, 3) : graph.weights().get(i, j)
              });
        }
      }
      if (trial % 3 == 0) {
        // Rounding takes most of this entry.
        for (double part : new double[] {1e15 * scale, 0.3 * scale, -1e15 * scale}) {
          terms.add(new double[] {1, 0, part});
        }
      }
      terms.forEach(term -> q.add((int) term[0], (int) term[1], term[2]));
      BinaryModel model =
          BinaryModel.of(SymmetricMatrix.of(q.build()))
              .withDomain(BinaryModel.Domain.values()[trial % 2])
              .withMaximizing(trial % 4 > 1)
              .withOffset(scale * random.nextInt(-3, 4) * (trial % 5 == 0 ? 1e17 : 1));
      for (CutOptions options : List.of(PLAIN, EXACT)) {
        assertHonest(
            model, terms, QUBO.solve(model, options, ALONE.withSeed(trial).withMaxIterations(200)));
      }
    }
  }

  /**
   * The cut of such a model is far larger than its value, which the tree's tolerance must go by.
   */
  @Test
  void aValueThatTheOffsetNearlyCancelsIsStillProved() {
    for (int trial = 0; trial < 10; trial++) {
      SymmetricMatrix q =
          SymmetricMatrix.of(DenseMatrix.ofRows(24, 24, random.doubles(24 * 24, -1, 1).toArray()));
      BinaryModel model = BinaryModel.of(q).withDomain(BinaryModel.Domain.SPIN);
      Partition first = QUBO.solve(model, EXACT, ALONE);
      Partition second =
          QUBO.solve(
              model.withOffset(-0.99 * first.value()),
              Fixture.OPTIONS.withExactSearch(true),
              ALONE);
      assertTrue(first.isOptimal() && second.isOptimal(), "trial " + trial);
      assertEquals(0.01 * first.value(), second.value(), 1e-9);
      assertTrue(second.value() - second.bound() <= 1e-6 * Math.abs(second.value()));
    }
  }

  @Test
  void aValueThatTheOffsetCancelsWhollyIsNotCalledOptimal() {
    SymmetricMatrix q =
        SymmetricMatrix.of(DenseMatrix.ofRows(12, 12, random.doubles(144, -1, 1).toArray()));
    BinaryModel model = BinaryModel.of(q).withDomain(BinaryModel.Domain.SPIN);

    Partition found =
        QUBO.solve(model.withOffset(-QUBO.solve(model, EXACT, ALONE).value()), EXACT, ALONE);

    assertFalse(found.isOptimal(), found.toString());
    assertEquals(Status.STALLED, found.status());
  }

  /** The parts of one entry add up to 0 in floating point, and to ±1 in truth. */
  @ParameterizedTest
  @EnumSource(BinaryModel.Domain.class)
  void anEntryThatRoundingHasErasedStillCounts(BinaryModel.Domain domain) {
    for (int trial = 0; trial < 16; trial++) {
      List<double[]> terms = new ArrayList<>();
      for (double part : new double[] {0x1p120, 0x1p60, trial % 2 * 2 - 1, -0x1p60, -0x1p120}) {
        terms.add(new double[] {1, trial / 2 % 2, part});
      }
      terms.add(new double[] {0, 0, trial / 4 % 2 - 0.5});
      SparseMatrix.Builder q = SparseMatrix.symmetricBuilder(2);
      terms.forEach(term -> q.add((int) term[0], (int) term[1], term[2]));
      BinaryModel model = BinaryModel.of(SymmetricMatrix.of(q.build())).withDomain(domain);

      assertHonest(
          model, terms, QUBO.solve(model, trial < 8 ? PLAIN : EXACT, ALONE.withMaxIterations(200)));
    }
  }

  @Test
  void theCommandKeepsNamesSpinsAndSides() {
    // 10 + a − 2b + 6ab is 17 at (−1, −1), 15 at (1, 1), and at least 1.
    BinaryModel model =
        BinaryModel.of(SymmetricMatrix.of(DenseMatrix.ofRows(2, 2, new double[] {1, 3, 3, -2})))
            .withOffset(10)
            .withNames(List.of("a", "b"));
    Arguments arguments =
        Arguments.none().with("file", Path.of("m")).with("spin", true).with("maximize", true);
    Answer answer = new QuboCommand(QUBO).run(new CommandRun(model, arguments, ALONE));
    Table out = (Table) CommandRun.file(answer, "out");
    assertEquals(List.of(List.of("a", -1), List.of("b", -1)), List.of(out.row(0), out.row(1)));
    assertEquals(
        List.of(17.0, 17.0),
        List.of(answer.fields().get("value"), answer.fields().get("lower_bound")));
    double bound = (double) answer.fields().get("upper_bound");
    double relaxed = answer.outcome().orElseThrow().objective();
    assertTrue(16.99 < relaxed && relaxed <= bound && bound < 18, relaxed + " and " + bound);
    assertThrows(
        InputException.class,
        () ->
            new QuboCommand(QUBO)
                .run(
                    new CommandRun(model.withDomain(BinaryModel.Domain.BINARY), arguments, ALONE)));
  }

  private static void assertHonest(BinaryModel model, List<double[]> terms, Partition found) {
    BigDecimal sign = BigDecimal.valueOf(model.maximises() ? 1 : -1);
    BigDecimal best =
        IntStream.range(0, 1 << model.size())
            .mapToObj(bits -> value(model, terms, bits).multiply(sign))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    BigDecimal reached =
        value(model, terms, IntStream.range(0, model.size()).map(i -> found.side(i) << i).sum());
    BigDecimal missed = best.subtract(reached.multiply(sign));
    assertTrue(
        new BigDecimal(found.bound()).multiply(sign).compareTo(best) >= 0,
        found + " against " + best);
    assertTrue(
        new BigDecimal(found.relaxation().upperBound()).compareTo(best) >= 0, found.toString());
    assertTrue(
        missed.compareTo(new BigDecimal(found.shortfall())) <= 0, found + " misses " + missed);
    assertTrue(!found.isOptimal() || missed.doubleValue() <= 1e-6 * Math.abs(best.doubleValue()));
    double lost =
        IntStream.range(0, model.size()).mapToDouble(i -> model.matrix().roundoff(i).error()).sum();
    assertEquals(reached.doubleValue(), found.value(), lost + 2 * Math.ulp(found.value()));
  }

  private static BigDecimal value(BinaryModel model, List<double[]> terms, int bits) {
    BigDecimal sum = new BigDecimal(model.offset());
    IntUnaryOperator x = i -> (bits >> i & 1) == 1 ? 1 : model.isSpin() ? -1 : 0;
    for (double[] term : terms) {
      int factor =
          x.applyAsInt((int) term[0]) * (term[0] == term[1] ? 1 : 2 * x.applyAsInt((int) term[1]));
      sum = sum.add(new BigDecimal(term[2]).multiply(BigDecimal.valueOf(factor)));
    }
    return sum;
  }
}
