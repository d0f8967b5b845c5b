package org.greedyfw.api.compute;

/** How a block stores its entries. */
public enum Precision {
  /** 32-bit floating point. */
  SINGLE,
  /** 64-bit floating point. */
  DOUBLE;

  /** The spacing of numbers next to 1. */
  public double epsilon() {
    return this == SINGLE ? 0x1p-23 : 0x1p-52;
  }
}
