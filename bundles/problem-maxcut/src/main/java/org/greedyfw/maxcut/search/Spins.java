package org.greedyfw.maxcut.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A vector of signs, which no one changes, and its value. */
final class Spins {
  static final Comparator<Spins> BEST_FIRST = Comparator.comparingDouble(spins -> -spins.value);

  final byte[] signs;
  final double value;

  Spins(byte[] signs, double value) {
    this.signs = signs;
    this.value = value;
  }

  static Spins best(List<Spins> candidates) {
    return Collections.min(candidates, BEST_FIRST);
  }

  /** The better of the two; this one on a tie. */
  Spins or(Spins other) {
    return other.value > value ? other : this;
  }
}
