package org.greedyfw.maxcut.exact.bound;

import java.util.stream.IntStream;
import org.greedyfw.maxcut.exact.graph.Quotient;

/** A node of the tree: where its parent's relaxation ended, and one more merge. */
public final class Subproblem {
  final State parent;
  final Merge merge;

  /** What two siblings share. */
  static final class State {
    /** Each vertex's image, as {@link Quotient} takes it. */
    final int[] images;

    final int classes;

    /** Row by row; empty at the root. */
    final float[] factor;

    final Inequalities inequalities;

    /** The multipliers belong to weights that are scaled by 2 to this power. */
    final int exponent;

    final long seed;

    /** The rounds of separation on the way here. */
    final int rounds;

    State(
        int[] images,
        int classes,
        float[] factor,
        Inequalities inequalities,
        int exponent,
        long seed,
        int rounds) {
      this.images = images;
      this.classes = classes;
      this.factor = factor;
      this.inequalities = inequalities;
      this.exponent = exponent;
      this.seed = seed;
      this.rounds = rounds;
    }
  }

  Subproblem(State parent, Merge merge) {
    this.parent = parent;
    this.merge = merge;
  }

  /** The whole of a graph. */
  public static Subproblem root(int vertices, long seed) {
    int[] images = IntStream.range(0, vertices).map(i -> 2 * i).toArray();
    return new Subproblem(
        new State(images, vertices, new float[0], new Inequalities(0, 0), 0, seed, 0), Merge.NONE);
  }

  /** Its memory, if its sibling is gone. */
  public long bytes() {
    return 4L * (parent.images.length + parent.factor.length) + parent.inequalities.bytes() + 256;
  }

  long seed() {
    return parent.seed + (merge.across() ? 1 : 0);
  }

  int classes() {
    return parent.classes - (merge.gone() < 0 ? 0 : 1);
  }
}
