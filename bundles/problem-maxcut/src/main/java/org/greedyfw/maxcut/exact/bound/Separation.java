package org.greedyfw.maxcut.exact.bound;

import java.util.SplittableRandom;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.jspecify.annotations.Nullable;

/** Renews the pool of inequalities at a point, and chooses the pair to branch on. */
final class Separation {
  /** Up to this size the matrix X = VVᵀ is formed. Beyond it only paths of two edges are tried. */
  private static final int MOST_DENSE = 1200;

  /** For each vertex, the triangles that join in a round; and as many longer inequalities. */
  private static final int JOINING = 3;

  /** For each vertex, roughly the tries at a triangle, and those at a longer inequality. */
  private static final int TRIANGLE_TRIES = 20;

  private static final int CLIQUE_TRIES = 12;

  private final Panels panels;
  private final CutGraph graph;
  private final Pool pool;
  private final Candidates candidates = new Candidates();
  private final @Nullable CliqueSearch cliques;
  private final int[] three = new int[3];
  private final float[] influence;

  Separation(Panels panels, CutGraph graph, Pool pool, int vertices) {
    this.panels = panels;
    this.graph = graph;
    this.pool = pool;
    influence = panels.perRow();
    cliques = vertices <= MOST_DENSE ? new CliqueSearch(panels, vertices, candidates) : null;
  }

  /** Drops the inequalities that do not bind, and adds violated ones. */
  void renew(float[] point, boolean longer, SplittableRandom random) {

    int size = panels.size;
    int triangles = JOINING * size;
    int others = longer ? JOINING * size : 0;
    pool.keepBinding(triangles + others);
    int binding = pool.list.count;
    if (cliques == null) {
      offerPaths(point, random);
    } else {
      cliques.load(point);
      offerTriangles(cliques, random);
    }
    candidates.admit(triangles, pool);
    int most = Math.min(Inequalities.MOST_MEMBERS, size);
    if (cliques != null && longer && binding > 0 && most >= 5) {
      for (int trial = CLIQUE_TRIES * size; trial > 0; trial--) {
        cliques.offerVariant(pool.list, random.nextInt(binding), most, random);
      }
      candidates.admit(others, pool);
    }
    pool.reorder(-1);
  }

  /** Two vertices that weigh much, and whose relative side is far from decided. */
  Merge choosePair(float[] point, float[] duals) {
    if (cliques != null) {
      cliques.load(point);
    }
    double best = -1;
    int kept = 0;
    int gone = 1;
    float chosen = 0;
    for (int i = 0; i < panels.size; i++) {
      influence[i] = Math.abs(duals[i]) * (cliques == null ? 1 : cliques.following(i));
    }
    for (int i = 1; i < panels.size; i++) {
      int count = cliques == null ? graph.start[i + 1] - graph.start[i] : i;
      for (int k = 0; k < count; k++) {
        int j = cliques == null ? graph.neighbour[graph.start[i] + k] : k;
        float x = cliques == null ? panels.dot(point, i, j) : cliques.entry(i, j);
        double score = (1.001 - Math.abs(x)) * influence[i] * influence[j];
        if (j < i && score > best) {
          best = score;
          kept = j;
          gone = i;
          chosen = x;
        }
      }
    }
    return new Merge(kept, gone, chosen < 0, panels.size - 1);
  }

  private void offerTriangles(CliqueSearch search, SplittableRandom random) {
    int size = panels.size;
    int step = Math.max(1, size / (2 * TRIANGLE_TRIES));
    for (int i = 1; i < size; i++) {
      for (int j = random.nextInt(step); j < i; j += step) {
        search.offerTriangle(i, j);
      }
    }
  }

  /** Triangles on random walks of two steps, along edges or the sides of binding triangles. */
  private void offerPaths(float[] point, SplittableRandom random) {
    Inequalities list = pool.list;
    for (int trial = TRIANGLE_TRIES * panels.size; trial > 0; trial--) {
      int i = random.nextInt(panels.size);
      int j = neighbour(i, random);
      if (list.count > 0 && trial % 2 == 0) {
        int first = list.start[random.nextInt(list.count)];
        int corner = random.nextInt(3);
        i = list.members[first + corner] >> 1;
        j = list.members[first + (corner + 1 + random.nextInt(2)) % 3] >> 1;
      }
      int k = neighbour(i, random);
      if (i != j && i != k && j != k) {
        offerTriangle(point, i, j, k);
      }
    }
  }

  private void offerTriangle(float[] point, int i, int j, int k) {
    float ij = panels.dot(point, i, j);
    float ik = panels.dot(point, i, k);
    float jk = panels.dot(point, j, k);
    int negated = ij - Math.abs(ik + jk) < -ij - Math.abs(ik - jk) ? 0 : 1;
    float sign = 1 - 2 * negated;
    three[0] = 2 * i;
    three[1] = 2 * j + negated;
    three[2] = 2 * k + (ik + sign * jk > 0 ? 1 : 0);
    candidates.offer(three, 3, 3 + 2 * (sign * ij - Math.abs(ik + sign * jk)));
  }

  private int neighbour(int i, SplittableRandom random) {
    int degree = graph.start[i + 1] - graph.start[i];
    return degree == 0 ? i : graph.neighbour[graph.start[i] + random.nextInt(degree)];
  }
}
