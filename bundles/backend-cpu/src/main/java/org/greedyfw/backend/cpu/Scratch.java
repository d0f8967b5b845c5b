package org.greedyfw.backend.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reusable arrays, one to a slot, which grow on demand and are then never allocated again. */
final class Scratch<A> {
  private final Kernels<A> kernels;
  private final List<A> arrays;
  private final int[] lengths;

  Scratch(Kernels<A> kernels, int slots) {
    this.kernels = kernels;
    arrays = new ArrayList<>(Collections.nCopies(slots, kernels.allocate(0)));
    lengths = new int[slots];
  }

  /** An array with room for {@code length} entries from the kernels' origin on. */
  A get(int slot, int length) {
    if (lengths[slot] < length) {
      arrays.set(slot, kernels.allocate(kernels.origin() + length));
      lengths[slot] = length;
    }
    return arrays.get(slot);
  }

  void release() {
    Collections.fill(arrays, kernels.allocate(0));
    Arrays.fill(lengths, 0);
  }
}
