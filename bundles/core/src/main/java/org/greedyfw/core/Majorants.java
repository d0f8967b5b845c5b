package org.greedyfw.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Sums of squares that are at least ⟨x, Ax⟩ over the ranges, in exact arithmetic. The rows are
 * weighed by the widths of the variables' ranges, so that the units of the variables do not matter.
 */
final class Majorants {
  /** The most work for eigenvalues, as the sum of the cubes of the blocks' sizes. */
  private static final double MOST_CUBES = 1.3e8;

  /** An eigenvalue below this part of the largest is left to the diagonal. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final double NARROWEST = 0x1p-7;

  private final SymmetricMatrix matrix;
  private final Ranges ranges;

  /** Powers of two. */
  private final double[] widths;

  /** Sets of two or more variables that the base joins. */
  private final List<int[]> blocks = new ArrayList<>();

  Majorants(SymmetricMatrix matrix, Ranges ranges) {
    this.matrix = matrix;
    this.ranges = ranges;
    widths = new double[matrix.size()];
    Arrays.setAll(widths, j -> ranges.most[j] - ranges.least[j]);
    double narrowest =
        Arrays.stream(widths).filter(width -> width > 0 && Double.isFinite(width)).min().orElse(1);
    Arrays.setAll(
        widths,
        j ->
            Math.scalb(
                1.0,
                Math.getExponent(
                    Double.isFinite(widths[j])
                        ? Math.max(widths[j], 1e-6 * narrowest)
                        : narrowest)));
    findBlocks();
  }

  boolean isSeparable() {
    return blocks.isEmpty();
  }

  /** A square for each eigenvector of each block; empty if the blocks are too large. */
  Optional<List<Square>> spectral(Factorisations factorisations) {
    if (blocks.stream().mapToDouble(block -> Math.pow(block.length, 3)).sum() > MOST_CUBES) {
      return Optional.empty();
    }
    List<Square> squares = new ArrayList<>();
    double[] excess = new double[matrix.size()];
    for (int[] block : blocks) {
      int[] used =
          Arrays.stream(block).filter(j -> ranges.least[j] != 0 || ranges.most[j] != 0).toArray();
      if (used.length > 0) {
        decompose(used, factorisations, squares, excess);
      }
    }
    squares.addAll(withDiagonal(excess));
    return Optional.of(squares);
  }

  /** Diag(r) less the base's off-diagonal part is positive semidefinite for these r. */
  double[] radii(Factorisations factorisations, Clock clock) {
    return new DominantDiagonal(matrix, widths).find(factorisations, clock);
  }

  /** The squares of A's rank-one terms, and of its diagonal plus {@code excess}. */
  List<Square> withDiagonal(double[] excess) {
    List<Square> squares = new ArrayList<>();
    double[] one = {1};
    for (int j = 0; j < excess.length; j++) {
      double weight = matrix.roundoff(j).add(matrix.diagonalPart(j)).add(excess[j]).upper();
      if (weight > 0) {
        squares.add(new Square(weight, new int[] {j}, one, ranges));
      }
    }
    for (SymmetricMatrix.RankOne term : matrix.terms()) {
      if (term.weight() > 0) {
        int[] all = IntStream.range(0, excess.length).toArray();
        squares.add(
            new Square(
                term.weight(), all, Arrays.stream(all).mapToDouble(term::get).toArray(), ranges));
      }
    }
    return squares;
  }

  /** The squares take the block's diagonal along, and what they miss goes back to it. */
  private void decompose(
      int[] block, Factorisations factorisations, List<Square> squares, double[] excess) {
    int size = block.length;
    double[] scales = Arrays.stream(block).mapToDouble(this::scale).toArray();
    double[][] rest = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        double entry =
            a == b
                ? matrix.diagonalPart(block[a])
                : matrix.scale() * matrix.base().get(block[a], block[b]);
        rest[a][b] = entry * scales[a] * scales[b];
      }
    }
    double[] terms = Arrays.stream(rest).mapToDouble(Majorants::magnitudes).toArray();
    Factorisations.Eigensystem system = factorisations.eigensystem(DenseMatrix.of(rest));
    for (int k = size - 1;
        k >= 0 && system.value(k) > NEGLIGIBLE * Math.abs(system.value(size - 1));
        k--) {
      int index = k;
      double[] u = IntStream.range(0, size).mapToDouble(a -> system.vector(index, a)).toArray();
      double length = magnitudes(u);
      for (int a = 0; a < size; a++) {
        double factor = system.value(k) * u[a];
        terms[a] += Math.abs(factor) * length;
        for (int b = 0; b < size; b++) {
          rest[a][b] -= factor * u[b];
        }
      }
      squares.add(
          new Square(
              system.value(k),
              block,
              IntStream.range(0, size).mapToDouble(a -> u[a] / scales[a]).toArray(),
              ranges));
    }
    for (int a = 0; a < size; a++) {
      // Each entry of the rest has been rounded at most size + 3 times, and so has their sum.
      double missed = magnitudes(rest[a]) + 4 * (size + 3) * Math.ulp(terms[a]);
      excess[block[a]] =
          RigorousSum.of(missed / scales[a] / scales[a])
              .add(-matrix.diagonalPart(block[a]))
              .upper();
    }
  }

  /**
   * What the squares miss grows with a variable's size over its scale, so a narrow range counts as
   * wider.
   */
  private double scale(int j) {
    double width = ranges.most[j] - ranges.least[j];
    return Double.isFinite(width)
        ? Math.scalb(1.0, Math.getExponent(Math.max(width, NARROWEST * Math.abs(ranges.least[j]))))
        : widths[j];
  }

  private static double magnitudes(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }

  private void findBlocks() {
    BitSet seen = new BitSet();
    int[] queue = new int[matrix.size()];
    for (int root = 0; root < queue.length; root = seen.nextClearBit(root)) {
      int[] end = {1};
      queue[0] = root;
      seen.set(root);
      for (int next = 0; next < end[0]; next++) {
        matrix.forEachOffDiagonal(
            queue[next],
            (value, k) -> {
              if (!seen.get(k)) {
                seen.set(k);
                queue[end[0]++] = k;
              }
            });
      }
      if (end[0] > 1) {
        blocks.add(Arrays.copyOf(queue, end[0]));
      }
    }
  }
}
