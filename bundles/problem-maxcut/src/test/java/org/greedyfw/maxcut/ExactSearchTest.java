package org.greedyfw.maxcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.command.Answer;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuBackend;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.experiments.generate.Instances;
import org.greedyfw.experiments.generate.Weights;
import org.greedyfw.maxcut.command.MaxCutCommand;
import org.greedyfw.maxcut.partition.MaxCutSolver;
import org.greedyfw.maxcut.partition.QuboSolver;
import org.greedyfw.testkit.Blindfold;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact search against enumeration. */
class ExactSearchTest {
  private static final CutOptions EXACT = Fixture.OPTIONS.withExactSearch(true).withSearchTime(0);
  private static final Settings ALONE = Fixture.SETTINGS.withThreads(1);

  private static final MaxCut CHECKED =
      new MaxCutSolver(
          Fixture.SDP,
          Blindfold.checking(new BestFirstSearch()),
          new CpuFactorisations(),
          new CpuBackend());

  private final SplittableRandom random = new SplittableRandom(16);

  @ParameterizedTest
  @EnumSource(SmallGraphs.Weighing.class)
  void cutsMatchEnumeration(SmallGraphs.Weighing weighing) {
    for (int trial = 0; trial < 30; trial++) {
      Graph graph = SmallGraphs.draw(random.nextInt(2, 17), weighing, random);
      Partition cut = CHECKED.solve(graph, EXACT, ALONE.withSeed(trial));
      BigDecimal maximum = SmallGraphs.maximum(graph);
      assertValid(graph, maximum, cut);
      assertTrue(cut.isOptimal() && cut.isProved(), "trial " + trial);
      if (weighing.isWhole()) {
        assertEquals(List.of(maximum.doubleValue(), 0.0), List.of(cut.bound(), cut.shortfall()));
      }
    }
  }

  /** Each edge is the sum of parts that nearly cancel. */
  @Test
  void aGraphThatReducesAwayKeepsWhatRoundingTook() {
    for (int trial = 0; trial < 200; trial++) {
      Graph.Builder builder = Graph.builder(3);
      BigDecimal[] weights = new BigDecimal[3];
      for (int i = 0; i < 3; i++) {
        weights[i] = BigDecimal.ZERO;
        for (double part : new double[] {1e6, random.nextDouble(1, 2), -1e6}) {
          builder.addEdge(i, (i + 1) % 3, part);
          weights[i] = weights[i].add(new BigDecimal(part));
        }
      }
      Arrays.sort(weights);
      Partition cut = CHECKED.solve(builder.build(), EXACT, ALONE);
      assertTrue(
          cut.isOptimal()
              && new BigDecimal(cut.bound()).compareTo(weights[1].add(weights[2])) >= 0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void quboMatchesEnumeration(boolean whole) {
    for (int trial = 0; trial < 100; trial++) {
      int size = random.nextInt(1, 12);
      double[] q = random.doubles(size * size, -9, 9).map(x -> whole ? Math.rint(x) : x).toArray();
      double least =
          IntStream.range(0, 1 << size)
              .mapToDouble(
                  x ->
                      IntStream.range(0, q.length)
                          .mapToDouble(k -> q[k] * (x >> k / size & x >> k % size & 1))
                          .sum())
              .min()
              .orElseThrow();
      Partition found =
          new QuboSolver(Fixture.MAX_CUT)
              .solve(SymmetricMatrix.of(DenseMatrix.ofRows(size, size, q)), EXACT, ALONE);
      assertEquals(least, found.value(), whole ? 0 : 1e-6 * -least);
      assertTrue(found.bound() <= least + 1e-12, "trial " + trial);
      assertEquals(
          List.of(true, Status.CONVERGED),
          List.of(found.isOptimal(), found.status()),
          "trial " + trial);
    }
  }

  @Test
  void heavyEdgesDoNotKeepTheTreeWaiting() {
    Graph.Builder builder = Graph.builder(16);
    for (int k = 0; k < 256; k++) {
      if (k / 16 < k % 16) {
        builder.addEdge(k / 16, k % 16, k / 64 == k % 16 / 4 ? -1e9 : random.nextDouble());
      }
    }
    Graph graph = builder.build();
    Partition cut = Fixture.MAX_CUT.solve(graph, EXACT, ALONE);
    assertValid(graph, SmallGraphs.maximum(graph), cut);
    assertTrue(cut.isOptimal() && cut.relaxation().iterations() <= 2000);
  }

  @Test
  void everyDeadlineLeavesACutAndABound() {
    Graph graph = Instances.randomGraph(11, 40, Weights.SIGNS, 3);
    BigDecimal maximum = SmallGraphs.maximum(graph);
    Set<Status> statuses = new HashSet<>();
    Deadlines.atEachReading(
        ALONE.withMaxIterations(2),
        own -> {
          Partition cut = Fixture.MAX_CUT.solve(graph, EXACT, own);
          assertValid(graph, maximum, cut);
          statuses.add(cut.status());
        });
    assertEquals(Set.of(Status.CONVERGED, Status.TIME_LIMIT, Status.INTERRUPTED), statuses);
  }

  @Test
  void theThreadsChangeNothing() {
    Graph graph = Instances.randomGraph(56, 1540, Weights.GAUSSIAN, 2);
    Partition one = Fixture.MAX_CUT.solve(graph, EXACT, ALONE);
    Partition many = Fixture.MAX_CUT.solve(graph, EXACT, ALONE.withThreads(3));
    assertTrue(one.isOptimal() && one.nodes().orElseThrow() > 1, one.nodes().toString());
    assertEquals(one.nodes(), many.nodes());
    assertTrue(IntStream.range(0, 56).allMatch(i -> one.side(i) == many.side(i)));
  }

  /** These sizes take the backend's factorisation, and the search for triangles along paths. */
  @ParameterizedTest
  @ValueSource(ints = {16, 32})
  void aLargeGraphGetsABoundBelowItsRelaxation(int side) {
    Graph torus = Instances.grid(side, side + 6, true, Weights.SIGNS, 2);
    AtomicInteger lowerings = new AtomicInteger();
    double[] last = {Double.POSITIVE_INFINITY};
    Listener watcher =
        new Listener() {
          @Override
          public void onIterate(Progress progress) {}

          @Override
          public void onTree(double best, double bound, long open) {
            assertTrue(best <= bound && bound <= last[0]);
            lowerings.addAndGet(bound < last[0] ? 1 : 0);
            last[0] = bound;
          }
        };
    Partition cut =
        Fixture.MAX_CUT.solve(
            torus,
            Fixture.OPTIONS.withExactSearch(true),
            ALONE.withListener(watcher).withCancellation(() -> lowerings.get() > 1));
    assertTrue(cut.isProved() && cut.value() <= cut.bound());
    assertTrue(cut.bound() < 0.98 * cut.relaxation().objective(), String.valueOf(cut.bound()));
  }

  @Test
  void theCommandGivesTheTreesBoundAndThePlainDual() {
    Graph graph = Instances.randomGraph(30, 200, Weights.UNIT, 1);
    Answer answer =
        new MaxCutCommand(Fixture.MAX_CUT)
            .run(new CommandRun(graph, Arguments.none().with("exact", true), ALONE));
    double cut = (double) answer.fields().get("cut");
    assertEquals(
        List.of(cut, 0.0, true, "proved"),
        Stream.of("upper_bound", "gap", "optimal", "bound").map(answer.fields()::get).toList());
    assertTrue((long) answer.fields().get("nodes") >= 1);
    assertTrue(Arrays.stream((double[]) CommandRun.file(answer, "dual")).sum() > cut + 1);
  }

  private static void assertValid(Graph graph, BigDecimal maximum, Partition cut) {
    BigDecimal weight = SmallGraphs.cut(graph, cut::side);
    assertEquals(weight.doubleValue(), cut.value(), 4 * Math.ulp(cut.value()));
    assertEquals(cut.isOptimal(), cut.status() == Status.CONVERGED);
    assertTrue(new BigDecimal(cut.bound()).compareTo(maximum) >= 0, cut.bound() + " < " + maximum);
    assertTrue(maximum.subtract(weight).compareTo(new BigDecimal(cut.shortfall())) <= 0);
    assertTrue(!cut.isOptimal() || cut.shortfall() <= 1e-6 * cut.value());
  }
}
