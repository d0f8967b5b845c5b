package org.greedyfw.experiments.generate;

import java.util.random.RandomGenerator;

/** How the weights of a generated graph are drawn. */
public enum Weights {
  /** All 1. */
  UNIT,
  /** 1 or −1, equally likely. */
  SIGNS,
  /** Standard normal. */
  GAUSSIAN;

  double draw(RandomGenerator random) {
    return switch (this) {
      case UNIT -> 1;
      case SIGNS -> random.nextBoolean() ? 1 : -1;
      case GAUSSIAN -> random.nextGaussian();
    };
  }
}
