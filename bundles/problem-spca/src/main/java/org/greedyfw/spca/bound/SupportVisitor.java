package org.greedyfw.spca.bound;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.tree.Visit;
import org.jspecify.annotations.Nullable;

/** Bounds and splits choices of variables, on one thread. */
final class SupportVisitor
    implements BiConsumer<SupportTree.Choice, Visit<SupportTree.Choice, double[]>> {
  /** The weights are found anew once the free variables have shrunk to this share. */
  private static final double SHRUNK = 0.85;

  private final SupportTree tree;
  private final Complement bounding;
  private final Complement plain;

  SupportVisitor(SupportTree tree) {
    this.tree = tree;
    bounding = new Complement(tree.majorant, tree.cardinality);
    plain = tree.nonnegative ? new Complement(tree.matrix, tree.cardinality) : bounding;
  }

  @Override
  public void accept(SupportTree.Choice choice, Visit<SupportTree.Choice, double[]> visit) {
    int[] free =
        Arrays.copyOfRange(
            choice.others,
            choice.fixed.length == tree.cardinality ? choice.others.length : choice.from,
            choice.others.length);
    try {
      while (free != null && !visit.isPruned() && !visit.clock().isOver()) {
        free = examine(choice.fixed, free, visit);
      }
    } catch (CancellationException timeIsUp) {
      // The choice keeps the bound that it has.
    }
  }

  /** The variables that are still free if it must be examined again, and otherwise null. */
  private int @Nullable [] examine(
      int[] fixed, int[] free, Visit<SupportTree.Choice, double[]> visit) {
    int room = tree.cardinality - fixed.length;
    int[] all = join(fixed, free);
    int breach = bounding.eliminate(all, fixed.length, level(visit));
    if (breach != Complement.HOLDS) {
      if (improve(breach < fixed.length ? fixed : join(fixed, all[breach]), visit)) {
        return free;
      }
      if (tree.nonnegative) {
        splitWithoutBound(fixed, free, breach - fixed.length, visit);
      }
      return null;
    }
    if (room <= 1 || bounding.holdsForAll()) {
      visit.tighten(visit.cutoff());
      return null;
    }
    if (free.length <= room && improve(all, visit)) {
      return free;
    }
    return narrowOrSplit(fixed, free, room, visit);
  }

  /**
   * Drops the variables that are too light even beside the heaviest. Then each part fixes one, in
   * the order of their weights, and leaves out those before it.
   */
  private int @Nullable [] narrowOrSplit(
      int[] fixed, int[] free, int room, Visit<SupportTree.Choice, double[]> visit) {
    double[] weights = bounding.weights(room, visit.clock());
    int[] order = sortDown(weights, free);
    double others = sum(weights, 0, room - 1);
    int kept = order.length;
    while (kept > 0 && bounding.excess(others + weights[kept - 1], room) == 0) {
      kept--;
    }
    visit.tighten(above(sum(weights, 0, room), room, visit));
    int[] left = Arrays.copyOf(order, kept);
    if (kept <= SHRUNK * order.length) {
      return left;
    }
    visit.drop(visit.cutoff());
    // With free signs a support gains by any further variable, so only full ones matter.
    int parts = tree.nonnegative ? kept : Math.max(1, kept - room + 1);
    for (int place = parts - 1; place >= 0; place--) {
      double bound = above(sum(weights, place, place + room), room, visit);
      if (bound > visit.cutoff()) {
        visit.branch(new SupportTree.Choice(join(fixed, left[place]), left, place + 1), bound);
      }
    }
    return null;
  }

  /**
   * The positive part reaches the level where the matrix need not.
   *
   * @param culprit the place of the free variable that takes it there; negative if none is needed
   */
  private void splitWithoutBound(
      int[] fixed, int[] free, int culprit, Visit<SupportTree.Choice, double[]> visit) {
    if (culprit >= 0) {
      int[] rest = Arrays.stream(free).filter(j -> j != free[culprit]).toArray();
      visit.branch(new SupportTree.Choice(fixed, rest, 0), visit.bound());
      visit.branch(new SupportTree.Choice(join(fixed, free[culprit]), rest, 0), visit.bound());
      return;
    }
    boolean settled =
        plain.eliminate(fixed, fixed.length, level(visit)) == Complement.HOLDS
            || yieldsToSmaller(fixed);
    visit.drop(settled ? visit.cutoff() : visit.bound());
    for (int place = free.length - 1; place >= 0; place--) {
      visit.branch(
          new SupportTree.Choice(join(fixed, free[place]), free, place + 1), visit.bound());
    }
  }

  /**
   * If the leading eigenvector has both signs, any positive direction can turn towards it, losing
   * no variance, until a loading is zero. That smaller support is in another part of the tree.
   */
  private boolean yieldsToSmaller(int[] support) {
    double[] x = leadingEigenvector(support);
    double variance = tree.variance(x);
    double level = variance + tree.margin(variance, support.length) / 2;
    return Arrays.stream(x).anyMatch(entry -> entry < 0)
        && plain.eliminate(support, support.length, level) == Complement.HOLDS;
  }

  private boolean improve(int[] support, Visit<?, double[]> visit) {
    double[] x = leadingEigenvector(support);
    double before = visit.best();
    if (!tree.nonnegative || Arrays.stream(x).allMatch(entry -> entry >= 0)) {
      visit.offer(x, tree.variance(x));
    }
    return visit.best() > before;
  }

  /** Its entries do not add up to less than zero. */
  private double[] leadingEigenvector(int[] support) {
    int size = support.length;
    double[][] block = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] row = tree.matrix[support[a]];
      Arrays.setAll(block[a], b -> row[support[b]]);
    }
    Factorisations.Eigensystem system = tree.factorisations.eigensystem(DenseMatrix.of(block));
    double sign =
        Math.copySign(
            1, IntStream.range(0, size).mapToDouble(a -> system.vector(size - 1, a)).sum());
    double[] x = new double[tree.matrix.length];
    for (int a = 0; a < size; a++) {
      x[support[a]] = sign * system.vector(size - 1, a);
    }
    return x;
  }

  /** What holds in floating point at this level holds exactly at the cutoff. */
  private double level(Visit<?, ?> visit) {
    return visit.cutoff() - tree.margin(visit.cutoff(), tree.matrix.length);
  }

  private double above(double weight, int room, Visit<?, ?> visit) {
    double excess = bounding.excess(weight, room);
    return excess == 0 ? visit.cutoff() : Math.nextUp(visit.cutoff() + excess);
  }

  /**
   * Sorts the weights in place, each rounded up a little, and returns the variables in that order.
   */
  private static int[] sortDown(double[] weights, int[] variables) {
    long mask = 2L * Integer.highestOneBit(weights.length) - 1;
    long[] keys = new long[weights.length];
    Arrays.setAll(
        keys, a -> (Double.doubleToLongBits(Math.min(weights[a], Double.MAX_VALUE)) & ~mask) | a);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int a = 0; a < keys.length; a++) {
      long key = keys[keys.length - 1 - a];
      order[a] = variables[(int) (key & mask)];
      weights[a] = Double.longBitsToDouble(key | mask);
    }
    return order;
  }

  private static double sum(double[] weights, int from, int to) {
    double sum = 0;
    for (int a = from; a < Math.min(to, weights.length); a++) {
      sum += weights[a];
    }
    return sum;
  }

  private static int[] join(int[] first, int... rest) {
    int[] all = Arrays.copyOf(first, first.length + rest.length);
    System.arraycopy(rest, 0, all, first.length, rest.length);
    return all;
  }
}
