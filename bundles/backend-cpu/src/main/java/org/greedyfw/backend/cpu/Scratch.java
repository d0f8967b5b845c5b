package org.greedyfw.backend.cpu;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reusable arrays, one to a slot, which grow on demand and are then never allocated again. */
final class Scratch<A> {
  private static final int LEAST_RECYCLED = 1 << 16;

  private final Kernels<A> kernels;
  private final List<A> arrays;
  private final int[] lengths;
  private WeakReference<@Nullable A> spare = new WeakReference<>(null);
  private int spareLength;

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

  /** Keeps a large array that is no longer used, until the collector wants its memory. */
  void recycle(A array, int length) {
    if (length >= LEAST_RECYCLED) {
      spare = new WeakReference<>(array);
      spareLength = length;
    }
  }

  /**
   * An array of zeros. A large one is reused if it can be, since the heap may grow for a new one
   * before the old is collected.
   */
  A allocate(int length) {
    A array = length == spareLength ? spare.get() : null;
    if (array == null) {
      return kernels.allocate(length);
    }
    spare.clear();
    kernels.clear(array, 0, length);
    return array;
  }

  void release() {
    Collections.fill(arrays, kernels.allocate(0));
    Arrays.fill(lengths, 0);
  }
}
