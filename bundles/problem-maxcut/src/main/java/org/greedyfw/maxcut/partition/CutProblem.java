package org.greedyfw.maxcut.partition;

import java.util.stream.IntStream;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/** Max-Cut as sᵀ(L/4)s, where L is the Laplacian. */
final class CutProblem implements SignProblem {
  private static final int FRACTION_BITS = 52;

  private final SparseMatrix weights;
  private final SymmetricMatrix adjacency;

  CutProblem(Graph graph) {
    weights = graph.weights();
    adjacency = SymmetricMatrix.of(graph);
  }

  SymmetricMatrix adjacency() {
    return adjacency;
  }

  @Override
  public SymmetricMatrix matrix() {
    return adjacency.times(-1).plusDiagonal(this::degree).times(0.25);
  }

  /** The greatest common divisor of the weights, each of which is a whole number times 2ᵏ. */
  @Override
  public double granularity() {
    if (IntStream.range(0, weights.rows()).anyMatch(vertex -> doubt(vertex) > 0)) {
      return 0;
    }
    double divisor = 0;
    for (int k = 0; k < weights.entries(); k++) {
      divisor = commonDivisor(divisor, weights.value(k));
    }
    return divisor;
  }

  /** The weight of the edges between different signs. */
  @Override
  public RigorousSum value(byte[] signs) {
    RigorousSum cut = RigorousSum.of(0);
    for (int vertex = 0; vertex < signs.length; vertex++) {
      // Every edge of the cut has exactly one end on this side.
      if (signs[vertex] != signs[0]) {
        cut.widen(doubt(vertex));
        for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
          cut.add(signs[weights.column(k)] == signs[vertex] ? 0 : weights.value(k));
        }
      }
    }
    return cut;
  }

  /** Whether every positive edge is cut and no negative one, whatever rounding did to them. */
  @Override
  public boolean isPerfect(byte[] signs) {
    for (int vertex = 0; vertex < signs.length; vertex++) {
      for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
        int other = weights.column(k);
        double gain = signs[other] == signs[vertex] ? -weights.value(k) : weights.value(k);
        if (gain < Math.min(doubt(vertex), doubt(other))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The sum of the weights at a vertex, without its loop. Its error covers the loop's too. */
  RigorousSum degree(int vertex) {
    RigorousSum degree = adjacency.roundoff(vertex);
    for (int k = weights.rowStart(vertex); k < weights.rowStart(vertex + 1); k++) {
      degree.add(weights.value(k));
    }
    return degree;
  }

  /** The greatest number of which both are whole multiples. */
  static double commonDivisor(double a, double b) {
    if (a == 0 || b == 0 || a == b) {
      return Math.max(Math.abs(a), Math.abs(b));
    }
    int powerA = lowestBit(a);
    int powerB = lowestBit(b);
    long odd = (long) Math.scalb(Math.abs(a), -powerA);
    for (long rest = odd == 1 ? 0 : (long) Math.scalb(Math.abs(b), -powerB); rest != 0; ) {
      long remainder = odd % rest;
      odd = rest;
      rest = remainder;
    }
    return Math.scalb((double) odd, Math.min(powerA, powerB));
  }

  private static int lowestBit(double x) {
    int last = Math.max(Math.getExponent(x), Double.MIN_EXPONENT) - FRACTION_BITS;
    return last + Long.numberOfTrailingZeros(Double.doubleToRawLongBits(x) | 1L << FRACTION_BITS);
  }

  private double doubt(int vertex) {
    return adjacency.roundoff(vertex).error();
  }
}
