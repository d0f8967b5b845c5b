package org.greedyfw.maxcut.exact;

import java.util.Comparator;
import java.util.List;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Listener;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.maxcut.exact.bound.CutVisitor;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.graph.Upward;

/** Searches the pieces of a graph in turn, the small ones first, and adds up what they prove. */
final class Forest {
  /** Below this many vertices, starting a thread takes longer than the search. */
  private static final int LEAST_TO_SHARE = 20;

  long nodes;

  private final TreeSearch search;
  private final List<PieceTree> trees;
  private final double offset;
  private final Settings settings;

  /** The settings' listener sees the sums over all pieces and the offset. */
  Forest(TreeSearch search, List<PieceTree> trees, double offset, Settings settings) {
    this.search = search;
    this.trees =
        trees.stream().sorted(Comparator.comparingInt(tree -> tree.piece.graph.ends())).toList();
    this.offset = offset;
    this.settings = settings;
  }

  double bound() {
    return trees.stream().mapToDouble(tree -> tree.bound).reduce(offset, Upward::sum);
  }

  /** Time that the last piece leaves goes to those that ran out of theirs. */
  void run(Clock clock) {
    while (trees.stream().anyMatch(PieceTree::isOpen) && !clock.isOver()) {
      pass(clock);
    }
  }

  private void pass(Clock clock) {
    double[] laterBounds = new double[trees.size() + 1];
    for (int p = trees.size() - 1; p >= 0; p--) {
      laterBounds[p] = Upward.sum(laterBounds[p + 1], trees.get(p).bound);
    }
    double value = offset + trees.stream().mapToDouble(tree -> tree.value).sum();
    double earlierBounds = offset;
    long endsLeft =
        trees.stream().filter(PieceTree::isOpen).mapToLong(tree -> tree.piece.graph.ends()).sum();
    for (int p = 0; p < trees.size(); p++) {
      PieceTree tree = trees.get(p);
      if (tree.isOpen()) {
        int ends = tree.piece.graph.ends();
        double now = clock.seconds();
        // A small piece gets more than its share, since it will seldom need it.
        double share = Math.sqrt((double) ends / endsLeft);
        endsLeft -= ends;
        value -= tree.value;
        Clock own = endsLeft == 0 ? clock : clock.until(now + share * (clock.limit() - now));
        search(tree, among(value, Upward.sum(earlierBounds, laterBounds[p + 1])), own);
        value += tree.value;
      }
      earlierBounds = Upward.sum(earlierBounds, tree.bound);
    }
  }

  private void search(PieceTree tree, Listener listener, Clock clock) {
    CutGraph graph = tree.piece.graph;
    int threads = graph.size() < LEAST_TO_SHARE ? 1 : settings.threads();
    int affordable =
        (int) Math.max(1, Math.min(threads, Memory.limit() / CutVisitor.bytes(graph) / 2));
    Verdict<byte[]> verdict =
        search.maximise(tree, settings.withThreads(affordable).withListener(listener), clock);
    tree.takeUp(verdict);
    nodes += verdict.nodes();
  }

  private Listener among(double otherValues, double otherBounds) {
    return new TreeListener(
        settings.listener(), best -> otherValues + best, bound -> Upward.sum(otherBounds, bound));
  }
}
