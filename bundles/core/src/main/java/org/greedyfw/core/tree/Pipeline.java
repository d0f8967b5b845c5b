package org.greedyfw.core.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Status;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Hands subproblems to threads so that timing decides nothing.
 *
 * <p>Subproblems enter a window of fixed length, each with the best value of that moment, and their
 * findings are taken up in the same order. The window is filled before the oldest findings are
 * looked at. So every choice depends on earlier findings alone, and no thread waits at a barrier.
 */
final class Pipeline<N, S> {
  static final int WINDOW = 64;

  private final Tree<N, S> tree;
  private final Listener listener;
  private final Clock clock;
  private final Frontier<N> frontier;
  private final Deque<Task<N, S>> window = new ArrayDeque<>();

  /** The tasks of the window that no thread has taken. */
  private final Deque<Task<N, S>> waiting = new ArrayDeque<>();

  private @Nullable S solution;
  private double best = Double.NEGATIVE_INFINITY;
  private double cutoff = Double.NEGATIVE_INFINITY;

  /** The highest bound of all that is no longer open. */
  private double closed = Double.NEGATIVE_INFINITY;

  private long nodes;
  private boolean stopped;

  static final class Task<N, S> {
    final Node<N> node;
    final Findings<N, S> findings;
    private boolean done;

    private Task(Node<N> node, Findings<N, S> findings) {
      this.node = node;
      this.findings = findings;
    }
  }

  private record Ending<S>(
      Optional<S> solution, double value, double bound, long nodes, Status status)
      implements Verdict<S> {}

  Pipeline(Tree<N, S> tree, long memory, Listener listener, Clock clock) {
    this.tree = tree;
    this.listener = listener;
    this.clock = clock;
    frontier = new Frontier<>(memory);
    Findings<N, S> first = new Findings<>(tree, Double.POSITIVE_INFINITY, best, clock);
    tree.begin(first);
    takeUp(first);
  }

  /** Takes a finished task back, and waits for another. Null once the search is over. */
  synchronized @Nullable Task<N, S> next(@Nullable Task<N, S> finished) {
    if (finished != null) {
      finished.done = true;
      nodes++;
    }
    while (!stopped && !clock.isOver()) {
      advance();
      if (!waiting.isEmpty() || window.isEmpty()) {
        notifyAll();
        return waiting.poll();
      }
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return null;
  }

  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  /** Sums up, once no thread is at work. A visit that threw counts as not made. */
  synchronized Verdict<S> finish() {
    for (Task<N, S> task : window) {
      if (task.done) {
        takeUp(task.findings);
      } else {
        frontier.add(task.node);
      }
    }
    window.clear();
    double bound = bound();
    listener.onTree(best, bound, frontier.size());
    return new Ending<>(Optional.ofNullable(solution), best, bound, nodes, status(bound));
  }

  private Status status(double bound) {
    if (bound <= cutoff) {
      return Status.CONVERGED;
    }
    if (clock.isCancelled()) {
      return Status.INTERRUPTED;
    }
    if (clock.isOver()) {
      return Status.TIME_LIMIT;
    }
    return frontier.size() == 0 ? Status.STALLED : Status.INTERRUPTED;
  }

  private void advance() {
    while (true) {
      if (window.size() < WINDOW && frontier.size() > 0) {
        admit(frontier.remove());
      } else if (!window.isEmpty() && window.element().done) {
        takeUp(window.remove().findings);
      } else {
        listener.onTree(best, bound(), (long) frontier.size() + window.size());
        return;
      }
    }
  }

  private void admit(Node<N> node) {
    if (!closes(node.bound())) {
      Task<N, S> task = new Task<>(node, new Findings<>(tree, node.bound(), best, clock));
      window.add(task);
      waiting.add(task);
    }
  }

  private void takeUp(Findings<N, S> findings) {
    if (findings.solution != null && findings.best() > best) {
      solution = findings.solution;
      best = findings.best();
      cutoff = findings.cutoff();
    }
    closed = Math.max(closed, findings.leftOut());
    for (Node<N> part : findings.parts) {
      double bound = findings.within(part.bound());
      if (!closes(bound)) {
        frontier.add(new Node<>(part.subproblem(), bound, part.bytes()));
      }
    }
  }

  private boolean closes(double bound) {
    if (bound <= cutoff) {
      closed = Math.max(closed, bound);
    }
    return bound <= cutoff;
  }

  private double bound() {
    double bound = Math.max(Math.max(best, closed), frontier.bound());
    for (Task<N, S> task : window) {
      bound = Math.max(bound, task.node.bound());
    }
    return bound;
  }
}
