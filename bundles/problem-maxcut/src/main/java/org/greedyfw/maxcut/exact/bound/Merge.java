package org.greedyfw.maxcut.exact.bound;

/**
 * Fixes the relative side of two vertices. The one that goes leaves its number to the last vertex.
 *
 * @param gone a higher number than {@code kept}
 */
record Merge(int kept, int gone, boolean across, int last) {
  /** Changes nothing. */
  static final Merge NONE = new Merge(-1, -1, false, -1);

  /** What becomes of a signed vertex: twice its number, plus 1 if it is negated. */
  int image(int member) {
    int vertex = member >> 1;
    if (vertex == gone) {
      return 2 * kept + ((member & 1) ^ (across ? 1 : 0));
    }
    return vertex == last ? 2 * gone + (member & 1) : member;
  }

  Merge opposite() {
    return new Merge(kept, gone, !across, last);
  }
}
