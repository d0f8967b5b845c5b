package org.greedyfw.maxcut.exact;

import java.util.List;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Backend;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.maxcut.exact.bound.CutVisitor;
import org.greedyfw.maxcut.exact.graph.Piece;
import org.greedyfw.maxcut.exact.graph.Reduction;
import org.greedyfw.maxcut.exact.kernel.Kernels;

/** Searches for the maximum cut of a graph until it is proved, or the clock is over. */
public final class ExactCuts {
  /** A smaller piece is done before the JIT could have compiled the vector kernels. */
  private static final int LEAST_FOR_VECTORS = 32;

  private final TreeSearch search;
  private final Factorisations factorisations;
  private final Backend cpu;

  /** The best cut that the search knows, and a bound that holds in exact arithmetic. */
  public static final class Result {
    public final byte[] signs;
    public final double bound;
    public final long nodes;

    private Result(byte[] signs, double bound, long nodes) {
      this.signs = signs;
      this.bound = bound;
      this.nodes = nodes;
    }
  }

  /** The backend only tells whether this JVM is fit for vector kernels. */
  public ExactCuts(TreeSearch search, Factorisations factorisations, Backend cpu) {
    this.search = search;
    this.factorisations = factorisations;
    this.cpu = cpu;
  }

  /** Gets the kernels for a graph of this size compiled, which other work may overlap. */
  public Kernels kernels(int vertices) {
    if (vertices < LEAST_FOR_VECTORS) {
      return Kernels.choose(false);
    }
    try (Workers alone = new Workers(1);
        Workspace workspace = cpu.open(alone)) {
      return Kernels.choose(workspace.kernel().equals("vector"));
    }
  }

  /**
   * Searches from a known cut.
   *
   * @param ceiling a proved bound, which the listener sees until the search has a better one
   */
  public Result solve(
      SymmetricMatrix adjacency,
      Units units,
      byte[] start,
      double ceiling,
      Settings settings,
      Clock clock) {
    double bytes = (double) Reduction.BYTES_PER_END * (adjacency.entries() + adjacency.size());
    if (!fits(bytes, settings)) {
      return new Result(start, Double.POSITIVE_INFINITY, 0);
    }
    settings.listener().onActivity("reducing the graph");
    Reduction reduction = reduction(adjacency, units);
    List<Piece> pieces = Piece.of(reduction.reduce(clock));
    PieceTree.Context context =
        new PieceTree.Context(
            units.isWhole(),
            units.tolerance(),
            reduction.offset() / pieces.size(),
            settings.seed(),
            this::kernels,
            factorisations);
    List<PieceTree> trees =
        pieces.stream().map(piece -> new PieceTree(piece, start, context)).toList();
    TreeListener inWeights =
        new TreeListener(
            settings.listener(),
            best -> best * units.unit(),
            bound -> Math.min(ceiling, units.weightAbove(bound)));
    Forest forest = new Forest(search, trees, reduction.offset(), settings.withListener(inWeights));
    if (pieces.stream().allMatch(piece -> fits(CutVisitor.bytes(piece.graph), settings))) {
      forest.run(clock);
    }
    byte[] signs = start.clone();
    trees.forEach(tree -> tree.piece.insert(tree.signs, signs));
    reduction.complete(signs);
    return new Result(signs, units.weightAbove(forest.bound()), forest.nodes);
  }

  private static boolean fits(double bytes, Settings settings) {
    boolean fits = bytes <= Memory.limit() / 2.0;
    if (!fits) {
      settings.note(
          "the graph is too large for an exact search in the memory that this process may use");
    }
    return fits;
  }

  /**
   * Rounding may have taken a little from the weights at a vertex. A cut then loses at most that
   * much for each vertex across from the last one, which an edge to the last one makes up for.
   */
  private static Reduction reduction(SymmetricMatrix adjacency, Units units) {
    Reduction reduction = new Reduction(adjacency.size());
    int last = adjacency.size() - 1;
    for (int i = 0; i < last; i++) {
      int vertex = i;
      adjacency.forEachOffDiagonal(
          vertex,
          (weight, other) -> {
            if (other > vertex) {
              reduction.addEdge(vertex, other, units.count(weight));
            }
          });
      if (!units.isWhole()) {
        reduction.addEdge(vertex, last, adjacency.roundoff(vertex).error());
      }
    }
    return reduction;
  }
}
