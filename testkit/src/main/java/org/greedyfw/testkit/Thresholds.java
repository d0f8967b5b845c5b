package org.greedyfw.testkit;

import java.util.function.DoublePredicate;

/** Finds where a test for definiteness changes its answer. */
public final class Thresholds {
  private Thresholds() {}

  /**
   * The least t between the two, to the last bit, at which a test that holds at {@code high} does.
   */
  public static double least(double low, double high, DoublePredicate holds) {
    double fails = low;
    double least = high;
    for (double middle = (low + high) / 2;
        middle > fails && middle < least;
        middle = (fails + least) / 2) {
      if (holds.test(middle)) {
        least = middle;
      } else {
        fails = middle;
      }
    }
    return least;
  }
}
