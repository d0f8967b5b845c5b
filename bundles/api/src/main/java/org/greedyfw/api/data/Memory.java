package org.greedyfw.api.data;

import java.util.Locale;
import org.greedyfw.api.InputException;

/** Refuses work that cannot fit, before anything is allocated for it. */
public final class Memory {
  private Memory() {}

  /** The most bytes that the heap may hold. */
  public static long limit() {
    return Runtime.getRuntime().maxMemory();
  }

  /**
   * Checks that {@code bytes} fit in the heap.
   *
   * @param what the subject of the refusal, such as "a graph of 9 vertices"
   * @throws InputException stating the memory needed and allowed
   */
  public static void require(double bytes, String what) {
    if (bytes > limit()) {
      throw new InputException(
          what
              + " needs about "
              + describe(bytes)
              + " of memory, and this process may use "
              + describe((double) limit()));
    }
  }

  private static String describe(double bytes) {
    return bytes < 0x1p30
        ? String.format(Locale.ROOT, "%.0f MiB", bytes / 0x1p20)
        : String.format(Locale.ROOT, "%.1f GiB", bytes / 0x1p30);
  }
}
