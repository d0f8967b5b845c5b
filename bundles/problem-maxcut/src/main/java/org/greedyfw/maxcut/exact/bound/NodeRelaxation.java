package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.greedyfw.api.Clock;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.graph.Quotient;
import org.greedyfw.maxcut.exact.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** The relaxation of the subproblem at hand, in arrays that serve one subproblem after another. */
final class NodeRelaxation {
  /** Lets the factor leave a subspace in which its parent's had settled. */
  private static final float NOISE = 0.01f;

  private static final int MOST_RANK = 64;
  private static final int LARGE = 4000;

  final Quotient quotient;
  final Pool pool;
  final Lagrangian lagrangian;

  private final Panels panels;
  private final Ascent ascent;
  private final Separation separation;
  private final Rounding rounding;
  private final int[] images;

  NodeRelaxation(CutGraph whole, Kernels kernels) {
    int size = whole.size();
    quotient = new Quotient(whole);
    panels = new Panels(kernels, size, rank(size));
    pool = new Pool(size);
    lagrangian = new Lagrangian(panels, quotient.graph, pool);
    ascent = new Ascent(panels, lagrangian);
    separation = new Separation(panels, quotient.graph, pool, size);
    rounding = new Rounding(panels, quotient.graph, size);
    images = new int[size];
  }

  /**
   * The inequalities raise the solution's rank far above the plain relaxation's. A large graph
   * never gets that far, and gains more from quicker steps.
   */
  static int rank(int vertices) {
    return (int) Math.min(vertices > LARGE ? MOST_RANK / 2 : MOST_RANK, 4 * Math.sqrt(vertices));
  }

  /** Starts from where the parent ended. False if no edge is left. */
  boolean load(Subproblem node, SplittableRandom random) {
    Subproblem.State parent = node.parent;
    for (int i = 0; i < images.length; i++) {
      images[i] = node.merge.image(parent.images[i]);
    }
    quotient.form(images, node.classes());
    panels.resize(node.classes());
    boolean hasEdges = lagrangian.loadWeights();
    inheritFactor(node, random);
    pool.inherit(parent.inequalities, node.merge);
    lagrangian.rescaleMultipliers(parent.exponent);
    return hasEdges;
  }

  void separate(boolean longer, SplittableRandom random) {
    separation.renew(ascent.point, longer, random);
  }

  /** Begins the method of multipliers for the inequalities that are now in the pool. */
  void begin(float penalty) {
    lagrangian.loadInequalities(penalty);
    ascent.restart();
  }

  /** Climbs, and then moves the multipliers. */
  void iterate(int steps, Clock clock) {
    for (int step = 0; step < steps && !clock.isOver(); step++) {
      ascent.step();
    }
    lagrangian.adoptForces();
  }

  /** Must come between two iterations. */
  void resume() {
    ascent.refresh();
  }

  /** The signs of a cut of the whole graph, if rounding finds one that seems to beat this. */
  byte @Nullable [] round(double best, SplittableRandom random) {
    if (!(rounding.round(ascent.point, random) + quotient.offset() > best)) {
      return null;
    }
    byte[] signs = new byte[images.length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = (byte) (rounding.signs[images[i] >> 1] * (1 - 2 * (images[i] & 1)));
    }
    return signs;
  }

  /** The pair to branch on, with the relative side that the factor favours. */
  Merge choosePair() {
    return separation.choosePair(ascent.point, lagrangian.duals);
  }

  Subproblem.State save(long seed, int rounds) {
    float[] factor = new float[panels.size * panels.rank];
    for (int i = 0; i < panels.size; i++) {
      for (int first = 0; first < panels.rank; first += panels.width) {
        System.arraycopy(
            ascent.point, panels.index(i, first), factor, i * panels.rank + first, panels.width);
      }
    }
    return new Subproblem.State(
        images.clone(),
        panels.size,
        factor,
        pool.list.binding(),
        lagrangian.exponent,
        seed,
        rounds);
  }

  /** Two rows that merge are added. */
  private void inheritFactor(Subproblem node, SplittableRandom random) {
    float[] old = node.parent.factor;
    float[] point = ascent.point;
    Arrays.fill(point, 0);

    for (int i = 0; i < node.parent.classes; i++) {
      int image = node.merge.image(2 * i);
      float sign = 1 - 2 * (image & 1);
      for (int first = 0; first < panels.rank; first += panels.width) {
        int at = panels.index(image >> 1, first);
        for (int lane = 0; lane < panels.width; lane++) {
          point[at + lane] +=
              NOISE * 0x1p-31f * random.nextInt()
                  + (old.length == 0 ? 0 : sign * old[i * panels.rank + first + lane]);
        }
      }
    }
    panels.normalise(point);
  }
}
