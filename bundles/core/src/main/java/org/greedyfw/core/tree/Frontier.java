package org.greedyfw.core.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The open subproblems. They wait in a heap while there is memory. Further ones go on a stack,
 * which is served first, and so grows only with the depth of the tree.
 */
final class Frontier<N> {
  /** The memory of a subproblem's place here. */
  private static final long OVERHEAD = 192;

  private final long memory;

  /** Of equal bounds the newest comes first, which finishes a subtree before it opens another. */
  private final PriorityQueue<Entry<N>> heap =
      new PriorityQueue<>(
          (a, b) -> a.key == b.key ? Long.compare(b.age, a.age) : Double.compare(b.key, a.key));

  private final Deque<Entry<N>> stack = new ArrayDeque<>();
  private long bytes;
  private long added;

  /** In the stack, the key is the highest bound from this entry down. */
  private record Entry<N>(Node<N> node, double key, long age) {}

  Frontier(long memory) {
    this.memory = memory;
  }

  int size() {
    return heap.size() + stack.size();
  }

  /** The highest bound; −∞ if there is none. */
  double bound() {
    return Math.max(key(heap.peek()), key(stack.peek()));
  }

  void add(Node<N> node) {
    if (stack.isEmpty() && bytes + node.bytes() + OVERHEAD <= memory) {
      bytes += node.bytes() + OVERHEAD;
      heap.add(new Entry<>(node, node.bound(), added++));
    } else {
      stack.push(new Entry<>(node, Math.max(node.bound(), key(stack.peek())), added++));
    }
  }

  Node<N> remove() {
    if (!stack.isEmpty()) {
      return stack.pop().node;
    }
    Node<N> node = heap.remove().node;
    bytes -= node.bytes() + OVERHEAD;
    return node;
  }

  private static double key(@Nullable Entry<?> entry) {
    return entry == null ? Double.NEGATIVE_INFINITY : entry.key;
  }
}
