package org.greedyfw.maxcut;

import static org.greedyfw.maxcut.Fixture.MAX_CUT;
import static org.greedyfw.maxcut.Fixture.OPTIONS;
import static org.greedyfw.maxcut.Fixture.SETTINGS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.greedyfw.maxcut.partition.CommunitySolver;
import org.greedyfw.maxcut.partition.MaxCutSolver;
import org.greedyfw.maxcut.partition.QuboSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PartitionTest {
  private static final int SIZE = 12;

  @ParameterizedTest
  @EnumSource(Weights.class)
  void cutsMatchEnumeration(Weights weights) {
    for (int seed = 0; seed < 15; seed++) {
      Graph graph = Instances.randomGraph(SIZE, 8 + 3 * seed, weights, seed);
      IntToDoubleFunction cut =
          bits ->
              sumOverPairs((i, j) -> bit(bits, i) > bit(bits, j) ? graph.weights().get(i, j) : 0);
      assertBest(cut, 1, MAX_CUT.solve(graph, OPTIONS, SETTINGS.withSeed(seed)));
    }
  }

  @Test
  void qubosMatchEnumeration() {
    for (int seed = 0; seed < 15; seed++) {
      SymmetricMatrix q =
          seed % 2 == 0
              ? SymmetricMatrix.of(Instances.dense(SIZE, seed))
              : SymmetricMatrix.of(Instances.randomGraph(SIZE, 30, Weights.UNIT, seed))
                  .times(3)
                  .plusDiagonal(
                      new SplittableRandom(seed).ints(SIZE, -5, 1).asDoubleStream().toArray());
      IntToDoubleFunction value =
          bits -> sumOverPairs((i, j) -> bit(bits, i) * bit(bits, j) * q.get(i, j));
      assertBest(value, -1, new QuboSolver(MAX_CUT).solve(q, OPTIONS, SETTINGS));
    }
  }

  @Test
  void modularityMatchesEnumeration() {
    for (int seed = 0; seed < 15; seed++) {
      Graph graph = Instances.randomGraph(SIZE, 10 + 2 * seed, Weights.UNIT, seed);
      double[] degrees = graph.degrees();
      double twice = 2 * graph.edges();
      IntToDoubleFunction modularity =
          bits ->
              sumOverPairs(
                  (i, j) ->
                      bit(bits, i) == bit(bits, j)
                          ? (graph.weights().get(i, j) - degrees[i] * degrees[j] / twice) / twice
                          : 0);
      assertBest(modularity, 1, new CommunitySolver(Fixture.SDP).solve(graph, OPTIONS, SETTINGS));
    }
  }

  @Test
  void modularityRefusesNegativeWeightsAndEmptyGraphs() {
    Communities communities = new CommunitySolver(Fixture.SDP);
    assertThrows(
        InputException.class, () -> communities.solve(Fixture.cycle(4, -1), OPTIONS, SETTINGS));
    assertThrows(
        InputException.class, () -> communities.solve(Graph.builder(3).build(), OPTIONS, SETTINGS));
  }

  @ParameterizedTest
  @MethodSource("org.greedyfw.maxcut.RelaxationTest#methods")
  void degenerateGraphsConverge(String method) {
    Graph negative =
        Graph.builder(5)
            .addEdge(0, 1, -0.3)
            .addEdge(1, 2, -1.7)
            .addEdge(0, 2, -2)
            .addEdge(3, 4, -1)
            .build();
    Map<Graph, Double> cuts =
        Map.of(
            Graph.builder(3).addEdge(0, 1, 1).build(),
            1.0,
            Graph.builder(3).build(),
            0.0,
            Graph.builder(1).build(),
            0.0,
            negative,
            0.0);
    cuts.forEach(
        (graph, expected) -> {
          Partition cut = MAX_CUT.solve(graph, OPTIONS, SETTINGS.withMethod(method));
          assertEquals(List.of(expected, Status.CONVERGED), List.of(cut.value(), cut.status()));
          Fixture.assertCertified(Fixture.quarterLaplacian(graph), cut.relaxation(), method);
        });
  }

  @Test
  void oneSeedGivesOneAnswerOnAnyNumberOfThreads() {
    Graph graph = Instances.randomGraph(3000, 7000, Weights.UNIT, 7);
    Partition one = MAX_CUT.solve(graph, OPTIONS, SETTINGS.withThreads(1));
    Partition four = MAX_CUT.solve(graph, OPTIONS, SETTINGS.withThreads(4));
    assertEquals(
        List.of(one.value(), one.bound(), one.relaxation().objective()),
        List.of(four.value(), four.bound(), four.relaxation().objective()));
    assertTrue(IntStream.range(0, 3000).allMatch(i -> one.side(i) == four.side(i)));
  }

  @Test
  void roundingMeetsItsGuaranteeAndTheSearchEndsAtALocalMaximumAboveIt() {
    Graph graph = Instances.randomGraph(200, 900, Weights.UNIT, 3);
    Partition rounded = MAX_CUT.solve(graph, OPTIONS.withSearchTime(0), SETTINGS);
    Partition searched = MAX_CUT.solve(graph, OPTIONS, SETTINGS);
    assertTrue(rounded.value() >= 0.878 * rounded.bound() && searched.value() > rounded.value());
    for (int i = 0; i < 200; i++) {
      int vertex = i;
      assertTrue(
          IntStream.range(0, 200)
                  .mapToDouble(
                      j ->
                          graph.weights().get(vertex, j)
                              * (searched.side(j) == searched.side(vertex) ? 1 : -1))
                  .sum()
              <= 0);
    }
  }

  /** The search would take an hour if the bound did not end it. */
  @Test
  void aBoundThatLeavesNoRoomEndsTheSearch() {
    Partition cut = MAX_CUT.solve(Fixture.cycle(101, 3), OPTIONS.withSearchTime(3600), SETTINGS);
    assertEquals(List.of(300.0, true), List.of(cut.value(), cut.isOptimal()));
  }

  @Test
  void anEstimatedBoundClaimsNoOptimality() {
    Partition cut =
        new MaxCutSolver(Fixture.SDP_WITHOUT_PROOFS).solve(Fixture.cycle(11, 1), OPTIONS, SETTINGS);
    assertEquals(List.of(10.0, false), List.of(cut.value(), cut.isOptimal()));
  }

  @Test
  void cancellingTheSearchKeepsTheCutSoFar() {
    AtomicInteger polls = new AtomicInteger();
    Settings settings = SETTINGS.withCancellation(() -> polls.incrementAndGet() > 5000);
    Partition cut =
        MAX_CUT.solve(
            Instances.randomGraph(200, 900, Weights.UNIT, 3),
            OPTIONS.withSearchTime(3600),
            settings);
    assertEquals(
        List.of(Status.INTERRUPTED, Status.CONVERGED),
        List.of(cut.status(), cut.relaxation().status()));
    assertTrue(cut.value() >= 0.878 * cut.bound());
  }

  /** Compares with every subset; {@code sign} is 1 for a maximum and −1 for a minimum. */
  private static void assertBest(IntToDoubleFunction value, int sign, Partition answer) {
    double best =
        sign
            * IntStream.range(0, 1 << SIZE)
                .mapToDouble(bits -> sign * value.applyAsDouble(bits))
                .max()
                .orElseThrow();
    assertEquals(best, answer.value(), 1e-12);
    assertEquals(
        best,
        value.applyAsDouble(IntStream.range(0, SIZE).map(i -> answer.side(i) << i).sum()),
        1e-12);
    assertTrue(sign * (answer.bound() - best) >= -1e-12);
  }

  private static double sumOverPairs(ToDoubleBiFunction<Integer, Integer> term) {
    double sum = 0;
    for (int k = 0; k < SIZE * SIZE; k++) {
      sum += term.applyAsDouble(k / SIZE, k % SIZE);
    }
    return sum;
  }

  private static int bit(int bits, int index) {
    return bits >> index & 1;
  }
}
