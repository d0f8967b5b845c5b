package org.greedyfw.spca.bound;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.greedyfw.api.Clock;

/**
 * Tests whether a level τ is above the eigenvalues of some fixed variables with any few free ones.
 *
 * <p>Cholesky's steps on the fixed variables turn τI − C into a matrix on the free ones. Scaled to
 * a unit diagonal that is I − N, and the level holds for a choice of free variables if their part
 * of N has no eigenvalue above 1. With r of them, that eigenvalue is at most √(1 − 1/r)·‖N‖_F.
 */
final class Complement {
  static final int HOLDS = -1;

  private final double[][] matrix;
  private final double[][] factor;
  private final double[][] whole;
  private final double[] scales;
  private final double[] row;
  private final Largest largest;
  private int[] variables = new int[0];
  private int fixed;

  /** The largest entry on the diagonal before it is scaled. */
  private double widest;

  Complement(double[][] matrix, int cardinality) {
    this.matrix = matrix;
    factor = new double[cardinality][matrix.length];
    whole =
        new double[mostInWhole(matrix.length, cardinality)]
            [mostInWhole(matrix.length, cardinality)];
    scales = new double[matrix.length];
    row = new double[matrix.length];
    largest = new Largest(cardinality);
  }

  static double bytes(int variables, int cardinality) {
    return 8.0 * cardinality * variables + 8 * Math.pow(mostInWhole(variables, cardinality), 2);
  }

  /**
   * Takes out the first {@code count} variables.
   *
   * @return the place of a variable that reaches the level with the fixed ones before it, if any
   */
  int eliminate(int[] all, int count, double level) {
    variables = all;
    fixed = count;
    for (int b = 0; b < all.length; b++) {
      scales[b] = level - matrix[all[b]][all[b]];
    }
    for (int a = 0; a < count; a++) {
      if (!(scales[a] > Double.MIN_NORMAL)) {
        return a;
      }
      double pivot = Math.sqrt(scales[a]);
      loadRow(a, a);
      for (int b = a + 1; b < all.length; b++) {
        factor[a][b] = row[b] / pivot;
        scales[b] -= factor[a][b] * factor[a][b];
      }
    }
    widest = 0;
    for (int b = count; b < all.length; b++) {
      if (!(scales[b] > Double.MIN_NORMAL)) {
        return b;
      }
      widest = Math.max(widest, scales[b]);
      scales[b] = 1 / Math.sqrt(scales[b]);
    }
    return HOLDS;
  }

  /** For each free variable, the most that its row can add to ‖N‖² among {@code room} of them. */
  double[] weights(int room, Clock clock) {
    double[] weights = new double[variables.length - fixed];
    for (int a = fixed; a < variables.length; a++) {
      if ((a - fixed) % 256 == 255 && clock.isOver()) {
        throw new CancellationException();
      }
      loadRow(a, fixed);
      double own = scales[a];
      for (int b = fixed; b < variables.length; b++) {
        double entry = row[b] * own * scales[b];
        row[b] = entry * entry;
      }
      Arrays.fill(row, 0, fixed, 0);
      row[a] = 0;
      weights[a - fixed] = largest.select(row, variables.length, room - 1).sum();
    }
    return weights;
  }

  /**
   * How far above the level an eigenvalue can be, if the weights of the chosen variables add up to
   * this. Where N ⪯ νI, adding ν − 1 times its diagonal makes the unscaled matrix semidefinite.
   */
  double excess(double weight, int room) {
    double eigenvalue =
        Math.sqrt(weight * (room - 1) / room) * (1 + (2 * room + 16) * Math.ulp(1.0));
    return Math.max(0, eigenvalue - 1) * widest;
  }

  /**
   * Whether the level holds even for all the free variables together. False if they are too many.
   */
  boolean holdsForAll() {
    int size = variables.length - fixed;
    for (int a = 0; a < size && size <= whole.length; a++) {
      loadRow(fixed + a, fixed);
      double[] own = whole[a];
      for (int b = a + 1; b < size; b++) {
        own[b] = -row[fixed + b] * scales[fixed + a] * scales[fixed + b];
      }
      own[a] = 1;
      for (int earlier = 0; earlier < a; earlier++) {
        addMultiple(-whole[earlier][a], whole[earlier], own, a, size);
      }
      if (!(own[a] > Double.MIN_NORMAL)) {
        return false;
      }
      double pivot = Math.sqrt(own[a]);
      for (int b = a; b < size; b++) {
        own[b] /= pivot;
      }
    }
    return size <= whole.length;
  }

  /** The negated row of what this many steps leave, off the diagonal. */
  private void loadRow(int a, int steps) {
    double[] source = matrix[variables[a]];
    for (int b = steps; b < variables.length; b++) {
      row[b] = source[variables[b]];
    }
    for (int step = 0; step < steps; step++) {
      addMultiple(factor[step][a], factor[step], row, steps, variables.length);
    }
  }

  private static void addMultiple(double times, double[] x, double[] sum, int from, int to) {
    for (int b = from; b < to; b++) {
      sum[b] += times * x[b];
    }
  }

  /** Many more variables than a component has would seldom stay below its variance. */
  private static int mostInWhole(int variables, int cardinality) {
    return (int) Math.min(variables, 4L * cardinality + 16);
  }
}
