package org.greedyfw.maxcut.exact.graph;

import java.util.Arrays;

/**
 * What is left of a graph once some vertices' relative sides are fixed. It is used for one
 * subproblem after another.
 *
 * <p>A vertex's <em>image</em> is twice the number of its class, plus 1 if it lies across from it.
 */
public final class Quotient {
  public final CutGraph graph;

  private final CutGraph whole;
  private final CutGraph lower;
  private final int[] firstMember;
  private final int[] nextMember;
  private final int[] position;
  private double offset;

  /** Makes room for any quotient of this graph. */
  public Quotient(CutGraph whole) {
    this.whole = whole;
    graph = new CutGraph(whole.size(), whole.ends());
    lower = new CutGraph(whole.size(), whole.ends() / 2);
    firstMember = new int[whole.size()];
    nextMember = new int[whole.size()];
    position = new int[whole.size()];
  }

  /** A cut of the whole weighs at most this much more than the cut of the classes. */
  public double offset() {
    return offset;
  }

  /** An edge whose ends' images differ in sign is cut unless their classes are. */
  public void form(int[] images, int classes) {
    Arrays.fill(firstMember, -1);
    Arrays.fill(position, -1);
    for (int i = 0; i < whole.size(); i++) {
      nextMember[i] = firstMember[images[i] >> 1];
      firstMember[images[i] >> 1] = i;
    }
    offset = 0;
    lower.clear();
    for (int own = 0; own < classes; own++) {
      lower.addVertex();
      for (int i = firstMember[own]; i >= 0; i = nextMember[i]) {
        addEdges(i, images);
      }
    }
    graph.mirror(lower);
  }

  private void addEdges(int i, int[] images) {
    int own = images[i] >> 1;
    for (int k = whole.start[i]; k < whole.start[i + 1]; k++) {
      int j = whole.neighbour[k];
      int other = images[j] >> 1;
      if (other > own || (other == own && j > i)) {
        continue;
      }
      double weight = whole.weight[k];
      if (((images[i] ^ images[j]) & 1) == 1) {
        offset = Upward.sum(offset, weight);
        weight = -weight;
      }
      if (other < own && position[other] < lower.start[own]) {
        position[other] = lower.ends();
        lower.addEnd(other, weight);
      } else if (other < own) {
        lower.weight[position[other]] = Upward.sum(lower.weight[position[other]], weight);
      }
    }
  }
}
