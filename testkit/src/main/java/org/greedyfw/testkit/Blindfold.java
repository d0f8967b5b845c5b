package org.greedyfw.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.api.tree.Visit;

/**
 * Tests a tree's prunings. A wrong one usually hides behind a good heuristic. If the tree is told
 * of a value just below the optimum and finds nothing itself, it shows as a bound that is too low.
 */
public final class Blindfold {
  private static final int MOST_VISITS = 150;
  private static final double JUST = 1e-9;

  private Blindfold() {}

  /** A search that repeats each tree blindfolded, and fails if that loses the best solution. */
  public static TreeSearch checking(TreeSearch search) {
    return new TreeSearch() {
      @Override
      public <N, S> Verdict<S> maximise(Tree<N, S> tree, Settings settings, Clock clock) {
        Verdict<S> verdict = search.maximise(tree, settings, clock);
        double value = verdict.value();
        double gap = JUST * Math.abs(value);
        // A tree that counts in whole numbers aims at the next one.
        double below = value == Math.rint(value) ? value - Math.max(1, gap) : value - gap;
        double bound = bound(search, tree, below);
        assertTrue(
            bound >= value - gap / 2, () -> "a solution of " + value + " was pruned at " + bound);
        return verdict;
      }
    };
  }

  /**
   * The bound of a short search that takes this for the best value, and prunes with no tolerance.
   */
  public static double bound(TreeSearch search, Tree<?, ?> tree, double best) {
    Settings alone = Settings.defaults().withThreads(1);
    Clock clock = alone.startClock();
    double bound = search.maximise(new BlindTree<>(tree, best), alone, clock).bound();
    assertFalse(clock.isCancelled(), "a visit failed");
    return bound;
  }

  private record BlindTree<N, S>(Tree<N, S> tree, double best) implements Tree<N, S> {
    @Override
    public void begin(Visit<N, S> visit) {
      tree.begin(blind(visit));
    }

    @Override
    public BiConsumer<N, Visit<N, S>> visitor() {
      BiConsumer<N, Visit<N, S>> visitor = tree.visitor();
      AtomicInteger visits = new AtomicInteger();
      return (subproblem, visit) -> {
        if (visits.incrementAndGet() <= MOST_VISITS) {
          visitor.accept(subproblem, blind(visit));
        }
      };
    }

    @Override
    public long bytes(N subproblem) {
      return tree.bytes(subproblem);
    }

    /** Whatever is offered counts as worth the given value. */
    @SuppressWarnings("unchecked") // The proxy hands each call to a visit of this very type.
    private Visit<N, S> blind(Visit<N, S> visit) {
      return (Visit<N, S>)
          Proxy.newProxyInstance(
              Visit.class.getClassLoader(),
              new Class<?>[] {Visit.class},
              (proxy, method, given) ->
                  method.invoke(
                      visit,
                      method.getName().equals("offer") ? new Object[] {given[0], best} : given));
    }
  }
}
