package org.greedyfw.maxcut.partition;

/**
 * The gap to which a partition's relaxation is solved unless the user names one. Rounding loses
 * whole percents, so on a large graph the last digits would cost minutes and change no cut.
 */
public final class DefaultTolerance {
  /** That of a graph of ordinary size. */
  public static final double USUAL = 1e-5;

  private DefaultTolerance() {}

  /** For a graph of this many vertices. */
  public static double of(int vertices) {
    if (vertices <= 300_000) {
      return USUAL;
    }
    if (vertices <= 600_000) {
      return 1e-3;
    }
    return vertices <= 1_500_000 ? 3e-3 : 1e-2;
  }
}
