package org.greedyfw.testkit;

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
 * Runs a tree as if its heuristics found nothing. A wrong pruning usually hides behind a good
 * solution; with only the first one known, it shows as a bound below the optimum.
 */
public final class Blindfold {
  private Blindfold() {}

  /** A search that ignores what visits offer, and ends after a few hundred of them. */
  public static TreeSearch over(TreeSearch search) {
    return new TreeSearch() {
      @Override
      public <N, S> Verdict<S> maximise(Tree<N, S> tree, Settings settings, Clock clock) {
        return search.maximise(new BlindTree<>(tree), settings.withThreads(1), clock);
      }
    };
  }

  private record BlindTree<N, S>(Tree<N, S> tree) implements Tree<N, S> {
    private static final int MOST_VISITS = 200;

    @Override
    public void begin(Visit<N, S> visit) {
      tree.begin(visit);
    }

    @Override
    public BiConsumer<N, Visit<N, S>> visitor() {
      BiConsumer<N, Visit<N, S>> visitor = tree.visitor();
      AtomicInteger visits = new AtomicInteger();
      return (subproblem, visit) -> {
        if (visits.incrementAndGet() <= MOST_VISITS) {
          visitor.accept(subproblem, withoutOffers(visit));
        }
      };
    }

    @Override
    public long bytes(N subproblem) {
      return tree.bytes(subproblem);
    }

    @Override
    public double cutoff(double best) {
      return tree.cutoff(best);
    }

    @SuppressWarnings("unchecked") // The proxy hands each call to a visit of this very type.
    private Visit<N, S> withoutOffers(Visit<N, S> visit) {
      return (Visit<N, S>)
          Proxy.newProxyInstance(
              Visit.class.getClassLoader(),
              new Class<?>[] {Visit.class},
              (proxy, method, arguments) ->
                  method.getName().equals("offer") ? null : method.invoke(visit, arguments));
    }
  }
}
