package org.greedyfw.core.tree;

import java.util.function.BiConsumer;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.api.tree.Visit;
import org.osgi.service.component.annotations.Component;

/** Runs each search on threads of its own. */
@Component(service = TreeSearch.class)
public final class BestFirstSearch implements TreeSearch {
  private final long memory;

  /** Lets open subproblems take a quarter of the heap. */
  public BestFirstSearch() {
    this(Memory.limit() / 4);
  }

  /** Goes depth first while open subproblems take more than this many bytes. */
  public BestFirstSearch(long memory) {
    this.memory = memory;
  }

  @Override
  public <N, S> Verdict<S> maximise(Tree<N, S> tree, Settings settings, Clock clock) {
    Pipeline<N, S> pipeline = new Pipeline<>(tree, memory, settings.listener(), clock);
    int threads = Math.min(settings.threads(), Pipeline.WINDOW);
    try (Workers workers = new Workers(threads)) {
      workers.forEach(threads, (index, worker) -> work(tree, pipeline, clock));
    }
    return pipeline.finish();
  }

  private static <N, S> void work(Tree<N, S> tree, Pipeline<N, S> pipeline, Clock clock) {
    try {
      BiConsumer<N, Visit<N, S>> visitor = null;
      for (Pipeline.Task<N, S> task = pipeline.next(null);
          task != null;
          task = pipeline.next(task)) {
        visitor = visitor == null ? tree.visitor() : visitor;
        visitor.accept(task.node.subproblem(), task.findings);
      }
    } catch (RuntimeException | Error fault) {
      clock.cancelAfterFault("the tree search", fault);
    } finally {
      pipeline.stop();
    }
  }
}
