package org.greedyfw.maxcut.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * A model to minimise as a graph with one more vertex, in which its value is a constant less the
 * cut.
 *
 * <p>Let xᵢ be 1 where vertex i lies across from the extra one. Then 2xᵢxⱼ is xᵢ + xⱼ, less 1 if i
 * and j are cut, so −xᵀQx is the cut with weights qᵢⱼ and, to the extra vertex, −Σⱼqᵢⱼ.
 *
 * <p>Let a spin be −1 there instead. Then sᵢsⱼ is 1, less 2 if i and j are cut, so the value is
 * that of all spins up, less the cut with weights 4qᵢⱼ and, to the extra vertex, 2qᵢᵢ.
 */
final class ModelGraph {
  final Graph graph;

  private final SymmetricMatrix q;
  private final double offset;
  private final boolean spins;

  @FunctionalInterface
  private interface EntryVisitor {
    void visit(int row, int column, double value);
  }

  /** Turns the sign of a model that maximises. */
  ModelGraph(BinaryModel model) {
    q = withFormingErrors(model.maximises() ? model.matrix().times(-1) : model.matrix());
    offset = model.maximises() ? -model.offset() : model.offset();
    spins = model.isSpin();
    graph = toGraph();
  }

  /**
   * The value of the empty cut. Over spins, it allows for all that rounding took from the matrix.
   */
  RigorousSum constant() {
    RigorousSum constant = spins ? value(ones(index -> false)) : RigorousSum.of(offset);
    for (int i = 0; spins && i < q.size(); i++) {
      constant.widen(q.roundoff(i).error());
    }
    return constant;
  }

  /** The variables that are 1, given the vertices that lie across from the extra one. */
  BitSet ones(IntPredicate across) {
    BitSet ones = new BitSet();
    IntStream.range(0, q.size()).forEach(i -> ones.set(i, across.test(i) != spins));
    return ones;
  }

  RigorousSum value(BitSet ones) {
    IntToDoubleFunction x = i -> ones.get(i) ? 1 : spins ? -1 : 0;
    RigorousSum value = RigorousSum.of(offset);
    for (int i = 0; i < q.size(); i++) {
      if (x.applyAsDouble(i) != 0) {
        value.add(x.applyAsDouble(i) * q.get(i, i)).addProduct(x.applyAsDouble(i), q.roundoff(i));
      }
    }
    forEachAboveDiagonal(
        q, (i, j, entry) -> value.add(x.applyAsDouble(i) * x.applyAsDouble(j) * 2 * entry));
    return value;
  }

  /** An entry that rounding has changed may be zero here, and so be missing from the graph. */
  boolean isExact() {
    return IntStream.range(0, q.size()).allMatch(i -> q.roundoff(i).error() == 0);
  }

  private Graph toGraph() {
    int size = q.size();
    Graph.Builder edges = Graph.builder(size + 1);
    RigorousSum[] extraWeights = new RigorousSum[size];
    double factor = spins ? 2 : -1;
    Arrays.setAll(
        extraWeights, i -> RigorousSum.of(factor * q.get(i, i)).addProduct(factor, q.roundoff(i)));
    forEachAboveDiagonal(
        q,
        (i, j, entry) -> {
          edges.addEdge(i, j, finite(spins ? 4 * entry : entry, i));
          if (!spins) {
            extraWeights[i].add(-entry);
            extraWeights[j].add(-entry);
          }
        });
    for (int i = 0; i < size; i++) {
      finite(extraWeights[i].value(), i);
      edges.addEdge(i, size, extraWeights[i]);
    }
    return edges.build();
  }

  private static double finite(double weight, int row) {
    if (!Double.isFinite(weight)) {
      throw new InputException("the sum of row " + (row + 1) + " of the matrix is not finite");
    }
    return weight;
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
