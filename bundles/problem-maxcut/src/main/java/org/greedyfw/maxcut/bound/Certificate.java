package org.greedyfw.maxcut.bound;

import java.util.Arrays;

/** A vector y with Diag(y) − A ⪰ 0. Its sum bounds the optimum. */
public final class Certificate {
  private final double[] dual;
  private final double bound;
  private final boolean proved;

  Certificate(double[] dual, boolean proved) {
    this.dual = dual;
    this.proved = proved;
    bound = Arrays.stream(dual).sum();
  }

  /** Entry i of y. */
  public double dual(int i) {
    return dual[i];
  }

  /** The sum of y. */
  public double bound() {
    return bound;
  }

  /** Whether it is certain, rather than very probable. */
  public boolean isProved() {
    return proved;
  }
}
