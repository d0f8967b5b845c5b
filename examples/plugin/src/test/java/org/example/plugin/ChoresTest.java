package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.solve.OracleType;
import org.greedyfw.api.solve.Solver;
import org.greedyfw.embedded.Gfw;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ChoresTest {
  private static final double TOLERANCE = 1e-7;

  private static final Gfw GFW = Gfw.start();

  private final Chores chores =
      new Chores(
          GFW.service(Solver.class), new LogCost(), GFW.service(OracleType.class, "polytope"));

  @AfterAll
  static void stop() {
    GFW.close();
  }

  @Test
  void twoAgentsShareTheDearerChore() {
    Answer answer =
        chores.divide(market(new double[][] {{1, 3, 1}, {2, 1, 2}}), Settings.defaults());
    assertArrayEquals(new double[] {2, 1}, prices(answer), TOLERANCE);
    assertArrayEquals(new double[] {0.5, 0}, shares(answer, 0), TOLERANCE);
    assertArrayEquals(new double[] {0.5, 1}, shares(answer, 1), TOLERANCE);
  }

  /** Every other market has small whole numbers, and so many ties. */
  @Test
  void randomMarketsReachAnEquilibrium() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      boolean tied = trial % 2 == 0;
      double[][] rows = new double[random.nextInt(1, 7)][random.nextInt(2, 11)];
      for (double[] row : rows) {
        Arrays.setAll(row, j -> tied ? random.nextInt(1, 4) : Math.exp(random.nextGaussian()));
      }
      assertEquilibrium(rows, chores.divide(market(rows), Settings.defaults()));
    }
  }

  @Test
  void aRunThatIsCutShortSaysHowFarItIsFromAnEquilibrium() {
    Market market = market(new double[][] {{1, 3, 1}, {2, 1, 2}});
    Answer answer = chores.divide(market, Settings.defaults().withMaxIterations(0));
    assertNotEquals(Status.CONVERGED, answer.outcome().orElseThrow().status());
    // At equal prices the second agent earns a sixth of all pay at half the best rate.
    assertEquals(1.0 / 12, (double) answer.fields().get("regret"), TOLERANCE);
  }

  @Test
  void aChoreThatSomeoneDoesNotMindIsRefused() {
    assertThrows(InputException.class, () -> market(new double[][] {{1, 0, 1}}));
  }

  private static void assertEquilibrium(double[][] rows, Answer answer) {
    assertEquals(Status.CONVERGED, answer.outcome().orElseThrow().status());
    assertEquals(0, (double) answer.fields().get("regret"), TOLERANCE);
    double[] prices = prices(answer);
    double[] done = new double[prices.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double[] shares = shares(answer, i);
      double bestPay =
          IntStream.range(0, prices.length)
              .mapToDouble(j -> prices[j] / row[j])
              .max()
              .orElseThrow();
      double earned = 0;
      for (int j = 0; j < prices.length; j++) {
        assertTrue(shares[j] > -TOLERANCE && prices[j] > 0);
        assertEquals(0, shares[j] * (1 - prices[j] / row[j] / bestPay), TOLERANCE, "ill-paid work");
        earned += shares[j] * prices[j];
        done[j] += shares[j];
      }
      assertEquals(row[prices.length], earned, TOLERANCE, "the budget is earned");
    }
    Arrays.stream(done).forEach(share -> assertEquals(1, share, TOLERANCE, "the chore is done"));
  }

  /** The last number of each row is the budget. */
  private static Market market(double[][] rows) {
    List<String> names = new ArrayList<>(Collections.nCopies(rows[0].length - 1, "chore"));
    names.add("budget");
    return new Market(NamedMatrix.of(DenseMatrix.of(rows)).withColumnNames(names));
  }

  private static double[] prices(Answer answer) {
    return (double[]) answer.fields().get("prices");
  }

  private static double[] shares(Answer answer, int agent) {
    return (double[]) ((List<?>) answer.fields().get("shares")).get(agent);
  }
}
