package org.greedyfw.maxcut.exact.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.greedyfw.maxcut.exact.graph.CutGraph;

/** Finds cuts in a subproblem: a hyperplane through its factor, and then single moves. */
final class Rounding {
  /** Ends the moves even if rounding lets them go in circles. */
  private static final int MOST_PASSES = 20;

  final byte[] signs;

  private final Panels panels;
  private final CutGraph graph;
  private final float[] normal;
  private final float[] heights;
  private final double[] pulls;

  Rounding(Panels panels, CutGraph graph, int vertices) {
    this.panels = panels;
    this.graph = graph;
    signs = new byte[vertices];
    pulls = new double[vertices];
    normal = panels.allocate(1);
    heights = panels.perRow();
  }

  /** Sets the signs, and returns the weight of their cut. The normal is the sum of a few rows. */
  double round(float[] point, SplittableRandom random) {
    int size = panels.size;
    int a = random.nextInt(size) * panels.width;
    int b = random.nextInt(size) * panels.width;
    float share = (float) random.nextDouble(-1, 1);
    for (int at = Panels.ORIGIN; at < panels.end(); at += panels.step()) {
      for (int lane = at; lane < at + panels.width; lane++) {
        normal[lane] = point[a + lane] + share * point[b + lane];
      }
      for (int i = 1; i < panels.rows; i++) {
        System.arraycopy(normal, at, normal, at + i * panels.width, panels.width);
      }
    }
    panels.rowDots(point, normal, heights);
    Arrays.fill(pulls, 0);
    for (int i = 0; i < size; i++) {
      signs[i] = (byte) (heights[i] < 0 ? -1 : 1);
      pull(i, signs[i]);
    }
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
      moved = false;
      for (int i = 0; i < size; i++) {
        if (signs[i] * pulls[i] > 0) {
          signs[i] = (byte) -signs[i];
          pull(i, 2 * signs[i]);
          moved = true;
        }
      }
    }
    return graph.cut(signs);
  }

  private void pull(int i, double factor) {
    for (int k = graph.start[i]; k < graph.start[i + 1]; k++) {
      pulls[graph.neighbour[k]] += factor * graph.weight[k];
    }
  }
}
