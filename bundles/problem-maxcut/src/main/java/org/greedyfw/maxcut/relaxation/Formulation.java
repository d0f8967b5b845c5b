package org.greedyfw.maxcut.relaxation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Listener;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.bound.Certificate;

/**
 * The matrix that the iteration works with, and the way back to the user's.
 *
 * <p>It may lack the diagonal, which only adds a constant; be scaled by a power of two, which is
 * exact and keeps squares within single precision; and have its rows in another order.
 */
final class Formulation {
  /** Row sums within this many binary orders of 1 need no scaling. */
  private static final int SAFE_EXPONENT = 12;

  private final SymmetricMatrix working;
  private final double[] radii;
  private final double unit;
  private final int[] order;
  private final double[] omittedDiagonal;
  private final double constant;

  Formulation(SymmetricMatrix matrix, boolean keepDiagonal, boolean reorder) {
    int size = matrix.size();
    omittedDiagonal = keepDiagonal ? new double[size] : matrix.diagonal();
    constant = Arrays.stream(omittedDiagonal).sum();
    SymmetricMatrix kept = keepDiagonal ? matrix : matrix.withoutDiagonal();
    double[] givenRadii = kept.radii();
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, givenRadii[i] + Math.abs(kept.diagonalPart(i)));
    }
    if (!Double.isFinite(2 * size * largest + constant)) {
      throw new InputException("the entries are not finite, or so large that their sum is not");
    }
    int exponent = Math.getExponent(largest);
    unit = largest == 0 || Math.abs(exponent) <= SAFE_EXPONENT ? 1 : Math.scalb(1.0, exponent);
    if (reorder && matrix.terms().isEmpty() && matrix.base() instanceof SparseMatrix sparse) {
      order = Colouring.order(sparse);
      kept = kept.reordered(order);
    } else {
      order = IntStream.range(0, size).toArray();
    }
    working = kept.times(1 / unit);
    radii = new double[size];
    Arrays.setAll(radii, i -> givenRadii[order[i]] / unit);
  }

  SymmetricMatrix working() {
    return working;
  }

  /** The radii of the working matrix's Gershgorin discs. */
  double[] radii() {
    return radii;
  }

  /** What 1 in the working matrix is in the user's. */
  double unit() {
    return unit;
  }

  /** The user's number for a working row. */
  int original(int row) {
    return order[row];
  }

  double userObjective(double value) {
    return value * unit + constant;
  }

  double[] userDual(Certificate certificate) {
    double[] dual = new double[order.length];
    for (int i = 0; i < dual.length; i++) {
      dual[order[i]] = certificate.dual(i) * unit + omittedDiagonal[order[i]];
    }
    return dual;
  }

  /** A listener for the working problem that tells {@code listener} in the user's units. */
  Listener translating(Listener listener) {
    return listener.rescaled(unit, constant);
  }
}
