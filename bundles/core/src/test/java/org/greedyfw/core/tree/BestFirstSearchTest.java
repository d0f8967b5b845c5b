package org.greedyfw.core.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Progress;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.api.tree.Visit;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search on knapsack problems, whose optima enumeration gives. */
class BestFirstSearchTest {
  private final List<double[]> news = new ArrayList<>();
  private final Settings settings =
      Settings.defaults()
          .withListener(
              new Listener() {
                @Override
                public void onIterate(Progress progress) {}

                @Override
                public void onTree(double best, double bound, long open) {
                  news.add(new double[] {best, bound, open});
                }
              });

  private record Packing(int decided, int items, int weight, int value) {}

  /** Its bound is weak, and it finds solutions only at the leaves. */
  private static class Knapsack implements Tree<Packing, Integer> {
    final int[] weights;
    final int[] values;
    final int capacity;

    Knapsack(int size, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      weights = random.ints(size, 1, 30).toArray();
      values = random.ints(size, 1, 30).toArray();
      capacity = Arrays.stream(weights).sum() / 3;
    }

    @Override
    public void begin(Visit<Packing, Integer> visit) {
      visit.branch(new Packing(0, 0, 0, 0), Double.POSITIVE_INFINITY);
    }

    @Override
    public BiConsumer<Packing, Visit<Packing, Integer>> visitor() {
      return this::visit;
    }

    @Override
    public long bytes(Packing packing) {
      return 32;
    }

    void visit(Packing at, Visit<Packing, Integer> visit) {
      int next = at.decided;
      visit.tighten(at.value + Arrays.stream(values, next, values.length).sum());
      if (next == values.length) {
        visit.offer(at.items, at.value);
        return;
      }
      visit.branch(
          new Packing(next + 1, at.items, at.weight, at.value), visit.bound() - values[next]);
      if (at.weight + weights[next] <= capacity) {
        visit.branch(
            new Packing(
                next + 1, at.items | 1 << next, at.weight + weights[next], at.value + values[next]),
            Double.POSITIVE_INFINITY);
      }
    }

    int optimum() {
      return IntStream.range(0, 1 << values.length)
          .filter(items -> sum(weights, items) <= capacity)
          .map(items -> sum(values, items))
          .max()
          .orElseThrow();
    }

    static int sum(int[] parts, int items) {
      return IntStream.range(0, parts.length).map(i -> parts[i] * (items >> i & 1)).sum();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 5000, Long.MAX_VALUE})
  void itFindsTheOptimumAlikeOnAnyNumberOfThreads(long memory) {
    for (int seed = 0; seed < 20; seed++) {
      Knapsack tree = new Knapsack(13, seed);
      int optimum = tree.optimum();
      news.clear();
      Verdict<Integer> alone = run(tree, memory, settings.withThreads(1));
      assertEquals(alone, run(tree, memory, settings.withThreads(4)));
      assertEquals(optimum, Knapsack.sum(tree.values, alone.solution().orElseThrow()));
      assertEquals(
          List.of((double) optimum, Status.CONVERGED), List.of(alone.bound(), alone.status()));
      assertTrue(news.stream().allMatch(at -> at[0] <= optimum && optimum <= at[1]));
    }
  }

  @Test
  void withoutMemoryTheOpenSubproblemsGrowOnlyWithTheDepth() {
    run(new Knapsack(26, 1), Long.MAX_VALUE, settings);
    assertTrue(news.stream().anyMatch(at -> at[2] > 4 * 26 * Pipeline.WINDOW));
    news.clear();
    run(new Knapsack(26, 1), 0, settings);
    assertTrue(news.stream().allMatch(at -> at[2] <= 26 * Pipeline.WINDOW));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, Long.MAX_VALUE})
  void everyDeadlineLeavesABound(long memory) {
    Knapsack tree = new Knapsack(8, 2);
    int optimum = tree.optimum();
    Deadlines.atEachReading(
        settings,
        own -> {
          Verdict<Integer> verdict = run(tree, memory, own);
          assertTrue(verdict.value() <= optimum && optimum <= verdict.bound());
          assertEquals(verdict.bound() == verdict.value(), verdict.status() == Status.CONVERGED);
          assertNotEquals(Status.STALLED, verdict.status());
        });
  }

  @Test
  void aVisitThatThrowsCountsAsNotMade() {
    Knapsack tree =
        new Knapsack(10, 3) {
          @Override
          void visit(Packing at, Visit<Packing, Integer> visit) {
            if (at.decided == 4) {
              visit.tighten(0);
              throw new IllegalStateException("broken");
            }
            super.visit(at, visit);
          }
        };
    List<Throwable> faults = new CopyOnWriteArrayList<>();
    Verdict<Integer> verdict =
        run(tree, Long.MAX_VALUE, settings.withThreads(3).withFaults(faults::add));
    assertEquals(List.of(Status.INTERRUPTED, 1), List.of(verdict.status(), faults.size()));
    assertTrue(verdict.bound() >= tree.optimum());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatIsClosedOrDroppedKeepsItsBound(boolean dropped) {
    Knapsack tree =
        new Knapsack(5, 4) {
          @Override
          void visit(Packing at, Visit<Packing, Integer> visit) {
            visit.offer(0, 1);
            visit.tighten(7);
            visit.tighten(Double.NaN);
            if (dropped) {
              visit.drop(5);
            }
          }
        };
    Verdict<Integer> verdict = run(tree, Long.MAX_VALUE, settings);
    assertEquals(
        List.of(dropped ? 5.0 : 7.0, Status.STALLED), List.of(verdict.bound(), verdict.status()));
  }

  @Test
  void whatATolerancePrunesStaysInTheBound() {
    Knapsack tree =
        new Knapsack(5, 4) {
          @Override
          void visit(Packing at, Visit<Packing, Integer> visit) {
            visit.offer(0, 10);
            visit.branch(at, 10.5);
          }

          @Override
          public double cutoff(double best) {
            return best + 1;
          }
        };
    Verdict<Integer> verdict = run(tree, Long.MAX_VALUE, settings);
    assertEquals(
        List.of(10.5, Status.CONVERGED, 1L),
        List.of(verdict.bound(), verdict.status(), verdict.nodes()));
  }

  private static Verdict<Integer> run(Knapsack tree, long memory, Settings settings) {
    return new BestFirstSearch(memory).maximise(tree, settings, settings.startClock());
  }
}
