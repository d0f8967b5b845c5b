package org.greedyfw.maxcut.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.MaxCut;
import org.greedyfw.maxcut.Partition;
import org.greedyfw.maxcut.Qubo;
import org.greedyfw.maxcut.exact.Units;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * QUBO as Max-Cut. Let xᵢ be 1 where vertex i lies across from an extra vertex. Then 2xᵢxⱼ is xᵢ +
 * xⱼ, less 1 if i and j are cut, so −xᵀQx is the cut with weights qᵢⱼ and, to the extra vertex,
 * −Σⱼqᵢⱼ.
 */
@Component(service = Qubo.class)
public final class QuboSolver implements Qubo {
  private final MaxCut maxCut;

  /** Takes the solver of the equivalent graph. */
  @Activate
  public QuboSolver(@Reference MaxCut maxCut) {
    this.maxCut = maxCut;
  }

  @FunctionalInterface
  private interface EntryVisitor {
    void visit(int row, int column, double value);
  }

  @Override
  public Partition solve(SymmetricMatrix matrix, CutOptions options, Settings settings) {
    SymmetricMatrix q = withFormingErrors(matrix);
    int size = q.size();
    CutOptions turned = options.withSearchListener(cut -> options.searchListener().accept(0 - cut));
    Partition cut = maxCut.solve(toGraph(q), turned, settings);
    BitSet ones = new BitSet();
    for (int i = 0; i < size; i++) {
      ones.set(i, cut.side(i) != cut.side(size));
    }
    RigorousSum value = RigorousSum.of(0);
    ones.stream().forEach(i -> value.add(q.get(i, i)).addProduct(1, q.roundoff(i)));
    forEachAboveDiagonal(q, (i, j, entry) -> value.add(ones.get(i) && ones.get(j) ? 2 * entry : 0));
    // An entry that rounding has changed may be zero here, and so be missing from the graph.
    boolean flawless =
        cut.isOptimal()
            && cut.shortfall() == 0
            && IntStream.range(0, size).allMatch(i -> q.roundoff(i).error() == 0);
    double shortfall =
        flawless ? 0 : Math.max(0, RigorousSum.of(cut.bound()).addProduct(1, value).upper());
    boolean optimal =
        flawless
            || (options.isExact()
                && cut.isOptimal()
                && shortfall <= Units.TOLERANCE * -value.upper());
    return new Split(
        size,
        ones,
        value.value(),
        0 - cut.bound(),
        cut.isProved(),
        shortfall,
        optimal,
        options.isExact() && cut.isOptimal() && !optimal ? Status.STALLED : cut.status(),
        cut.searchSeconds(),
        cut.nodes(),
        cut.relaxation());
  }

  /** Adds to the roundoff what is lost where entries are formed from the matrix's parts. */
  private static SymmetricMatrix withFormingErrors(SymmetricMatrix q) {
    if (q.terms().isEmpty() && Math.abs(q.scale()) == 1) {
      return q;
    }
    double[] magnitudes = q.radii();
    for (SymmetricMatrix.RankOne term : q.terms()) {
      double length = IntStream.range(0, q.size()).mapToDouble(i -> Math.abs(term.get(i))).sum();
      Arrays.setAll(
          magnitudes,
          i ->
              magnitudes[i]
                  + Math.abs(term.weight() * term.get(i)) * length
                  + Math.abs(q.diagonalPart(i)));
    }
    double roundings = 1 + 3.0 * q.terms().size();
    return q.plusDiagonal(i -> RigorousSum.of(0).widen(roundings * Math.ulp(magnitudes[i])));
  }

  private static Graph toGraph(SymmetricMatrix q) {
    int size = q.size();
    Graph.Builder graph = Graph.builder(size + 1);
    RigorousSum[] extraWeights = new RigorousSum[size];
    Arrays.setAll(extraWeights, i -> RigorousSum.of(-q.get(i, i)).addProduct(-1, q.roundoff(i)));
    forEachAboveDiagonal(
        q,
        (i, j, entry) -> {
          graph.addEdge(i, j, entry);
          extraWeights[i].add(-entry);
          extraWeights[j].add(-entry);
        });
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(extraWeights[i].value())) {
        throw new InputException("the sum of row " + (i + 1) + " of the matrix is not finite");
      }
      graph.addEdge(i, size, extraWeights[i]);
    }
    return graph.build();
  }

  private static void forEachAboveDiagonal(SymmetricMatrix q, EntryVisitor visitor) {
    for (int i = 0; i < q.size(); i++) {
      if (q.terms().isEmpty() && q.base() instanceof SparseMatrix sparse) {
        for (int k = sparse.rowStart(i); k < sparse.rowStart(i + 1); k++) {
          visitAbove(i, sparse.column(k), q.scale() * sparse.value(k), visitor);
        }
      } else {
        for (int j = i + 1; j < q.size(); j++) {
          visitAbove(i, j, q.get(i, j), visitor);
        }
      }
    }
  }

  private static void visitAbove(int row, int column, double value, EntryVisitor visitor) {
    if (column > row && value != 0) {
      visitor.visit(row, column, value);
    }
  }
}
